// An application as people run one: with a real logger, hooks, an error handler and a 404 handler.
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
import pino from 'pino';
import pinoHttp from 'pino-http';
import * as forExpress from '@conneg/express';
import * as forFastify from '@conneg/fastify';
import * as forKoa from '@conneg/koa';
import { listen } from '../../examples/src/listen';
import { ask } from './client';

/*
 * An application is { mount, compress, errors, problems, hook, route, onError, notFound }.
 * `errors` is the style of its last error handler, and `problems` the options for that style.
 * The functions get the same small `io` object everywhere. `hook` runs for /hook, in front of
 * `route`; `onError` for the failure of /error; `notFound` for /missing.
 */
export const ERROR_STYLES = ['default', 'sync', 'async', 'rethrowing', 'problems'];

export const tick = () => new Promise((resolve) => setTimeout(resolve, 1));

const bind = (mount, ioOf) =>
  typeof mount?.onRefusal === 'function'
    ? { ...mount, onRefusal: (refusal, ...context) => mount.onRefusal(refusal, ioOf(...context)) }
    : mount;

const methodsOf = (asker, sender) => ({
  negotiate: (...given) => asker.negotiate(...given),
  respondWith: (...given) => sender.respondWith(...given),
  sendNegotiated: (...given) => sender.sendNegotiated(...given),
  sendProblem: (...given) => sender.sendProblem(...given),
});

const customLogLevel = (req, res) => (res.err ? 'error' : 'info');

const inExpress = (express) => (given, logger) => {
  const ioOf = (req, res) => ({
    ...methodsOf(req, res),
    query: req.query,
    raw: res,
    status: (code) => void res.status(code),
    header: (name, value) => void res.set(name, value),
    send: (body) => res.send(body),
    redirect: (url) => res.redirect(302, url),
  });
  const app = express().set('env', 'test').use(pinoHttp({ logger, customLogLevel }));
  if (given.compress) app.use(compression({ threshold: 0 }));
  app.use(forExpress.negotiation(bind(given.mount, ioOf)));
  app.use('/hook', (req, res) => given.hook(ioOf(req, res)));
  app.all('/error', () => {
    throw new Error('route');
  });
  app.all(['/hook', '/route'], (req, res) => given.route(ioOf(req, res)));
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- Express counts the parameters.
  app.use('/error', (error, req, res, next) => given.onError(ioOf(req, res)));
  app.use('/missing', (req, res) => given.notFound(ioOf(req, res)));

  const answer = (error, req, res, next) =>
    res.headersSent ? next(error) : res.status(error.status ?? 500).json({ caught: error.message });
  app.use((error, req, res, next) => (req.log.error(error), next(error)));
  const last = {
    sync: answer,
    async: (error, req, res, next) => tick().then(() => answer(error, req, res, next)),
    rethrowing: (error, req, res, next) => tick().then(() => next(error)),
    problems: forExpress.problems(given.problems),
  }[given.errors];
  return last ? app.use(last) : app;
};

const inKoa = (Koa) => (given, logger) => {
  const ioOf = (ctx) => ({
    ...methodsOf(ctx, ctx),
    query: ctx.query,
    raw: ctx.res,
    status: (code) => void (ctx.status = code),
    header: (name, value) => ctx.set(name, value),
    send: (body) => void (ctx.body = body),
    redirect: (url) => ctx.redirect(url),
  });
  const app = new Koa().on('error', (error) => logger.error(error));
  const catching = (handle) => (ctx, next) => next().catch((error) => handle(error, ctx));
  const answer = (error, ctx) => {
    logger.error(error);
    ctx.status = error.status ?? 500;
    ctx.body = { caught: error.message };
  };
  const first = {
    sync: catching(answer),
    async: catching((error, ctx) => tick().then(() => answer(error, ctx))),
    rethrowing: catching((error) => tick().then(() => Promise.reject(error))),
    problems: forKoa.problems(given.problems),
  }[given.errors];
  if (given.compress) app.use(koaCompress({ threshold: 0 }));
  if (first) app.use(first);
  app.use(forKoa.negotiation(bind(given.mount, ioOf)));
  app.use(async (ctx, next) => {
    if (ctx.path === '/hook') return given.hook(ioOf(ctx));
    if (ctx.path === '/error') return next().catch(() => given.onError(ioOf(ctx)));
    await next();
    if (ctx.path === '/missing') return given.notFound(ioOf(ctx));
  });
  return app.use((ctx) => {
    if (ctx.path === '/error') throw new Error('route');
    if (['/hook', '/route'].includes(ctx.path)) return given.route(ioOf(ctx));
  });
};

const inFastify = (fastify, compress, loggerOption) => async (given, logger) => {
  const ioOf = (request, reply) => ({
    ...methodsOf(request, reply),
    query: request.query,
    raw: reply.raw,
    status: (code) => void reply.code(code),
    header: (name, value) => void reply.header(name, value),
    send: (body) => reply.send(body),
    redirect: (url) => reply.code(302).redirect(url),
  });
  const on = (name) => (request, reply) => given[name](ioOf(request, reply));
  const app = fastify({ [loggerOption]: logger });
  // A slow hook is what makes a second response possible.
  app.addHook('onSend', async () => void (await tick()));
  if (given.compress) await app.register(compress, { threshold: 0 });

  const answer = (error, request, reply) => {
    request.log.error(error);
    return reply.code(error.status ?? 500).send({ caught: error.message });
  };
  const last = {
    sync: (error, request, reply) => void answer(error, request, reply),
    async: (error, request, reply) => tick().then(() => answer(error, request, reply)),
    rethrowing: async (error) => Promise.reject(error),
  }[given.errors];
  if (last) app.setErrorHandler(last);
  if (given.errors === 'problems') await app.register(forFastify.problems, given.problems);
  await app.register(forFastify.negotiation, bind(given.mount, ioOf));

  app.all('/route', on('route'));
  app.all('/hook', { preHandler: on('hook') }, on('route'));
  const errorHandler = (error, request, reply) => on('onError')(request, reply);
  app.all('/error', { errorHandler }, async () => Promise.reject(new Error('route')));
  app.register(async (child) => child.setNotFoundHandler(on('notFound')), { prefix: '/missing' });
  return app;
};

const BUILDERS = {
  'Express 4': inExpress(express4),
  'Express 5': inExpress(express5),
  'Koa 2': inKoa(Koa2),
  'Koa 3': inKoa(Koa3),
  'Fastify 4': inFastify(fastify4, fastify4Compress, 'logger'),
  'Fastify 5': inFastify(fastify5, fastify5Compress, 'loggerInstance'),
};

/** Defines the same tests for the six Node frameworks. `serve(application)` starts a real server. */
export function inEveryApplication(define) {
  describe.each(Object.keys(BUILDERS))('%s', (name) => {
    const servers = [];
    afterEach(() => {
      for (const server of servers.splice(0)) server.close().closeAllConnections();
    });
    const serve = async (application) => {
      const log = [];
      const logger = pino({ level: 'warn' }, { write: (line) => log.push(JSON.parse(line)) });
      const { server, url } = await listen(await BUILDERS[name](application, logger));
      servers.push(server);
      return { url, log, ask: (path, headers, method) => ask(url + path, headers, method) };
    };
    define(serve, name);
  });
}
