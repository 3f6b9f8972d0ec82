// The same translated site in each adapter, on a real server.
import { once } from 'node:events';
import { request as send } from 'node:http';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { getRequestListener } from '@hono/node-server';
import Router from '@koa/router';
import express5 from 'express';
import express4 from 'express4';
import fastify5 from 'fastify';
import fastify4 from 'fastify4';
import { Hono } from 'hono';
import Koa3 from 'koa';
import koaMount from 'koa-mount';
import Koa2 from 'koa2';
import * as forExpress from '@conneg/express';
import * as forFastify from '@conneg/fastify';
import * as forFetch from '@conneg/fetch';
import * as forHono from '@conneg/hono';
import * as forKoa from '@conneg/koa';
import { listen } from '../../examples/src/listen';

export const LANGUAGES = ['en', 'de', 'pt-BR'];
export const HTML = 'text/html; charset=utf-8';

const page = (io) =>
  io.send(200, { 'content-type': HTML }, JSON.stringify({ language: io.language(), ...io.facts }));

const ROUTES = {
  '/': page,
  '/about': page,
  '/about.html': page,
  '/users/:name': page,
  '/named': (io) => io.send(200, { 'content-type': HTML }, io.ownLanguage()),
  '/data': (io) => io.send(200, { 'content-type': 'application/json' }, '{}'),
  '/app.js': (io) => io.send(200, { 'content-type': 'text/javascript' }, 'run()'),
  '/stream': (io) => io.stream({ 'content-type': HTML }, '<p>'),
  '/gone': (io) => io.send(410, { 'content-type': HTML }, '<p>'),
  '/broken': () => {
    throw new Error('Broken.');
  },
  '/quote': (io) =>
    io.send(
      200,
      { 'content-type': HTML, 'content-language': 'la', link: '</a.css>; rel=preload', vary: 'A' },
      '<p>',
    ),
  '/either': (io) => io.respondWith({ html: ({ language }) => language, text: () => 'text' }),
  '/api/ping': (io) => io.respondWith({ json: ({ language }) => ({ language }) }),
};

const expressSite =
  (express) =>
  ({ options, outer, base, problems }) => {
    const app = express().set('env', 'test');
    const router = base ? express.Router() : app;
    const site = forExpress.languagePaths(options);
    if (outer) app.use(forExpress.negotiation(outer));
    router.use(site);
    for (const [path, route] of Object.entries(ROUTES)) {
      router.all(path, (req, res) =>
        route({
          facts: { alternates: req.alternates, params: req.params, query: req.query },
          language: () => req.negotiate().language,
          ownLanguage: () => req.negotiate(site).language,
          send: (status, headers, body) => res.status(status).set(headers).send(body),
          stream: (headers, body) => res.writeHead(200, headers).end(body),
          respondWith: (handlers) =>
            res.respondWith(handlers, path === '/either' ? site : undefined),
        }),
      );
    }
    if (base) app.use(base, router);
    return problems ? app.use(forExpress.problems(problems)) : app;
  };

const koaSite =
  (Koa) =>
  ({ options, outer, base, problems }) => {
    const app = new Koa();
    const inner = base ? new Koa() : app;
    const site = forKoa.languagePaths(options);
    const router = new Router();
    if (problems) app.use(forKoa.problems(problems));
    if (outer) app.use(forKoa.negotiation(outer));
    for (const [path, route] of Object.entries(ROUTES)) {
      router.all(path, (ctx) => {
        const send = (status, headers, body) => Object.assign(ctx, { body, status }).set(headers);
        return route({
          facts: { alternates: ctx.alternates, params: ctx.params, query: ctx.query },
          language: () => ctx.negotiate().language,
          ownLanguage: () => ctx.negotiate(site).language,
          send,
          stream: (headers, body) => send(200, headers, Readable.from([body])),
          respondWith: (handlers) =>
            ctx.respondWith(handlers, path === '/either' ? site : undefined),
        });
      });
    }
    inner.use(site).use(router.routes());
    return base ? app.use(koaMount(base, inner)) : app;
  };

const fastifySite =
  (fastify) =>
  async ({ options, outer, base, problems }) => {
    const app = fastify();
    if (problems) await app.register(forFastify.problems, problems);
    if (outer) await app.register(forFastify.negotiation, outer);
    async function addSite(scope) {
      await scope.register(forFastify.languagePaths, options);
      for (const [path, route] of Object.entries(ROUTES)) {
        scope.all(path, (request, reply) => {
          const { alternates, params, query } = request;
          void route({
            facts: { alternates, params, query },
            language: () => request.negotiate().language,
            ownLanguage: () => request.negotiate(options).language,
            send: (status, headers, body) => reply.code(status).headers(headers).send(body),
            stream: (headers, body) => reply.hijack().raw.writeHead(200, headers).end(body),
            respondWith: (handlers) =>
              reply.respondWith(handlers, path === '/either' ? options : undefined),
          });
        });
      }
    }
    await (base ? app.register(addSite, { prefix: base }) : addSite(app));
    return app;
  };

export const listenerOf = (handle) => getRequestListener(handle, { overrideGlobalObjects: false });

const fetchSending = {
  send: (status, headers, body) => new Response(body, { status, headers }),
  stream: (headers, body) => new Response(new Blob([body]).stream(), { headers }),
};

function honoSite({ options, outer, base, problems }) {
  const site = forHono.languagePaths({ base, ...options });
  const app = new Hono({ getPath: site.getPath }).basePath(base ?? '/');
  if (problems) app.use(forHono.problems(problems));
  if (outer) app.use(forHono.negotiation(outer));
  app.use(site);
  for (const [path, route] of Object.entries(ROUTES)) {
    app.all(path, (c) =>
      route({
        ...fetchSending,
        facts: { alternates: c.var.alternates, params: c.req.param(), query: c.req.query() },
        language: () => c.var.negotiate().language,
        ownLanguage: () => c.var.negotiate(site).language,
        respondWith: (handlers) =>
          c.var.respondWith(handlers, path === '/either' ? site : undefined),
      }),
    );
  }
  return listenerOf(app.fetch);
}

function fetchSite({ options, outer, base }) {
  const site = forFetch.languagePaths({ base, ...outer, ...options });
  const api = forFetch.negotiation();
  return listenerOf((given) =>
    site.handle(given, (page) => {
      const path = page.path.slice(base?.length) || '/';
      const name = /^\/users\/([^/]+)$/.exec(path)?.[1];
      const route = ROUTES[name ? '/users/:name' : path];
      if (!route) return new Response(null, { status: 404 });
      const { alternates, request } = page;
      const params = name ? { name: decodeURIComponent(name) } : {};
      const query = Object.fromEntries(new URL(request.url).searchParams);
      return route({
        ...fetchSending,
        facts: { alternates, params, query },
        language: () => page.language,
        ownLanguage: () => site.negotiate(request).language,
        respondWith: (handlers) => (path === '/either' ? site : api).respondWith(request, handlers),
      });
    }),
  );
}

export const SITES = {
  'Express 4': expressSite(express4),
  'Express 5': expressSite(express5),
  'Koa 2': koaSite(Koa2),
  'Koa 3': koaSite(Koa3),
  'Fastify 4': fastifySite(fastify4),
  'Fastify 5': fastifySite(fastify5),
  Hono: honoSite,
  Fetch: fetchSite,
};

/** Gives a function that serves an application until the test ends, and gives a client of it. */
export function serving() {
  const servers = [];
  afterEach(() => {
    jest.restoreAllMocks();
    for (const server of servers.splice(0)) server.close().closeAllConnections();
  });
  return async (app) => {
    const { server, url } = await listen(await app);
    servers.push(server);
    // The path goes out as it is written.
    return async (path, headers = {}, method = 'GET') => {
      const [response] = await once(
        send(url, { path, headers, method, agent: false }).end(),
        'response',
      );
      const body = await text(response);
      const json =
        response.statusCode === 200 && body.startsWith('{') ? JSON.parse(body) : undefined;
      return { ...response.headers, status: response.statusCode, body, json };
    };
  };
}
