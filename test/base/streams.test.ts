import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { PassThrough, Stream } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { meros } from 'meros/node';
import { multipart } from '@conneg/core';
import { listen } from '../../examples/src/listen';
import { inEveryApplication, tick } from '../support/applications';
import { open } from '../support/client';

const EVENTS = 'text/event-stream';
const GZIP = { 'accept-encoding': 'gzip' };
const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

inEveryApplication((serve) => {
  const respond = (handlers, rest = {}) =>
    serve({ errors: 'sync', route: (io) => io.respondWith(handlers), ...rest });

  describe('an event stream', () => {
    test('opens while it is quiet, and compression holds no event back', async () => {
      const events = new PassThrough();
      const { url } = await respond({ [EVENTS]: () => events }, { compress: true });
      const response = await open(`${url}/route`, GZIP);
      expect(response.headers).toMatchObject({
        'cache-control': 'no-cache, no-transform',
        vary: expect.stringMatching(/Accept\b/),
      });
      events.write('data: 1\n\n');
      expect(String((await once(response, 'data'))[0])).toBe('data: 1\n\n');
    });

    test('answers HEAD, and is told to stop', async () => {
      const events = new PassThrough();
      let stopped;
      const handler = (_, { signal }) => ((stopped = signal), events);
      const { ask } = await respond({ [EVENTS]: handler });
      expect(await ask('/route', {}, 'HEAD')).toMatchObject({ status: 200, type: EVENTS });
      expect([events.destroyed, stopped.aborted]).toEqual([true, true]);
    });

    test('that fails at once reaches error handling', async () => {
      // eslint-disable-next-line require-yield
      async function* events() {
        throw new Error('no feed');
      }
      const { ask } = await respond({ [EVENTS]: events });
      expect(await ask('/route')).toMatchObject({ status: 500, json: { caught: 'no feed' } });
    });
  });

  test('a stream may be fed after the call', async () => {
    const route = async (io) => {
      const pass = new PassThrough();
      const answer = io.respondWith({ csv: () => pass });
      // Fastify's reply settles only when the response is over.
      if (answer instanceof Promise) await answer;
      pass.end('a,b');
      return answer;
    };
    const { ask } = await serve({ route, compress: true });
    expect(await ask('/route', GZIP)).toMatchObject({ status: 200, type: 'text/csv', text: 'a,b' });
  });

  test.each([
    ['a missing file', () => createReadStream('missing.csv'), /ENOENT/],
    [
      'a slow failure',
      () => {
        const pass = new PassThrough();
        void pause(30).then(() => pass.destroy(new Error('slow')));
        return pass;
      },
      /slow/,
    ],
  ])('%s before the first byte reaches error handling', async (_, csv, message) => {
    const { ask } = await respond({ csv }, { compress: true });
    const { status, json } = await ask('/route', GZIP);
    expect([status, json.caught]).toEqual([500, expect.stringMatching(message)]);
  });

  test('a failure midway breaks a compressed response, and is logged', async () => {
    const pass = new PassThrough();
    pass.write(Buffer.from(crypto.getRandomValues(new Uint8Array(60_000))).toString('hex'));
    const { url, log } = await respond({ csv: () => pass }, { compress: true });
    const response = (await open(`${url}/route`, GZIP)).resume();
    pass.destroy(new Error('midway'));
    await expect(once(response, 'end')).rejects.toThrow();
    await pause(20);
    expect(log.map(({ err }) => err?.message)).toContain('midway');
  });

  test('a live client reads a part before the next one exists', async () => {
    let goOn;
    async function* parts() {
      yield { type: 'application/json', body: { part: 1 } };
      await new Promise((resolve) => (goOn = resolve));
      yield { type: 'application/json', body: { part: 2 } };
    }
    const { url } = await respond(
      { 'multipart/mixed': () => multipart(parts()) },
      { compress: true },
    );
    const bodies = [];
    for await (const { body } of await meros(await open(`${url}/route`, GZIP))) {
      bodies.push(body);
      await tick().then(() => goOn());
    }
    expect(bodies).toEqual([{ part: 1 }, { part: 2 }]);
  });

  describe('the signal', () => {
    test.each([
      ['a handler', (io, wait) => io.respondWith({ csv: (_, context) => wait(context) })],
      [
        'a serializer',
        (io, wait) =>
          io.sendNegotiated(1, { serializers: { csv: (_, __, context) => wait(context) } }),
      ],
    ])('of %s aborts when the client leaves, and giving up is no error', async (_, call) => {
      const leave = new AbortController();
      let onAbort;
      const aborted = new Promise((resolve) => (onAbort = resolve));
      const wait = async ({ signal }) => {
        leave.abort();
        await once(signal, 'abort').then(onAbort);
        throw signal.reason;
      };
      const { url, log } = await serve({ route: (io) => call(io, wait) });
      const headers = { accept: 'text/csv' };
      await expect(fetch(`${url}/route`, { headers, signal: leave.signal })).rejects.toThrow();
      await aborted.then(tick);
      expect(log).toEqual([]);
    });

    test('does not abort after a whole response', async () => {
      let given;
      const { ask } = await respond({ csv: (_, { signal }) => ((given = signal), 'a') });
      await ask('/route').then(tick);
      expect(given.aborted).toBe(false);
    });
  });

  describe('a stream that can only pipe', () => {
    const old = (act) => () => {
      const stream = new Stream();
      void tick().then(() => act(stream));
      return stream;
    };

    test('is sent', async () => {
      const json = old(
        (stream) => (stream.emit('data', '[1'), stream.emit('data', ']'), stream.emit('end')),
      );
      expect((await (await respond({ json })).ask('/route')).json).toEqual([1]);
    });

    test('may fail', async () => {
      const json = old((stream) => stream.emit('error', new Error('old')));
      expect((await (await respond({ json })).ask('/route')).json).toEqual({ caught: 'old' });
    });
  });

  describe('a Response', () => {
    test('brings its status and headers', async () => {
      const headers = [
        ['set-cookie', 'b=2'],
        ['set-cookie', 'c=3'],
        ['vary', 'Cookie'],
      ];
      const route = (io) => {
        io.header('Set-Cookie', 'a=1');
        return io.respondWith({ 'a/b+json': () => Response.json([1], { status: 201, headers }) });
      };
      expect(await (await serve({ route })).ask('/route')).toMatchObject({
        status: 201,
        type: 'a/b+json',
        json: [1],
        headers: { 'set-cookie': ['a=1', 'b=2', 'c=3'], vary: 'Accept, Cookie' },
      });
    });

    test.each([
      [() => Response.redirect('https://example.com/', 303), 303],
      [() => new Response(null, { status: 204 }), 204],
    ])('may have no body', async (json, status) => {
      expect(await (await respond({ json })).ask('/route')).toMatchObject({ status, text: '' });
    });

    test('from fetch loses the labels of the encoding that fetch undid', async () => {
      const upstream = await listen((request, response) => {
        response.setHeader('Content-Type', 'text/csv').setHeader('Content-Encoding', 'gzip');
        response.end(gzipSync('a,b'));
      });
      try {
        const { ask } = await respond({ csv: () => fetch(upstream.url) });
        expect(await ask('/route')).toMatchObject({ type: 'text/csv', text: 'a,b' });
      } finally {
        upstream.server.close().closeAllConnections();
      }
    });
  });
});
