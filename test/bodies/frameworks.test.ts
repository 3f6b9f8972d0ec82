// Reading beside what each framework and its middleware do.
import { AsyncLocalStorage } from 'node:async_hooks';
import { once } from 'node:events';
import { request } from 'node:http';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import compress5 from '@fastify/compress';
import { bodyParser } from '@koa/bodyparser';
import Router from '@koa/router';
import express5 from 'express';
import express4 from 'express4';
import fastify5 from 'fastify';
import fastify4 from 'fastify4';
import compress4 from 'fastify4-compress';
import { Hono } from 'hono';
import Koa3 from 'koa';
import Koa2 from 'koa2';
import * as forExpress from '@conneg/express';
import * as forFastify from '@conneg/fastify';
import { csv } from '@conneg/formats/csv';
import { yaml } from '@conneg/formats/yaml';
import * as forHono from '@conneg/hono';
import * as forKoa from '@conneg/koa';
import { unlessIn } from '../support/adapters';
import { useServers } from './servers';

const start = useServers();
const formats = [csv(), yaml()];
const CSV = 'a\n1\n';
const ROWS = [{ a: '1' }];

describe.each(Object.entries({ express4, express5 }))('%s', (_, express) => {
  const { negotiation } = forExpress;
  const echo = (req, res) => res.json({ body: req.body });
  const asText = express.text({ type: 'text/csv' });
  const serve = (...middleware) =>
    start(
      express()
        .set('env', 'test')
        .post('/', ...middleware, echo),
    );

  test('whichever parser comes first reads the body', async () => {
    const first = await serve(asText, negotiation({ formats }));
    expect((await first.post('text/csv', CSV)).json).toEqual({ body: CSV });
    const last = await serve(express.json(), negotiation({ formats }), asText);
    expect((await last.post('text/csv', CSV)).json).toEqual({ body: ROWS });
  });

  test('read: false and a larger limit hold for the mounts after them', async () => {
    const app = express()
      .use('/raw', negotiation({ read: false }))
      .use('/large', negotiation({ bodyLimit: 2 ** 21 }))
      .use(negotiation({ formats }))
      .post('/raw', asText, echo)
      .post('/large', (req, res) => res.json(req.body.length));
    const { post } = await start(app);
    expect((await post('text/csv', CSV, {}, '/raw')).json).toEqual({ body: CSV });
    expect((await post('text/yaml', 'x'.repeat(2 ** 21), {}, '/large')).json).toBe(2 ** 21);
  });

  test('read: false that comes too late says so', async () => {
    const { post } = await serve(negotiation({ formats }), negotiation({ read: false }));
    const response = await post('text/csv', CSV);
    expect([response.status, response.text]).toEqual([500, expect.stringContaining('before that')]);
  });

  test('the route keeps its async context', async () => {
    const storage = new AsyncLocalStorage();
    const { post } = await serve(
      (req, res, next) => storage.run('kept', next),
      negotiation({ formats }),
      (req, res) => res.json(storage.getStore()),
    );
    expect((await post('text/csv', ['a\n', '1\n'])).json).toBe('kept');
  });

  test.each([
    ['while it is read', (req, next) => next()],
    ['before the mount', (req, next) => req.once('close', () => next())],
  ])('a body that is cut short %s never reaches the route', async (_, goOn) => {
    const seen = new EventTarget();
    const tell = (name, detail?) => seen.dispatchEvent(new CustomEvent(name, { detail }));
    const app = express().use(
      (req, res, next) => (goOn(req, next), tell('request')),
      negotiation({ formats, onRefusal: 'error' }),
      () => tell('outcome', 'route'),
      // eslint-disable-next-line @typescript-eslint/no-unused-vars -- Express counts them.
      (error, req, res, next) => tell('outcome', error.status),
    );
    const headers = { 'content-type': 'text/csv', 'content-length': 100 };
    const sent = request((await start(app)).url, { method: 'POST', headers }).on('error', () => {});
    sent.write(CSV);
    await once(seen, 'request');
    sent.destroy();
    expect((await once(seen, 'outcome'))[0].detail).toBe(400);
  });

  test("Express's own answer to OPTIONS names the body types", async () => {
    const app = express()
      .use(negotiation({ consumes: ['csv'] }))
      .patch('/', echo);
    const { headers } = await (await start(app)).options();
    expect([headers['accept-patch'], headers['accept-post']]).toEqual(['text/csv', undefined]);
  });
});

describe.each(Object.entries({ Koa2, Koa3 }))('%s', (_, Koa) => {
  const { negotiation } = forKoa;
  const echo = (ctx) => (ctx.body = { body: ctx.request.body });

  test('a body parser before the mount keeps what it reads, and leaves the rest', async () => {
    const parser = bodyParser({ enableTypes: ['text'], extendTypes: { text: ['text/csv'] } });
    const { post } = await start(new Koa().use(parser).use(negotiation({ formats })).use(echo));
    expect((await post('text/csv', CSV)).json).toEqual({ body: CSV });
    expect((await post('text/yaml', 'a: 1')).json).toEqual({ body: { a: 1 } });
  });

  test("the router's answer to OPTIONS names the body types", async () => {
    const router = new Router().post('/', echo);
    const app = new Koa().use(negotiation({ consumes: ['csv'] }));
    const { options } = await start(app.use(router.routes()).use(router.allowedMethods()));
    expect((await options()).headers['accept-post']).toBe('text/csv');
  });
});

describe.each([
  ['Fastify 4', fastify4, compress4],
  ['Fastify 5', fastify5, compress5],
])('%s', (name, fastify, compress) => {
  const unless = unlessIn(name);
  const { negotiation } = forFastify;
  const echo = ({ body }) => ({ body });
  const row = { type: 'object', required: ['a'], properties: { a: { type: 'integer' } } };
  const body = { type: 'array', items: row };

  test('a schema validates the body, and turns cells into numbers', async () => {
    const app = fastify().register(negotiation, { formats }).post('/', { schema: { body } }, echo);
    const { post } = await start(app);
    expect((await post('text/csv', CSV)).json).toEqual({ body: [{ a: 1 }] });
    expect((await post('text/yaml', '- b: 1')).json.message).toMatch(/required property 'a'/);
  });

  unless({ lowestFastify: 'a body has no schema for each type' })(
    'a route with a schema for each type takes no other',
    async () => {
      const content = { 'application/json': { schema: body }, 'text/csv': { schema: body } };
      const app = fastify().register(negotiation, { formats });
      const { post } = await start(app.post('/', { schema: { body: { content } } }, echo));
      expect((await post('text/csv', CSV)).json).toEqual({ body: [{ a: 1 }] });
      expect((await post('text/yaml', '- b: 1')).status).toBe(415);
    },
  );

  test("the application's parser for a type wins, added before or after", async () => {
    const app = fastify();
    const add = (type) => app.addContentTypeParser(type, (_, payload) => text(payload));
    add('text/csv');
    await app.register(negotiation, { formats });
    add('application/yaml');
    const { post } = await start(app.post('/', echo));
    expect((await post('text/csv', CSV)).json).toEqual({ body: CSV });
    expect((await post('application/yaml', '1')).json).toEqual({ body: '1' });
  });

  test("a route's options are its own", async () => {
    const app = fastify();
    await app.register(negotiation, { formats: [yaml()] });
    app.post('/', echo);
    app.post('/csv', { config: { negotiation: { formats } }, bodyLimit: 4 }, echo);
    app.post('/raw', { config: { negotiation: { read: false } } }, ({ raw }) => text(raw));
    const { post } = await start(app);
    expect((await post('text/csv', CSV)).status).toBe(415);
    expect((await post('text/csv', CSV, {}, '/csv')).json).toEqual({ body: ROWS });
    expect((await post('text/csv', `${CSV}\n`, {}, '/csv')).status).toBe(413);
    expect((await post('text/yaml', '[', {}, '/raw')).text).toBe('[');
    expect((await post('text/yaml', '[', {}, '/nowhere')).status).toBe(404);
  });

  test('what @fastify/compress has inflated is not inflated again', async () => {
    const app = fastify();
    await app.register(compress).register(negotiation, { formats });
    const { post } = await start(app.post('/', echo));
    for (const [coding, pack] of Object.entries({ gzip: gzipSync, br: brotliCompressSync })) {
      const headers = { 'content-encoding': coding };
      expect((await post('text/csv', pack(CSV), headers)).json).toEqual({ body: ROWS });
      expect((await post('text/csv', pack('x'.repeat(2 ** 21)), headers)).status).toBe(413);
    }
  });

  test('a preParsing hook may give text, and one that uses the stream up causes no hang', async () => {
    const app = fastify().register(negotiation, { formats });
    app.post('/', { preParsing: async (_, __, raw) => Readable.from([await text(raw)]) }, echo);
    app.post('/used', { preParsing: async (_, __, raw) => void (await text(raw)) }, echo);
    const { post } = await start(app);
    expect((await post('text/csv', 'a\nZoë\n')).json).toEqual({ body: [{ a: 'Zoë' }] });
    expect((await post('text/csv', CSV, {}, '/used')).status).toBe(400);
  });
});

describe('Hono', () => {
  const post = (app, body) =>
    app.request('/', { method: 'POST', headers: { 'content-type': 'text/csv' }, body });
  const mounted = () => new Hono().use(forHono.negotiation({ formats }));

  test('readBody works after other code has read the body, and twice', async () => {
    const app = mounted().post('/', async (c) =>
      c.json([await c.req.text(), await forHono.readBody(c), await forHono.readBody(c)]),
    );
    expect(await (await post(app, CSV)).json()).toEqual([CSV, ROWS, ROWS]);
  });

  test("the application's onError gets the error", async () => {
    const app = mounted()
      .post('/', forHono.readBody)
      .onError((error, c) => c.text(error.message, error.status));
    const response = await post(app, '"');
    expect([response.status, await response.text()]).toEqual([
      400,
      expect.stringMatching(/^Line 1/),
    ]);
  });
});
