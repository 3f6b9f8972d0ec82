// What a Fastify route and its application say of a body: limits, parsers and schemas.
import { PassThrough } from 'node:stream';
import { brotliCompressSync } from 'node:zlib';
import { negotiation } from '@conneg/fastify';
import { csv } from '@conneg/formats/csv';
import { xml } from '@conneg/formats/xml';
import fastify5 from 'fastify';
import fastify4 from 'fastify4';
import { unlessIn } from '../support/adapters';
import { useServers } from './servers';

const start = useServers();
const formats = [csv(), xml()];
const CSV = 'a\nx\n';
const ROWS = [{ a: 'x' }];
const EXCEL = 'application/vnd.ms-excel';
const echo = ({ body }) => ({ body });

describe.each([
  ['Fastify 4', fastify4],
  ['Fastify 5', fastify5],
])('%s', (name, fastify) => {
  const unless = unlessIn(name);
  const addParser = (app, type) =>
    app.addContentTypeParser(type, { parseAs: 'string' }, async (_, text) => `own ${text}`);

  test("a route's own smaller bodyLimit wins, also where it is the server's", async () => {
    const app = fastify({ bodyLimit: 10 });
    await app.register(negotiation, { formats, bodyLimit: 20 });
    app.post('/', echo);
    for (const bodyLimit of [5, 10, 30]) app.post(`/${bodyLimit}`, { bodyLimit }, echo);
    const { post } = await start(app);
    for (const [path, limit] of Object.entries({ '': 20, '/5': 5, '/10': 10, '/30': 20 })) {
      const status = async (size) => (await post('text/csv', 'a'.repeat(size), {}, path)).status;
      expect([path, await status(limit), await status(limit + 1)]).toEqual([path, 200, 413]);
    }
  });

  test.each([/^text\/csv/, /^text\/(csv|html)/g])('a parser for %s wins', async (pattern) => {
    const [before, after] = [fastify(), fastify()];
    addParser(before, pattern);
    await before.register(async (inner) => {
      await inner.register(negotiation, { formats });
      inner.post('/', echo);
    });
    await after.register(negotiation, { formats: [xml()] });
    addParser(after, pattern);
    after.post('/', { config: { negotiation: { formats } } }, echo);
    for (const app of [before, after]) {
      const { post } = await start(app);
      expect((await post('text/csv', CSV)).json).toEqual({ body: `own ${CSV}` });
      expect((await post('application/xml', '<a>b</a>')).json).toEqual({ body: 'b' });
    }
  });

  test.each(['*', /^.*$/])('the catch-all %s gets what a route has no format for', async (any) => {
    const app = fastify();
    addParser(app, any);
    await app.register(negotiation, { formats });
    app.post('/', echo);
    app.post('/import', { config: { negotiation: { consumes: ['csv'] } } }, echo);
    const { post } = await start(app);
    expect((await post('text/csv', CSV)).json).toEqual({ body: ROWS });
    expect((await post(EXCEL, CSV, {}, '/import')).json).toEqual({ body: ROWS });
    expect((await post(EXCEL, CSV)).json).toEqual({ body: `own ${CSV}` });
  });

  test('a sloppy type is read, though a hook has looked at it before', async () => {
    const app = fastify();
    app.addHook('onRequest', async (request) => void request.mediaType);
    await app.register(negotiation, { formats });
    const { post } = await start(app.post('/', echo));
    expect((await post('text/csv; utf-8', CSV)).json).toEqual({ body: ROWS });
  });

  test('Brotli is inflated behind a hook that only passes the body on', async () => {
    const app = fastify();
    app.addHook('preParsing', async (_, __, payload) => payload.pipe(new PassThrough()));
    await app.register(negotiation, { formats });
    const { post } = await start(app.post('/', echo));
    const response = await post('text/csv', brotliCompressSync(CSV), { 'content-encoding': 'br' });
    expect(response.json).toEqual({ body: ROWS });
  });

  unless({ lowestFastify: 'a body has no schema for each type' })(
    'a parser gets the schema for its type, with the shared ones that it needs',
    async () => {
      const seen = [];
      const parse = (body) => (seen.push(body.schema), {});
      const app = fastify();
      await app.register(negotiation, { formats: [{ type: 'text/x-own', parse }] });
      const count = { type: 'integer' };
      app.addSchema({ $id: 'unused', type: 'string' });
      app.addSchema({ $id: 'count', ...count });
      app.addSchema({
        $id: 'row',
        type: 'object',
        definitions: { n: { $ref: 'count#' } },
        properties: { n: { $ref: '#/definitions/n' } },
      });
      const own = { type: 'object', properties: { count } };
      const content = { 'application/json': { schema: count }, 'text/x-own': { schema: own } };
      app.post('/none', echo);
      app.post('/content', { schema: { body: { content } } }, echo);
      app.post('/shared', { schema: { body: { $ref: 'row#' } } }, echo);
      const other = {
        schema: { body: new (class Validator {})() },
        validatorCompiler: () => () => true,
      };
      app.post('/other', other, echo);
      const { post } = await start(app);
      for (const path of ['/none', '/content', '/shared', '/other']) {
        expect((await post('text/x-own', 'x', {}, path)).status).toBe(200);
      }
      const row = expect.objectContaining({ properties: { n: { $ref: 'row#/definitions/n' } } });
      const shared = { $ref: 'row#', $defs: { row, count: { $id: 'count', ...count } } };
      expect(seen).toEqual([undefined, own, shared, undefined]);
    },
  );
});
