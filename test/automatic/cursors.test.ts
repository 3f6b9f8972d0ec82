// Rows as databases give them: streams in object mode, iterators, and either inside an envelope.
import { PassThrough, Readable } from 'node:stream';
import { csv } from '@conneg/formats/csv';
import { ndjson } from '@conneg/formats/ndjson';
import { NODE, onAdapters, onEveryAdapter, slowOnSend } from '../support/adapters';

const ROWS = [
  { id: 1, name: 'Io' },
  { id: 2, name: 'Europa' },
];
const TABLE = 'id,name\n1,Io\n2,Europa\n';
const CSV = { accept: 'text/csv' };
const OPTIONS = { automatic: true, formats: [csv(), ndjson()] };
const tick = () => new Promise(setImmediate);

/** Each gives a cursor, and calls `release` once that has let go of its connection. */
const CURSORS = {
  'a stream in object mode': (rows, release) => Readable.from(rows).once('close', release),
  'a stream that is fed later': (rows, release) => {
    const stream = new PassThrough({ objectMode: true }).once('close', release);
    setTimeout(() => Readable.from(rows).pipe(stream), 5);
    return stream;
  },
  'a stream whose own iterator reads past its buffer': (rows, release) => {
    const source = rows.values();
    const stream = new Readable({
      objectMode: true,
      read: () => void stream.push(source.next().value ?? null),
    });
    stream[Symbol.asyncIterator] = () => ({ next: async () => source.next() });
    return stream.once('close', release);
  },
  'an iterator': (rows, release) => {
    const source = rows.values();
    const finish = () => (release(), { done: true });
    return Object.freeze({
      statement: {},
      next: () => ((step) => (step.done ? finish() : step))(source.next()),
      return: finish,
      [Symbol.iterator]() {
        return this;
      },
    });
  },
};

onAdapters(NODE, (serve, name) => {
  const serveRoute = (handler, options = OPTIONS, before = (app) => app) =>
    serve((app) => before(app).mount('problems').mount('negotiation', options).route('/', handler));

  describe.each(Object.entries(CURSORS))('%s', (_, cursorOf) => {
    let release, released;
    beforeEach(() => void (released = new Promise((resolve) => (release = resolve))));

    test.each([
      ['application/json', JSON.stringify(ROWS)],
      ['text/csv', TABLE],
    ])('is rows in %s, behind compression and a slow hook', async (accept, body) => {
      const { get, errors } = await serveRoute(
        (io) => io.json(cursorOf(ROWS, release)),
        OPTIONS,
        (app) => app.compress().native(slowOnSend()),
      );
      expect(await get('/', { accept })).toMatchObject({ status: 200, type: accept, text: body });
      await released;
      expect(errors).toEqual([]);
    });

    test('with no rows is an empty array', async () => {
      const { get } = await serveRoute((io) => io.json(cursorOf([], release)));
      expect((await get('/')).json).toEqual([]);
    });

    test.each([
      ['GET', 'image/png', 406],
      ['HEAD', 'text/csv', 200],
    ])('is closed after a %s for %s', async (method, accept, status) => {
      const many = Array.from({ length: 20_000 }, () => ROWS[0]);
      const { request } = await serveRoute((io) => io.json(cursorOf(many, release)));
      expect((await request(method, '/', { accept })).status).toBe(status);
      await released;
    });

    test('inside an envelope is an array', async () => {
      const { get } = await serveRoute(
        (io) => io.json({ total: 2, data: cursorOf(ROWS, release) }),
        { automatic: true, formats: [csv({ rows: 'data' })] },
      );
      expect((await get('/')).json).toEqual({ total: 2, data: ROWS });
      expect((await get('/', CSV)).text).toBe(TABLE);
    });

    test('inside an envelope is closed by a refusal', async () => {
      const { get } = await serveRoute((io) =>
        io.json({ page: { data: cursorOf(ROWS, release) } }),
      );
      expect((await get('/', { accept: 'image/png' })).status).toBe(406);
      await released;
    });
  });

  test.each([
    ['by itself', (stream) => stream],
    ['inside an envelope', (data) => ({ data })],
  ])('a query that fails at once, %s, is one problem', async (_, wrap) => {
    const failure = new Error('No such table.');
    const { get, errors } = await serveRoute((io) => {
      const stream = new Readable({ objectMode: true, read() {} });
      setTimeout(() => stream.destroy(failure), 5);
      return io.json(wrap(stream));
    });
    expect(await get('/', CSV)).toMatchObject({ status: 500, type: 'application/problem+json' });
    await tick();
    expect(errors.length).toBeLessThan(2);
  });

  test('a stream that is closed before its end is no whole answer', async () => {
    const { get } = await serveRoute((io) => {
      const stream = new PassThrough({ objectMode: true });
      stream.write(ROWS[0]);
      setTimeout(() => stream.destroy(), 30);
      return io.json(stream);
    });
    await expect(get('/')).rejects.toThrow();
  });

  test('a stream of strings is what the framework makes of it', async () => {
    const handler = (io) => io.json(Readable.from(['a', Buffer.from('b')].map(String)));
    const { get } = await serveRoute(handler);
    const { text, headers } = await get('/');
    if (name.startsWith('Express')) return expect(text).toBe('["a","b"]');
    const twin = await (await serve((app) => app.route('/', handler))).get('/');
    expect([text, headers['content-type'], headers.vary]).toEqual([
      'ab',
      twin.headers['content-type'],
      undefined,
    ]);
  });

  test.each([
    ['an array', () => ROWS],
    ['a stream', () => Readable.from(ROWS)],
  ])("a route's own Content-Type chooses the format of %s", async (_, rowsOf) => {
    const { get } = await serveRoute((io) => {
      // Koa puts its own label on a value, so there the route's must come second.
      if (name.startsWith('Koa')) io.json(rowsOf());
      io.header('content-type', 'text/csv');
      return name.startsWith('Koa') ? undefined : io.json(rowsOf());
    });
    for (const accept of ['*/*', 'application/json']) {
      const { status, type, text, headers } = await get('/', { accept });
      expect([status, type, text, headers.vary]).toEqual([200, 'text/csv', TABLE, undefined]);
    }
  });

  test.each([
    [{}, 'application/json;v=2', 'application/json'],
    [{}, 'application/json;v=2, text/csv;q=0.5', 'application/json'],
    [{ types: ['json', 'csv'] }, 'application/json; version=2', 'application/json'],
    [{ types: ['json', 'application/json;v=1'] }, 'application/json;x=1', 'application/json'],
    [{ types: ['json', 'application/json;v=1'] }, 'application/json;v=2', undefined],
    [{ unknownParameters: 'reject' }, 'application/json;v=2', undefined],
    [{}, 'text/csv;v=2', undefined],
  ])('under %j, Accept: %s gets %s', async (options, accept, type) => {
    const { request } = await serveRoute((io) => io.json(ROWS), { ...OPTIONS, ...options });
    for (const method of ['GET', 'POST']) {
      const answer = await request(method, '/', { accept });
      expect(answer).toMatchObject(type ? { status: 200, type, json: ROWS } : { status: 406 });
    }
  });
});

onEveryAdapter((serve) => {
  function* generate() {
    yield* ROWS;
  }

  test('sendNegotiated takes a generator, also in an envelope', async () => {
    const { get } = await serve((app) =>
      app
        .mount('negotiation', { formats: [csv({ rows: (page) => page.data ?? page })] })
        .route('/rows', (io) => io.sendNegotiated(generate()))
        .route('/page', (io) => io.sendNegotiated({ data: generate() })),
    );
    expect((await get('/rows')).json).toEqual(ROWS);
    expect((await get('/page')).json).toEqual({ data: ROWS });
    expect((await get('/page', CSV)).text).toBe(TABLE);
  });
});

onAdapters(/Express/, (serve) => {
  test('an envelope whose rows a wrapper of res.json could not see is an error', async () => {
    const hide = (req, res, next) => {
      const { json } = res;
      res.json = (page) =>
        json.call(res, { ...page, data: page.data.map?.(({ id }) => id) ?? page.data });
      next();
    };
    const { get, errors } = await serve((app) =>
      app
        .mount('negotiation', OPTIONS)
        .route('/', (io) => io.json({ data: ROWS.values() }), { middleware: { Express: [hide] } }),
    );
    expect((await get('/')).status).toBe(500);
    expect(errors[0].message).toMatch(/Read the rows into an array first/);
  });
});
