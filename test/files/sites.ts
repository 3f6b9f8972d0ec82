// Real folders, served by each framework beside a logger, compression and an error handler.
import { once } from 'node:events';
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
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import fastify5Compress from '@fastify/compress';
import compression from 'compression';
import express5 from 'express';
import express4 from 'express4';
import fastify5 from 'fastify';
import fastify4 from 'fastify4';
import fastify4Compress from 'fastify4-compress';
import Koa3 from 'koa';
import koaCompress from 'koa-compress';
import Koa2 from 'koa2';
import pinoHttp from 'pino-http';
import * as forExpress from '@conneg/express';
import * as forFastify from '@conneg/fastify';
import * as forKoa from '@conneg/koa';
import { listen } from '../../examples/src/listen';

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
  const sent = request(url, { path, headers, method, agent: false }).end();
  const [response] = await once(sent, 'response');
  const body = await buffer(response);
  return { status: response.statusCode, headers: response.headers, body, text: String(body) };
}

/*
 * A site is { options, compress, preset, before, after, route }: the options of serveFiles, whether
 * compression is mounted, headers that earlier middleware sets, the options of a negotiation()
 * that is mounted before or after, and a handler for /route that gets { respondWith, file, … }.
 * Earlier middleware also sets `status`, and changes URLs by the table `rewrites`.
 * `paths` are the options of a languagePaths() in front.
 * Whatever else reaches the application gets a 404 that says "application".
 */
const expressSite = (express) => (site, stream) => {
  const { negotiation, serveFiles, file } = forExpress;
  const app = express().set('env', 'test').use(pinoHttp({}, stream));
  app.use((req, res, next) => (res.set(site.preset ?? {}), next()));
  app.use((req, res, next) => {
    if (site.status) res.status(site.status);
    req.url = site.rewrites?.[req.url] ?? req.url;
    next();
  });
  if (site.compress) app.use(compression({ threshold: 0 }));
  if (site.before) app.use(negotiation(site.before));
  if (site.paths) app.use(forExpress.languagePaths(site.paths));
  app.use(serveFiles(site.options));
  if (site.after) app.use(negotiation(site.after));
  app.all('/route', (req, res) =>
    site.route({
      file,
      status: (code) => res.status(code),
      respondWith: (each) => res.respondWith(each),
    }),
  );
  app.use((req, res) => res.status(404).send('application'));
  app.use((error, req, res, next) =>
    res.headersSent ? next(error) : res.status(error.status ?? 500).send(`caught ${error.message}`),
  );
  return app;
};

const koaSite = (Koa) => (site, stream) => {
  const { negotiation, serveFiles, file } = forKoa;
  const log = pinoHttp({}, stream);
  const app = new Koa().on('error', () => undefined); // A client that leaves is an error to Koa.
  app.use(async (ctx, next) => {
    log(ctx.req, ctx.res);
    ctx.set(site.preset ?? {});
    if (site.status) ctx.status = site.status;
    ctx.url = site.rewrites?.[ctx.url] ?? ctx.url;
    await next().catch((error) => {
      ctx.status = error.status ?? 500;
      ctx.body = `caught ${error.message}`;
    });
  });
  if (site.compress) app.use(koaCompress({ threshold: 0 }));
  if (site.before) app.use(negotiation(site.before));
  if (site.paths) app.use(forKoa.languagePaths(site.paths));
  app.use(serveFiles(site.options));
  if (site.after) app.use(negotiation(site.after));
  return app.use((ctx) => {
    const status = (code) => (ctx.status = code);
    if (ctx.path === '/route') {
      return site.route({ file, status, respondWith: (each) => ctx.respondWith(each) });
    }
    status(404);
    ctx.body = 'application';
  });
};

const fastifySite = (fastify, compress) => async (site, stream) => {
  const { negotiation, serveFiles, file } = forFastify;
  const app = fastify({ logger: { stream }, rewriteUrl: ({ url }) => site.rewrites?.[url] ?? url });
  if (site.status) app.addHook('onRequest', async (request, reply) => void reply.code(site.status));
  app.addHook('onRequest', async (request, reply) => void reply.headers(site.preset ?? {}));
  // A slow hook is what makes a second response possible.
  app.addHook('onSend', async () => void (await new Promise(setImmediate)));
  app.setNotFoundHandler((request, reply) => reply.code(404).send('application'));
  app.setErrorHandler((error, request, reply) =>
    reply.code(error.status ?? 500).send(`caught ${error.message}`),
  );
  if (site.compress) await app.register(compress, { threshold: 0 });
  if (site.before) await app.register(negotiation, site.before);
  if (site.paths) await app.register(forFastify.languagePaths, site.paths);
  await app.register(serveFiles, site.options);
  // Fastify knows no "after": a scope of its own keeps the mount away from the files.
  await app.register(async (api) => {
    if (site.after) await api.register(negotiation, site.after);
    api.all('/route', (request, reply) =>
      site.route({
        file,
        status: (code) => reply.code(code),
        respondWith: (each) => reply.respondWith(each),
      }),
    );
  });
  return app;
};

const SITES = {
  'Express 4': expressSite(express4),
  'Express 5': expressSite(express5),
  'Koa 2': koaSite(Koa2),
  'Koa 3': koaSite(Koa3),
  'Fastify 4': fastifySite(fastify4, fastify4Compress),
  'Fastify 5': fastifySite(fastify5, fastify5Compress),
};

const WARNING = 40;

/** Defines the same tests for every framework. `serve(files, options, site)` starts a real server. */
export function onEverySite(define) {
  describe.each(Object.keys(SITES))('%s', (name) => {
    const cleanUps = [];
    const logs = [];
    afterEach(() => {
      for (const cleanUp of cleanUps.splice(0)) cleanUp();
      expect(logs.splice(0).filter(({ level }) => level >= WARNING)).toEqual([]);
    });
    define(async (files, options = {}, site = {}) => {
      const root = makeFolder(files);
      cleanUps.push(() => removeFolder(root));
      const stream = { write: (line) => logs.push(JSON.parse(line)) };
      const given = typeof options === 'function' ? options(root) : options;
      const app = await SITES[name]({ ...site, options: { root, ...given } }, stream);
      const { server, url } = await listen(app);
      cleanUps.push(() => server.close().closeAllConnections());
      const get = (path, headers, method) => ask(url, path, headers, method);
      const text = async (path, headers) => (await get(path, headers)).text;
      return { root, url, logs, get, text };
    }, name);
  });
}
