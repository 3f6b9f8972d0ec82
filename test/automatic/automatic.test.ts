import { Readable } from 'node:stream';
import { inEveryFramework } from '../support/frameworks';
import {
  AUTOMATIC,
  CSV,
  each,
  JSON_TYPE,
  NDJSON,
  ROWS,
  serializers,
  YAML,
} from '../support/fixtures';

const PNG = { accept: 'image/png' };
const sending = (body) => (io) => io.send(body);
const withStatus = (status, body) => (io) => {
  io.status(status);
  return io.send(body);
};

inEveryFramework((serve) => {
  test.each([false, true])(
    'a value goes out in each format (cors and compression: %s)',
    async (neighbours) => {
      const { get, request, errors } = await serve({
        app: AUTOMATIC,
        neighbours,
        handler: sending(ROWS),
      });
      const vary = /\bAccept(,|$)/;
      await get(CSV)
        .expect(200, 'Earth\nMars\n')
        .expect('Content-Type', 'text/csv; charset=utf-8')
        .expect('Vary', vary);
      await get(NDJSON).buffer().expect(200).expect('Content-Type', NDJSON.accept);
      await get().expect(200, ROWS).expect('Content-Type', 'application/json').expect('Vary', vary);
      await get(PNG)
        .expect(406, /text\/csv/)
        .expect('Vary', vary);
      await request('head', CSV).expect(200).expect('Content-Type', /csv/);
      expect(errors).toEqual([]);
    },
  );

  test('without the option a value is JSON', async () => {
    const { get } = await serve({ app: { serializers }, handler: sending(ROWS) });
    expect((await get(CSV).expect(200, ROWS)).headers.vary).toBeUndefined();
  });

  test('a route turns it on or off, and adds serializers', async () => {
    const on = await serve({
      app: { serializers },
      route: { automatic: true },
      handler: sending(ROWS),
    });
    await on.get(CSV).expect(200, 'Earth\nMars\n');
    const off = await serve({
      app: AUTOMATIC,
      route: { automatic: false },
      handler: sending(ROWS),
    });
    expect((await off.get(CSV).expect(200, ROWS)).headers.vary).toBeUndefined();
    const route = { serializers: { txt: (rows) => `${rows.length} rows` } };
    const more = await serve({ app: AUTOMATIC, route, handler: sending(ROWS) });
    await more.get({ accept: 'text/plain' }).expect(200, '2 rows');
  });

  test.each([
    ['a string', () => 'as it is'],
    ['bytes', () => Buffer.from('as it is')],
    ['a stream', () => Readable.from(['as it ', 'is'], { objectMode: false })],
  ])('%s is left alone', async (_, make) => {
    const handler = (io) => {
      const body = make();
      // Express has no other way to send a stream.
      return body.pipe && io.raw.locals ? body.pipe(io.raw) : io.send(body);
    };
    const { url } = await serve({ app: AUTOMATIC, handler });
    const response = await fetch(url, { headers: PNG });
    expect([response.status, await response.text(), response.headers.get('vary')]).toEqual([
      200,
      'as it is',
      null,
    ]);
  });

  test('respondWith and sendNegotiated are not serialized twice', async () => {
    const handlers = { json: () => ROWS, 'application/ld+json': () => ROWS, csv: () => 'own' };
    const own = await serve({ app: AUTOMATIC, handler: (io) => io.respondWith(handlers) });
    await own.get(CSV).expect(200, 'own');
    await own.get({ accept: 'application/yaml, application/json;q=0.5' }).expect(200, ROWS);
    const { get } = await serve({ app: AUTOMATIC, handler: (io) => io.sendNegotiated(ROWS) });
    await get(CSV).expect(200, 'Earth\nMars\n');
    await get(JSON_TYPE).expect(200, ROWS);
  });

  test('a serializer for JSON, and an async one, are used', async () => {
    const slow = async (rows) => {
      await new Promise(setImmediate);
      return { data: rows };
    };
    const { get, errors } = await serve({
      app: { automatic: true, serializers: { json: slow } },
      handler: sending(ROWS),
    });
    await get().expect(200, { data: ROWS });
    expect(errors).toEqual([]);
  });

  test('serializers get the value after toJSON, with its dates', async () => {
    const user = {
      name: 'Ada',
      password: 'secret',
      toJSON: () => ({ name: 'Ada', since: new Date(0), greet() {} }),
    };
    const seen = jest.fn(() => '');
    const { get } = await serve({
      app: { automatic: true, serializers: { csv: seen } },
      handler: sending({ users: [user] }),
    });
    await get(CSV).expect(200);
    expect(seen.mock.calls[0][0]).toStrictEqual({ users: [{ name: 'Ada', since: new Date(0) }] });
  });

  test('an async iterable is a JSON array, and is streamed to a serializer', async () => {
    const user = { password: 'secret', toJSON: () => ({ name: 'Ada' }) };
    const { url, errors } = await serve({
      app: AUTOMATIC,
      handler: (io) => io.send(each([user, user])),
    });
    const text = async (headers) => (await fetch(url, { headers })).text();
    expect(await text(JSON_TYPE)).toBe('[{"name":"Ada"},{"name":"Ada"}]');
    expect(await text(NDJSON)).toBe('{"name":"Ada"}\n{"name":"Ada"}\n');
    expect(errors).toEqual([]);
  });

  test.each(['post', 'put', 'patch'])('a refused %s is not run', async (method) => {
    const handler = jest.fn(withStatus(201, ROWS));
    const { request } = await serve({ app: AUTOMATIC, handler });
    await request(method, PNG).expect(406);
    expect(handler).not.toHaveBeenCalled();
    await request(method, CSV).expect(201, 'Earth\nMars\n');
  });

  test('mounted types decide whether a POST is run', async () => {
    const handler = jest.fn((io) =>
      io.negotiate().type === 'png' ? io.send('a picture') : io.send(ROWS),
    );
    const { request } = await serve({ route: { ...AUTOMATIC, types: ['csv', 'png'] }, handler });
    await request('post', YAML).expect(406);
    expect(handler).not.toHaveBeenCalled();
    await request('post', PNG).expect(200);
    await request('post', CSV).expect(200, 'Earth\nMars\n');
  });

  test("a POST that the route's types refuse is not run", async () => {
    const handler = jest.fn(sending(ROWS));
    const { request } = await serve({ app: AUTOMATIC, route: { types: ['json'] }, handler });
    await request('post', CSV).expect(406);
    expect(handler).not.toHaveBeenCalled();
  });

  test('a DELETE is run whatever it accepts, and a 204 has no body', async () => {
    const { request, errors } = await serve({ app: AUTOMATIC, handler: withStatus(204, ROWS) });
    await request('delete', PNG).expect(204, '');
    await request('put', CSV).expect(204, '');
    expect(errors).toEqual([]);
  });

  test('fallback, override and languages apply', async () => {
    const app = {
      ...AUTOMATIC,
      fallback: true,
      override: { type: { query: 'format' } },
      languages: ['en', 'de'],
    };
    const { get, request } = await serve({ app, handler: sending(ROWS) });
    await request('post', PNG).expect(200, ROWS);
    await get({ 'accept-language': 'de' }, '/r?format=csv')
      .expect(200, 'Earth\nMars\n')
      .expect('Content-Language', 'de');
  });

  test.each([
    ['error', { caught: expect.any(String) }],
    [
      (refusal, io) => io.send({ available: refusal.available }),
      { available: expect.arrayContaining(['text/csv']) },
    ],
  ])('onRefusal sends its own body (%#)', async (onRefusal, body) => {
    const { request } = await serve({
      app: { ...AUTOMATIC, onRefusal },
      ownErrorHandler: true,
      handler: sending(ROWS),
    });
    for (const method of ['get', 'post']) {
      expect((await request(method, PNG).expect(406)).body).toEqual(body);
    }
  });

  test("an error's body is negotiated, and keeps its status", async () => {
    const { get, errors } = await serve({
      app: AUTOMATIC,
      handler: withStatus(404, { error: 'none' }),
    });
    await get(YAML).expect(404, '--- {"error":"none"}');
    await get(PNG).expect(404, { error: 'none' });
    await get(CSV)
      .expect(404, { error: 'none' })
      .expect('Content-Type', /json/)
      .expect('Vary', 'Accept');
    await get(NDJSON)
      .expect(404, { error: 'none' })
      .expect('Content-Type', /^application\/json/);
    expect(errors).toEqual([]);
  });

  test("an error's body gives way to JSON past a failing serializer for JSON too", async () => {
    const json = (rows) => ({ count: rows.map(String).length });
    const { get } = await serve({
      app: { automatic: true, serializers: { json } },
      handler: withStatus(404, { error: 'none' }),
    });
    await get().expect(404, { error: 'none' });
  });

  test.each([
    [
      'throws',
      () => {
        throw new Error('broken');
      },
    ],
    ['rejects', () => Promise.reject(new Error('broken'))],
  ])('a serializer that %s reaches error handling', async (_, csv) => {
    for (const ownErrorHandler of [true, false]) {
      const { get, errors } = await serve({
        app: { automatic: true, serializers: { csv } },
        ownErrorHandler,
        handler: sending(ROWS),
      });
      const response = await get(CSV).expect(500);
      expect(response.type).not.toBe('text/csv');
      if (ownErrorHandler) expect(response.body).toEqual({ caught: 'broken' });
      expect(errors.map(({ message }) => message)).toEqual(['broken']);
    }
  });

  test('a value that contains itself is an error', async () => {
    const loop = {};
    loop.self = loop;
    const { get } = await serve({ app: AUTOMATIC, handler: sending(loop) });
    await get(YAML).expect(500);
    await get(JSON_TYPE).expect(500);
  });
});
