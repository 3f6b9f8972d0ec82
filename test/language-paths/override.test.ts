// `override: { language: { path: true } }` under a router at /app.
import Router from '@koa/router';
import express5 from 'express';
import express4 from 'express4';
import fastify5 from 'fastify';
import fastify4 from 'fastify4';
import { Hono } from 'hono';
import Koa3 from 'koa';
import koaMount from 'koa-mount';
import Koa2 from 'koa2';
import { createNegotiator } from '@conneg/core';
import forExpress from '@conneg/express';
import forFastify from '@conneg/fastify';
import forHono from '@conneg/hono';
import forKoa from '@conneg/koa';
import { listenerOf, serving } from './sites';

const options = { languages: ['en', 'de'], override: { language: { path: true } } };
const handlers = { text: ({ language }) => language };

// Each has the mount at /app, and its routes in a router further in, at /app/:section.
const inExpress = (express) => () => {
  const mount = forExpress(options);
  const inner = express.Router().use((req, res) => res.respondWith(handlers, mount));
  return express().use('/app', express.Router().use(mount).use('/:section', inner));
};
const inKoaMount = (Koa) => () => {
  const inner = new Koa().use(forKoa(options)).use((ctx) => ctx.respondWith(handlers));
  return new Koa().use(koaMount('/app', inner));
};
const inKoaRouter = (Koa) => () => {
  const router = new Router({ prefix: '/app' }).use(forKoa(options));
  return new Koa().use(router.get('/:section/:name', (ctx) => ctx.respondWith(handlers)).routes());
};
const inFastify = (fastify) => async () => {
  const inner = async (scope) => scope.get('/:name', (_, reply) => reply.respondWith(handlers));
  const site = async (scope) => {
    await scope.register(forFastify, options).register(inner, { prefix: '/:section' });
  };
  const app = fastify();
  await app.register(site, { prefix: '/app' });
  return app;
};
function inHono() {
  const site = new Hono().use(forHono(options));
  site.get('/:section/:name', (c) => c.var.respondWith(handlers));
  return listenerOf(new Hono().route('/app', site).fetch);
}

const serve = serving();

test.each(
  Object.entries({
    'Express 4': inExpress(express4),
    'Express 5': inExpress(express5),
    'Koa 2 with koa-mount': inKoaMount(Koa2),
    'Koa 3 with koa-mount': inKoaMount(Koa3),
    'Koa 2 with a router': inKoaRouter(Koa2),
    'Koa 3 with a router': inKoaRouter(Koa3),
    'Fastify 4': inFastify(fastify4),
    'Fastify 5': inFastify(fastify5),
    'Hono 4': inHono,
  }),
)('in %s, the language is the first segment below the mount', async (_, build) => {
  const ask = await serve(build());
  expect(await ask('/app/de/page')).toMatchObject({ body: 'de', vary: 'Accept' });
  expect(await ask('/app/users/de')).toMatchObject({ body: 'en', vary: 'Accept-Language, Accept' });
});

test('a base path can be named, where there is no router to ask', () => {
  const { negotiate } = createNegotiator({ ...options, override: { language: { path: '/app' } } });
  const languages = ['/app/de/page', '/de/page', '/blog/de', '/app'].map(
    (url) => negotiate({}, { url }).language,
  );
  expect(languages).toEqual(['de', 'en', 'en', 'en']);
  expect(() => createNegotiator({ ...options, override: { language: { path: 'app' } } })).toThrow(
    /a path such as '\/app'/,
  );
});
