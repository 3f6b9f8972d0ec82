/*
 * Serves one application in each adapter and major, on a real server that lasts one test.
 *
 *   onEveryAdapter((serve, name) => {   // or onAdapters(NODE, …), onAdapters(/Koa|Hono/, …)
 *     test('…', async () => {
 *       const { get, request, url, errors, log } = await serve((app) =>
 *         app.mount('problems').compress().mount('negotiation', { languages: ['en'] })
 *           .route('/moons/:name', (io) => io.sendNegotiated(io.params), { mount: { types } }));
 *       const { status, headers, type, bytes, text, json } = await get('/moons/Io', { accept });
 *       await request('POST', '/moons/Io', headers, body);
 *
 * The steps of `app`, which are taken in the order of the calls:
 *
 *   mount(name, options)    Any export of the adapter. In Express, 'problems' goes last.
 *                           Fetch has 'negotiation' and 'languagePaths', and merges their options.
 *   route(path, handler, { method, mount, middleware })
 *                           The path '*' is any path. `mount` is the route's own options, and
 *                           `middleware` what follows it, as { Express: […], Koa: […], Hono: […] }.
 *   before(handler)         Middleware that does something, and goes on.
 *   onError((error, io) => …), notFound(handler)
 *   under(prefix, (app) => …)                       A router, a mounted application or a scope.
 *   compress(), cors(), parseJson(), logRequests()  The usual middleware, where there is one.
 *   native({ Express(app, { conneg, ioOf, logger }) {…}, Koa, Fastify, Hono, Fetch })
 *                           Anything else. In Fetch, `app.use((request, next) => response)`.
 *
 * Handlers and onRefusal functions get the same `io` everywhere, and return what its sender gives:
 *
 *   negotiate, respondWith, sendNegotiated, sendProblem, explainNegotiation, file, alternates,
 *   localizeHref, mounts (by name, as negotiate(mount) takes them), params, query, await body(),
 *   status(code), header(name, value), send(body), json(value), redirect(url),
 *   logger, raw (Node's response), native (the arguments of the framework's own handler).
 *
 * `errors` holds what reached error handling, and `log` the logger's lines. A second argument of
 * serve() may have `logLevel`, and `fastify` for that constructor's options.
 */
import pino from 'pino';
import { send } from './client';
import { expressDriver } from './drivers/express';
import { fastifyDriver } from './drivers/fastify';
import { fetchDriver } from './drivers/fetch';
import { honoDriver } from './drivers/hono';
import { koaDriver } from './drivers/koa';
import { takeSteps } from './drivers/steps';
import { useServers } from './servers';

/** A driver loads its framework when it is first used, so a run of one adapter loads no other. */
const DRIVERS = {
  'Express 4': (setting) => expressDriver(4, setting),
  'Express 5': (setting) => expressDriver(5, setting),
  'Koa 2': (setting) => koaDriver(2, setting),
  'Koa 3': (setting) => koaDriver(3, setting),
  'Fastify 4': (setting) => fastifyDriver(4, setting),
  'Fastify 5': (setting) => fastifyDriver(5, setting),
  Fetch: fetchDriver,
  Hono: honoDriver,
};

export const ADAPTERS = Object.keys(DRIVERS);

/** The adapters that have Node's own request and response. */
export const NODE = /Express|Koa|Fastify/;

/** Builds an application in one adapter, for `listen()`. */
export async function build(name, addSteps, { logLevel = 'warn', ...options } = {}) {
  const errors = [];
  const log = [];
  const stream = { write: (line) => log.push(JSON.parse(line)) };
  const logger = pino({ level: logLevel }, stream);
  const scope = await DRIVERS[name]({ ...options, errors, stream, logger });
  return { app: await takeSteps(scope, addSteps), errors, log };
}

/** Defines the same tests for each adapter whose name matches. */
export function onAdapters(pattern, define) {
  describe.each(ADAPTERS.filter((name) => pattern.test(name)))('%s', (name) => {
    const start = useServers();
    afterEach(() => void jest.restoreAllMocks());
    define(async (addSteps, options) => {
      const { app, errors, log } = await build(name, addSteps, options);
      const url = await start(app);
      const request = (method, path, headers, body) => send(url, { method, path, headers, body });
      return { url, errors, log, request, get: (path, headers) => request('GET', path, headers) };
    }, name);
  });
}

export const onEveryAdapter = (define) => onAdapters(/./, define);

/** For `native()`. A slow hook is what makes a second response possible. */
export const slowOnSend = (wait = () => new Promise(setImmediate)) => ({
  Fastify: (app) => app.addHook('onSend', async () => void (await wait())),
});

/** Under `npm run test:lowest`, these are the lowest versions that the peer ranges allow. */
const LOWEST = ['Express 4', 'Koa 2', 'Fastify 4', 'Hono'];

/**
 * `test`, or else a skip whose title gives the reason: `unless({ Fetch: 'it has no mounts' })`.
 * A key such as `lowestHono` is for what only the lowest version of the framework lacks.
 */
export const unlessIn = (name) => (reasons) => {
  const [framework] = name.split(' ');
  const isLowest = globalThis.LOWEST_PEERS && LOWEST.includes(name);
  const reason = reasons[framework] ?? (isLowest ? reasons[`lowest${framework}`] : undefined);
  if (reason === undefined) return test;
  const skipping = (skip) => (title, body) => skip(`${title} (does not apply: ${reason})`, body);
  return Object.assign(skipping(test.skip), { each: (rows) => skipping(test.skip.each(rows)) });
};
