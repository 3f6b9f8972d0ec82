// An error keeps its status, and nothing of the representation that failed.
import pino from 'pino';
import { createNegotiator, jsonApi, NegotiationError } from '@conneg/core';
import { inEveryApplication, tick } from '../support/applications';

const BROWSER = 'text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8';
const PROBLEM = 'application/problem+json';

const throwing = (fields) => () => {
  throw Object.assign(new Error('<b>message'), fields);
};

test('a NegotiationError can be logged, cloned and serialized', () => {
  const refusal = createNegotiator({ types: ['a/b'] }).negotiate({ accept: 'x/y' });
  const error = new NegotiationError(refusal);
  expect(pino.stdSerializers.err(error)).toMatchObject({ status: 406, types: ['a/b'] });
  expect(structuredClone(error).message).toBe(refusal.message);
  expect(JSON.parse(JSON.stringify(error))).toMatchObject({ available: ['a/b'] });
  expect(error.refusal).toBe(refusal);
});

inEveryApplication((serve) => {
  describe("an error's status", () => {
    const handlers = { html: () => 'page', [PROBLEM]: () => ({}) };
    const failWith = (answer, mount = {}) =>
      serve({ mount, route: (io) => (io.status(500), answer(io)) });

    test.each([
      ['text/csv', 'text/html'],
      ['application/json', PROBLEM],
      ['application/json, text/plain, */*', PROBLEM],
      ['*/*;q=0', 'text/html'],
      ['nonsense', 'text/html'],
      ['a/b,'.repeat(30), 'text/html'],
    ])('is kept for %s, with %s', async (accept, type) => {
      const mount = { malformed: 'reject', maxHeaderLength: 100 };
      const { ask } = await failWith((io) => io.respondWith(handlers), mount);
      expect(await ask('/route', { accept })).toMatchObject({ status: 500, type });
    });

    test('is kept by negotiate(), and by a language that may not fall back', async () => {
      const { ask } = await failWith((io) =>
        io.send({ ...io.negotiate({ types: ['json'], languages: ['de'], fallback: false }) }),
      );
      expect(await ask('/route', { accept: 'x/y', 'accept-language': 'fr' })).toMatchObject({
        status: 500,
        json: { type: 'json', language: 'de' },
      });
    });

    test("is not bound by the route's types, but keeps its language", async () => {
      const mount = { types: ['png', jsonApi()], languages: ['en', 'de'] };
      const { ask } = await failWith((io) => io.sendNegotiated({ a: 1 }), mount);
      const { status, type, headers } = await ask('/route', {
        accept: 'image/png',
        'accept-language': 'de',
      });
      expect([status, type, headers['content-language']]).toEqual([500, 'application/json', 'de']);
      const asJsonApi = await ask('/route', { accept: 'application/vnd.api+json' });
      expect(asJsonApi.type).toBe('application/vnd.api+json');
    });

    test("is not bound by the route's variants", async () => {
      const mount = { variants: [{ type: 'html', encoding: 'gzip', href: '/a.gz' }] };
      const { ask } = await failWith(
        (io) => io.respondWith({ html: () => Buffer.from('page'), json: () => 1 }),
        mount,
      );
      const page = await ask('/route', { accept: BROWSER, 'accept-encoding': 'gzip' });
      expect([page.text, page.headers['content-location']]).toEqual(['page', undefined]);
      const json = await ask('/route', {
        accept: 'application/json, text/html;q=0.1',
        'accept-encoding': 'gzip',
      });
      expect(json.text).toBe('1');
    });
  });

  describe('a second argument', () => {
    const handlers = { html: () => 'page', json: () => 1 };

    test('gives a fallback', async () => {
      const options = { fallback: { type: 'json' } };
      const { ask } = await serve({
        route: (io) => io.respondWith(handlers, options),
        hook: (io) => io.sendNegotiated(2, { fallback: true }),
      });
      expect(await ask('/route', { accept: 'x/y' })).toMatchObject({ status: 200, json: 1 });
      expect(await ask('/hook', { accept: 'x/y' })).toMatchObject({ status: 200, json: 2 });
    });

    test.each([
      [{ fallback: { type: 'csv' } }, /fallback/],
      [{ fallbak: true }, /Did you mean "fallback"/],
    ])('of %j is a mistake', async (options, message) => {
      const { ask } = await serve({
        errors: 'sync',
        route: (io) => io.respondWith(handlers, options),
      });
      expect((await ask('/route')).json.caught).toMatch(message);
    });
  });

  test('a refused sendNegotiated() lets go of a promise that rejects, and runs no lazy query', async () => {
    const then = jest.fn();
    const { ask } = await serve({
      route: (io) => io.sendNegotiated(tick().then(() => Promise.reject(new Error('late')))),
      hook: (io) => io.sendNegotiated({ then }),
    });
    expect((await ask('/route', { accept: 'x/y' })).status).toBe(406);
    expect((await ask('/hook', { accept: 'x/y' })).status).toBe(406);
    await tick().then(tick);
    expect(then).not.toHaveBeenCalled();
  });

  describe.each([
    ['a refusal', 'x/y', 406],
    ['a failure', 'text/csv', 500],
  ])('%s', (_, accept, status) => {
    const described = (cacheControl) => (io) => {
      io.header('ETag', '"csv"');
      io.header('Last-Modified', new Date(0).toUTCString());
      io.header('Content-Disposition', 'attachment; filename=a.csv');
      io.header('Cache-Control', cacheControl);
      io.header('X-Request-Id', '7');
      return io.respondWith({ csv: throwing({}) });
    };

    test.each([
      ['public, max-age=600', undefined],
      ['no-store', 'no-store'],
    ])('keeps nothing of the representation, with %s', async (given, kept) => {
      const { ask } = await serve({ errors: 'sync', route: described(given) });
      const response = await ask('/route', { accept });
      const { etag, 'cache-control': cacheControl, ...others } = response.headers;
      expect([response.status, cacheControl, others['x-request-id']]).toEqual([status, kept, '7']);
      expect(etag).not.toBe('"csv"');
      expect(Object.keys(others).filter((name) => /modified|disposition/.test(name))).toEqual([]);
    });
  });
});
