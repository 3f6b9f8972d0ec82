// A driver for each framework, which builds an application as application.ts describes it.
import fastify5Compress from '@fastify/compress';
import fastify5Cors from '@fastify/cors';
import koaCors from '@koa/cors';
import Router from '@koa/router';
import compression from 'compression';
import cors from 'cors';
import express5 from 'express';
import express4 from 'express4';
import fastify5 from 'fastify';
import fastify4 from 'fastify4';
import fastify4Compress from 'fastify4-compress';
import fastify4Cors from 'fastify4-cors';
import Koa3 from 'koa';
import koaCompress from 'koa-compress';
import Koa2 from 'koa2';
import supertest from 'supertest';
import expressNegotiation from '@conneg/express';
import fastifyNegotiation from '@conneg/fastify';
import koaNegotiation from '@conneg/koa';
import { listen } from '../../examples/src/listen';
import { bindOptions, ORIGINS } from './application';
import { fetchDriver, honoDriver } from './edge-drivers';

const expressDriver = (express) => (application, errors) => {
  const ioOf = (req, res) => ({
    negotiate: (offers) => req.negotiate(bindOptions(offers, ioOf)),
    respondWith: (handlers) => res.respondWith(handlers),
    sendNegotiated: (value) => res.sendNegotiated(value),
    status: (code) => void res.status(code),
    header: (name, value) => void res.set(name, value),
    send: (body) => res.send(body),
    redirect: (url) => res.redirect(url),
    raw: res,
  });
  const app = express().set('env', 'test');
  if (application.neighbours) app.use(cors({ origin: ORIGINS }), compression({ threshold: 0 }));
  app.use(expressNegotiation(bindOptions(application.app, ioOf)));
  const mounts = application.route
    ? [expressNegotiation(bindOptions(application.route, ioOf))]
    : [];
  app.all('/:name', ...mounts, (req, res) => application.handler(ioOf(req, res)));
  app.use((error, req, res, next) => {
    errors.push(error);
    if (!application.ownErrorHandler || res.headersSent) return next(error);
    res.status(error.status ?? 500).json({ caught: error.message });
  });
  return listen(app);
};

const koaDriver = (Koa) => (application, errors) => {
  const ioOf = (ctx) => ({
    negotiate: (offers) => ctx.negotiate(bindOptions(offers, ioOf)),
    respondWith: (handlers) => ctx.respondWith(handlers),
    sendNegotiated: (value) => ctx.sendNegotiated(value),
    status: (code) => void (ctx.status = code),
    header: (name, value) => ctx.set(name, value),
    send: (body) => void (ctx.body = body),
    redirect: (url) => ctx.redirect(url),
    raw: ctx.res,
  });
  const app = new Koa().on('error', (error) => errors.push(error));
  if (application.ownErrorHandler) {
    app.use((ctx, next) =>
      next().catch((error) => {
        errors.push(error);
        ctx.status = error.status ?? 500;
        ctx.body = { caught: error.message };
      }),
    );
  }
  if (application.neighbours)
    app.use(koaCors({ origin: ORIGINS[0] })).use(koaCompress({ threshold: 0 }));
  app.use(koaNegotiation(bindOptions(application.app, ioOf)));
  const mounts = application.route ? [koaNegotiation(bindOptions(application.route, ioOf))] : [];
  app.use(new Router().all('/:name', ...mounts, (ctx) => application.handler(ioOf(ctx))).routes());
  return listen(app);
};

const fastifyDriver = (fastify, corsPlugin, compressPlugin) => async (application, errors) => {
  const ioOf = (request, reply) => ({
    negotiate: (offers) => request.negotiate(bindOptions(offers, ioOf)),
    respondWith: (handlers) => reply.respondWith(handlers),
    sendNegotiated: (value) => reply.sendNegotiated(value),
    status: (code) => void reply.code(code),
    header: (name, value) => void reply.header(name, value),
    send: (body) => reply.send(body),
    redirect: (url) => reply.redirect(url),
    raw: reply.raw,
  });
  // Fastify logs what it cannot hand to an error handler, and any second response.
  const write = (line) => errors.push(new Error(JSON.parse(line).err?.message ?? line));
  const app = fastify({ logger: { level: 'warn', stream: { write } } });
  app.addContentTypeParser('*', (request, payload, done) => done(null));
  // A slow hook is what makes a second response possible.
  app.addHook('onSend', async () => void (await new Promise(setImmediate)));
  if (application.ownErrorHandler) {
    app.setErrorHandler((error, request, reply) => {
      errors.push(error);
      reply.code(error.status ?? 500).send({ caught: error.message });
    });
  }
  if (application.neighbours) {
    await app.register(corsPlugin, { origin: ORIGINS }).register(compressPlugin, { threshold: 0 });
  }
  await app.register(fastifyNegotiation, bindOptions(application.app, ioOf));
  const config = { negotiation: bindOptions(application.route, ioOf) };
  app.all('/:name', { config }, (request, reply) => application.handler(ioOf(request, reply)));
  return listen(app);
};

const NODE_DRIVERS = {
  'Express 4': expressDriver(express4),
  'Express 5': expressDriver(express5),
  'Koa 2': koaDriver(Koa2),
  'Koa 3': koaDriver(Koa3),
  'Fastify 4': fastifyDriver(fastify4, fastify4Cors, fastify4Compress),
  'Fastify 5': fastifyDriver(fastify5, fastify5Cors, fastify5Compress),
};

const DRIVERS = { ...NODE_DRIVERS, Fetch: fetchDriver, 'Hono 4': honoDriver };

/** `test`, or else a skip whose title gives the reason: `unless({ Fetch: 'it has no mounts' })`. */
const unlessIn = (name) => (reasons) => {
  const reason = reasons[name.split(' ')[0]];
  if (reason === undefined) return test;
  const skipping = (skip) => (title, body) => skip(`${title} (does not apply: ${reason})`, body);
  return Object.assign(skipping(test.skip), { each: (rows) => skipping(test.skip.each(rows)) });
};

const inEach = (drivers) => (define) => {
  describe.each(Object.keys(drivers))('%s', (name) => {
    const servers = [];
    afterEach(() => {
      for (const server of servers.splice(0)) server.close().closeAllConnections();
      jest.restoreAllMocks();
    });
    const serve = async (application) => {
      const errors = [];
      const { server, url } = await drivers[name](application, errors);
      servers.push(server);
      const request = (method, headers = {}, path = '/r') =>
        supertest(url)[method](path).set(headers);
      return {
        url: `${url}/r`,
        errors,
        request,
        get: (headers, path) => request('get', headers, path),
      };
    };
    define(serve, unlessIn(name));
  });
};

/** Defines the same tests for every adapter. `serve(application)` starts a real server. */
export const inEveryAdapter = inEach(DRIVERS);

/** The same, for tests that need Node's own request and response: Express, Koa and Fastify. */
export const inEveryFramework = inEach(NODE_DRIVERS);

export const varyOf = (response) => response.headers.vary?.toLowerCase().split(', ').sort();

/** A handler that sends the choice, or returns bare after a refusal. */
export const echo = (offers) => async (io) => {
  await null;
  const choice = io.negotiate(offers);
  if (!choice) return;
  return io.send({ ...choice });
};
