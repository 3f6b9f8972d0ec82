// One route in each framework, written in each of the ways that are compared. All send the same JSON,
// but for `markdown` and the `page` that it is compared with.
import { createServer } from 'node:http';
import expressNegotiation, { markdownPages as expressMarkdown } from '@conneg/express';
import fastifyNegotiation, { markdownPages as fastifyMarkdown } from '@conneg/fastify';
import koaNegotiation, { markdownPages as koaMarkdown } from '@conneg/koa';
import fastifyAccepts from '@fastify/accepts';
import express from 'express';
import fastify from 'fastify';
import Koa from 'koa';

const user = () => ({ id: 1, name: 'Mars' });
const csv = () => 'id,name\n1,Mars\n';
const page = `<!doctype html><title>Mars</title><main>${'<p>The red planet.</p>'.repeat(200)}</main>`;
const AUTOMATIC = { automatic: true, serializers: { csv } };

function inExpress(handler, ...middleware) {
  const app = express();
  for (const each of middleware) app.use(each);
  return createServer(app.get('/', handler));
}

function inKoa(handler, ...middleware) {
  const app = new Koa();
  for (const each of middleware) app.use(each);
  return createServer(app.use(handler).callback());
}

async function inFastify(handler, plugin, options = {}) {
  const app = fastify();
  if (plugin) await app.register(plugin, options);
  await app.get('/', handler).ready();
  return app.server;
}

const sendPage = (request, reply) => void reply.type('text/html; charset=utf-8').send(page);

/** The way without conneg that a way is compared with. */
export const plainOf = (way) => (['markdown', 'page'].includes(way) ? 'page' : 'plain');

export const APPS = {
  express: {
    page: () => inExpress((req, res) => res.send(page)),
    markdown: () => inExpress((req, res) => res.send(page), expressMarkdown()),
    plain: () => inExpress((req, res) => res.json(user())),
    mounted: () => inExpress((req, res) => res.json(user()), expressNegotiation()),
    automatic: () => inExpress((req, res) => res.json(user()), expressNegotiation(AUTOMATIC)),
    negotiate: () =>
      inExpress(
        (req, res) => req.negotiate(['json', 'csv']) && res.json(user()),
        expressNegotiation(),
      ),
    respondWith: () =>
      inExpress((req, res) => res.respondWith({ json: user, csv }), expressNegotiation()),
    usual: () =>
      inExpress((req, res) =>
        res.format({ json: () => res.json(user()), csv: () => res.send(csv()) }),
      ),
  },
  koa: {
    page: () => inKoa((ctx) => void (ctx.body = page)),
    markdown: () => inKoa((ctx) => void (ctx.body = page), koaMarkdown()),
    plain: () => inKoa((ctx) => void (ctx.body = user())),
    mounted: () => inKoa((ctx) => void (ctx.body = user()), koaNegotiation()),
    automatic: () => inKoa((ctx) => void (ctx.body = user()), koaNegotiation(AUTOMATIC)),
    negotiate: () =>
      inKoa((ctx) => {
        if (ctx.negotiate(['json', 'csv'])) ctx.body = user();
      }, koaNegotiation()),
    respondWith: () => inKoa((ctx) => ctx.respondWith({ json: user, csv }), koaNegotiation()),
    usual: () =>
      inKoa((ctx) => {
        ctx.vary('Accept');
        if (ctx.accepts('json', 'csv')) ctx.body = user();
      }),
  },
  fastify: {
    page: () => inFastify(sendPage),
    markdown: () => inFastify(sendPage, fastifyMarkdown),
    plain: () => inFastify((request, reply) => void reply.send(user())),
    mounted: () => inFastify((request, reply) => void reply.send(user()), fastifyNegotiation),
    automatic: () =>
      inFastify((request, reply) => void reply.send(user()), fastifyNegotiation, AUTOMATIC),
    negotiate: () =>
      inFastify((request, reply) => {
        if (request.negotiate(['json', 'csv'])) reply.send(user());
      }, fastifyNegotiation),
    respondWith: () =>
      inFastify(
        (request, reply) => void reply.respondWith({ json: user, csv }),
        fastifyNegotiation,
      ),
    usual: () =>
      inFastify((request, reply) => {
        reply.header('Vary', 'Accept');
        if (request.accepts().type(['json', 'csv'])) reply.send(user());
      }, fastifyAccepts),
  },
};
