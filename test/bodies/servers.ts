// An application for each adapter, whose routes answer with the body that they were given.
// It is { app, route, problems, rows }: the options of the app-wide and the route's mount, those of
// problems() if it is to be mounted, and what GET /rows sends.
import { once } from 'node:events';
import { request } from 'node:http';
import { buffer } from 'node:stream/consumers';
import * as forExpress from '@conneg/express';
import * as forFastify from '@conneg/fastify';
import * as forFetch from '@conneg/fetch';
import * as forHono from '@conneg/hono';
import * as forKoa from '@conneg/koa';
import { getRequestListener } from '@hono/node-server';
import { bodyParser } from '@koa/bodyparser';
import Router from '@koa/router';
import express5 from 'express';
import express4 from 'express4';
import fastify5 from 'fastify';
import fastify4 from 'fastify4';
import { Hono } from 'hono';
import Koa3 from 'koa';
import Koa2 from 'koa2';
import { listen } from '../../examples/src/listen';

const ALLOW = { allow: 'GET, POST' };

const onExpress = (express) => (application) => {
  const app = express().set('env', 'test');
  app.use(forExpress.negotiation(application.app), express.json());
  const mounts = application.route ? [forExpress.negotiation(application.route)] : [];
  app.post('/', ...mounts, (req, res) => res.json({ body: req.body }));
  app.options('/', ...mounts, (req, res) => res.set(application.allow ?? ALLOW).sendStatus(204));
  app.get('/rows', (req, res) => {
    res.status(application.status ?? 200).sendNegotiated(application.rows());
  });
  if (application.problems) app.use(forExpress.problems(application.problems));
  return app;
};

const onKoa = (Koa) => (application) => {
  const app = Object.assign(new Koa(), { silent: true });
  if (application.problems) app.use(forKoa.problems(application.problems));
  const mounts = application.route ? [forKoa.negotiation(application.route)] : [];
  const router = new Router()
    .post('/', ...mounts, bodyParser(), (ctx) => (ctx.body = { body: ctx.request.body }))
    .options('/', ...mounts, (ctx) => {
      ctx.set(application.allow ?? ALLOW);
      ctx.status = 204;
    })
    .get('/rows', (ctx) => {
      ctx.status = application.status ?? 200;
      return ctx.sendNegotiated(application.rows());
    });
  return app.use(forKoa.negotiation(application.app)).use(router.routes());
};

const onFastify = (fastify) => async (application) => {
  const app = fastify();
  await app.register(forFastify.negotiation, application.app);
  if (application.problems) await app.register(forFastify.problems, application.problems);
  const config = { negotiation: application.route };
  app.post('/', { config }, ({ body }) => ({ body }));
  app.options('/', { config }, (_, reply) => {
    reply
      .code(204)
      .headers(application.allow ?? ALLOW)
      .send();
  });
  app.get('/rows', (_, reply) =>
    reply.code(application.status ?? 200).sendNegotiated(application.rows()),
  );
  return app;
};

const listenerOf = (handle) => getRequestListener(handle, { overrideGlobalObjects: false });

function onFetch(application) {
  const conneg = forFetch.negotiation(application.app);
  return listenerOf(async (request) => {
    if (request.method === 'GET') {
      return conneg.sendNegotiated(request, application.rows(), { status: application.status });
    }
    const body = await forFetch.readBody(request, conneg, application.route);
    return body.ok ? Response.json({ body: body.value }) : body.response;
  });
}

function onHono(application) {
  const app = new Hono();
  if (application.problems) app.use(forHono.problems(application.problems));
  app.use(forHono.negotiation(application.app));
  const mounts = application.route ? [forHono.negotiation(application.route)] : [];
  app.post('/', ...mounts, async (c) => c.json({ body: await forHono.readBody(c) }));
  app.options('/', ...mounts, (c) => c.body(null, 204, application.allow ?? ALLOW));
  app.get('/rows', (c) => {
    c.status(application.status ?? 200);
    return c.var.sendNegotiated(application.rows());
  });
  return listenerOf(app.fetch);
}

const BUILDERS = {
  'Express 4': onExpress(express4),
  'Express 5': onExpress(express5),
  'Koa 2': onKoa(Koa2),
  'Koa 3': onKoa(Koa3),
  'Fastify 4': onFastify(fastify4),
  'Fastify 5': onFastify(fastify5),
  Fetch: onFetch,
  Hono: onHono,
};

/** A body that is a list goes in chunks, with no Content-Length. */
async function send(url, method, headers, body = '') {
  const sent = request(url, { method, headers, signal: AbortSignal.timeout(10_000) });
  if (Array.isArray(body)) for (const piece of body) sent.write(piece);
  sent.end(Array.isArray(body) ? undefined : body);
  const [response] = await once(sent, 'response');
  const bytes = await buffer(response);
  const isJson = /^application\/(problem\+)?json/.test(response.headers['content-type']);
  const { statusCode: status } = response;
  const text = String(bytes);
  return { status, headers: response.headers, bytes, text, json: isJson && JSON.parse(text) };
}

/** Gives `start(app)`, which serves an application for the length of one test. */
export function useServers() {
  const servers = [];
  afterEach(() => {
    for (const server of servers.splice(0)) server.close().closeAllConnections();
  });
  return async (app) => {
    const { server, url } = await listen(app);
    servers.push(server);
    return {
      url,
      post: (type, body, headers = {}, path = '') =>
        send(url + path, 'POST', { 'content-type': type, ...headers }, body),
      get: (accept, query = '') => send(`${url}/rows${query}`, 'GET', { accept }),
      options: () => send(url, 'OPTIONS', {}),
    };
  };
}

/** Defines the same tests for each adapter whose name matches. */
export function inAdapters(pattern, define) {
  describe.each(Object.keys(BUILDERS).filter((name) => pattern.test(name)))('%s', (name) => {
    const start = useServers();
    define(async (application) => start(await BUILDERS[name](application)), name);
  });
}
