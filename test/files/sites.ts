// Real folders, served by each framework beside a logger, compression and an error handler.
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readlinkSync,
  realpathSync,
  rmSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { NODE, onAdapters, slowOnSend } from '../support/adapters';
import { send } from '../support/client';

/** The time of every file, as after an unpacked archive: validators cannot lean on it. */
export const BUILT = new Date('2024-05-06T07:08:09Z');

export function write(root, name, content = name, time = BUILT) {
  const path = join(root, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  utimesSync(path, time, time);
}

/** Writes `{ name: content }`, or a list of files that hold their own names, into a new folder. */
export function makeFolder(files) {
  const root = join(realpathSync(mkdtempSync(join(tmpdir(), 'conneg-files-'))), 'public');
  mkdirSync(root);
  const entries = Array.isArray(files) ? files.map((name) => [name]) : Object.entries(files);
  for (const [name, content] of entries) write(root, name, content);
  return root;
}

export const removeFolder = (root) => rmSync(dirname(root), { recursive: true });

/** It needs Linux. */
export function openFilesUnder(root) {
  return readdirSync('/proc/self/fd').filter((each) => {
    try {
      return readlinkSync(`/proc/self/fd/${each}`).startsWith(root);
    } catch {
      return false; // It has just been closed.
    }
  });
}

/** Sends the path and the headers exactly as given, and decodes nothing. */
export async function ask(url, path, headers = {}, method = 'GET') {
  const response = await send(url, { path, headers, method });
  const { status, bytes: body, text } = response;
  return { status, headers: response.headers, body, text };
}

const rewritten = (site, { url }) => site.rewrites?.[url] ?? url;

/*
 * A site is { options, compress, preset, before, after, route }: the options of serveFiles, whether
 * compression is mounted, headers that earlier middleware sets, the options of a negotiation()
 * that is mounted before or after, and a handler for /route that gets `io`.
 * Earlier middleware also sets `status`, and changes URLs by the table `rewrites`.
 * `paths` are the options of a languagePaths() in front.
 * Whatever else reaches the application gets a 404 that says "application".
 */
const stepsOf = (site) => (app) => {
  app.logRequests().native(slowOnSend());
  app.onError((error, io) => (io.status(error.status ?? 500), io.send(`caught ${error.message}`)));
  app.notFound((io) => (io.status(404), io.send('application')));
  app.before((io) => {
    for (const [name, value] of Object.entries(site.preset ?? {})) io.header(name, value);
    if (site.status) io.status(site.status);
  });
  const rewrite = (request, next) => ((request.url = rewritten(site, request)), next());
  app.native({
    Express: (express) => express.use((req, res, next) => rewrite(req, next)),
    Koa: (koa) => koa.use(rewrite),
  });
  if (site.compress) app.compress();
  if (site.before) app.mount('negotiation', site.before);
  if (site.paths) app.mount('languagePaths', site.paths);
  app.mount('serveFiles', site.options);
  const addRoute = (api) => {
    if (site.after) api.mount('negotiation', site.after);
    api.route('/route', site.route);
  };
  // Fastify knows no "after": a scope of its own keeps the mount away from the files.
  if (site.isFastify) app.under('', addRoute);
  else addRoute(app);
};

const WARNING = 40;

/** Defines the same tests for every framework. `serve(files, options, site)` starts a real server. */
export function onEverySite(define) {
  onAdapters(NODE, (serve, name) => {
    const roots = [];
    const logs = [];
    afterEach(() => {
      for (const root of roots.splice(0)) removeFolder(root);
      const lines = logs.splice(0).flat();
      expect(lines.filter(({ level }) => level >= WARNING)).toEqual([]);
    });
    define(async (files, options = {}, site = {}) => {
      const root = makeFolder(files);
      roots.push(root);
      const given = typeof options === 'function' ? options(root) : options;
      const { url, log } = await serve(
        stepsOf({ ...site, options: { root, ...given }, isFastify: name.startsWith('Fastify') }),
        { logLevel: 'info', fastify: { rewriteUrl: (request) => rewritten(site, request) } },
      );
      logs.push(log);
      const get = (path, headers, method) => ask(url, path, headers, method);
      const text = async (path, headers) => (await get(path, headers)).text;
      return { root, url, logs: log, get, text };
    }, name);
  });
}
