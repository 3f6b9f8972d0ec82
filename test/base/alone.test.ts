// Each base does the whole of negotiate(), the 406, Vary and respondWith with no feature loaded.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { getRequestListener } from '@hono/node-server';
import express from 'express';
import fastify from 'fastify';
import { Hono } from 'hono';
import Koa from 'koa';
import supertest from 'supertest';

const packages = join(__dirname, '../../packages');
const OPTIONS = { languages: ['en', 'de'] };
const HANDLERS = { json: ({ language }) => ({ language }), csv: () => 'a\n1\n' };
const nothing = () => undefined;
const baseOf = (name, file) => jest.requireActual(join(packages, name, 'src/base', file));

beforeAll(() => {
  const sources = readdirSync(packages, { withFileTypes: true }).flatMap(({ name }) => {
    const folder = join(packages, name, 'src');
    return readdirSync(folder, { recursive: true }).map((file) => join(folder, file));
  });
  const isBase = /src.(base|types|internal|platform)|(core|mime).src.(?!features|adapter.facade)/;
  for (const file of sources.filter((each) => each.endsWith('.ts') && !isBase.test(each))) {
    jest.doMock(file, () => {
      throw new Error(`The base has loaded ${file}.`);
    });
  }
});

const APPLICATIONS = {
  express() {
    const { ExpressHost: Host } = baseOf('express', 'host');
    const features = { Host, attach: nothing, passed: (_, next) => next() };
    const mount = baseOf('express', 'middleware').createMiddleware(OPTIONS, features);
    return express().use(mount, (req, res) => res.respondWith(HANDLERS));
  },
  koa() {
    const { KoaHost: Host } = baseOf('koa', 'host');
    const features = { Host, attach: nothing, passed: (_, next) => next() };
    const mount = baseOf('koa', 'middleware').createMiddleware(OPTIONS, features);
    return new Koa()
      .use(mount)
      .use((ctx) => ctx.respondWith(HANDLERS))
      .callback();
  },
  async fastify() {
    const { FastifyHost: Host } = baseOf('fastify', 'host');
    const features = { Host, install: nothing, prepare: nothing, passed: () => true };
    const app = fastify();
    baseOf('fastify', 'plugin').registerMount(app, OPTIONS, features);
    await app.get('/', (request, reply) => reply.respondWith(HANDLERS)).ready();
    return app.server;
  },
  fetch() {
    const conneg = baseOf('fetch', 'negotiation').createNegotiation(OPTIONS, () => ({}));
    return getRequestListener((request) => conneg.respondWith(request, HANDLERS));
  },
  hono() {
    const mount = baseOf('hono', 'middleware').createMiddleware(OPTIONS, nothing);
    const app = new Hono().use(mount).get('/', (c) => c.var.respondWith(HANDLERS));
    return getRequestListener(app.fetch);
  },
};

test.each(Object.keys(APPLICATIONS))('the base of %s', async (name) => {
  const app = await APPLICATIONS[name]();
  const get = (accept) => supertest(app).get('/').set({ accept, 'accept-language': 'de-CH' });
  await get('*/*').expect(200, { language: 'de' }).expect('Vary', 'Accept-Language, Accept');
  await get('text/csv').expect(200, 'a\n1\n').expect('Content-Language', 'de');
  await get('image/png').expect(406);
});

test('a feature cannot be loaded here', () => {
  expect(() => jest.requireActual('@conneg/express')).toThrow('The base has loaded');
});
