// However a response ends, its source is let go of, and nothing is shown or sent that should not be.
import { once } from 'node:events';
import { get as httpGet } from 'node:http';
import { PassThrough, Readable } from 'node:stream';
import { csv } from '@conneg/formats/csv';
import { msgpack } from '@conneg/formats/msgpack';
import { NODE, onAdapters, slowOnSend } from '../support/adapters';

const ROWS = [{ id: 1 }, { id: 2 }];
const CSV = { accept: 'text/csv' };
const OPTIONS = { automatic: true, formats: [csv(), msgpack()] };
const wait = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** A query that gives `rows`, and then keeps its connection. */
function stalled(rows = ROWS) {
  const stream = new PassThrough({ objectMode: true });
  for (const row of rows) stream.write(row);
  return Object.assign(stream, { released: once(stream, 'close') });
}

function iterator() {
  const rows = ROWS.values();
  const released = new Promise((resolve) => (rows.return = () => (resolve(), { done: true })));
  return Object.assign(rows, { released });
}

const webStream = (pieces) =>
  new ReadableStream({
    start(controller) {
      for (const piece of pieces) controller.enqueue(piece);
      controller.close();
    },
  });

/** Asks, and leaves once the route has run. */
async function leave(url, accept, hasRun) {
  const request = httpGet(url, { headers: { accept } }).on('error', () => {});
  await hasRun;
  await wait(10);
  request.destroy();
}

/** Middleware or a hook that takes its time after the route. */
const SLOW = {
  ...slowOnSend(() => wait(20)),
  Koa: (app) => app.use((ctx, next) => next().then(() => wait(20))),
};

onAdapters(NODE, (serve, name) => {
  const serveRoute = (handler, native = {}) =>
    serve((app) => app.native(native).mount('negotiation', OPTIONS).route('/', handler));

  test.each([
    ['a stream', stalled, (rows) => rows],
    ['an iterator', iterator, (rows) => rows],
    ['an envelope', stalled, (data) => ({ data })],
  ])("the route's own 304 closes %s", async (_, sourceOf, wrap) => {
    const source = sourceOf();
    const { get, errors } = await serveRoute((io) => (io.status(304), io.json(wrap(source))));
    expect((await get('/')).status).toBe(304);
    await source.released;
    expect(errors).toEqual([]);
  });

  test.each(['json', 'sendNegotiated'])(
    'a client that leaves closes rows that a format collects, under %s',
    async (method) => {
      const source = stalled();
      const { url, errors } = await serveRoute((io) => (source.emit('run'), io[method](source)));
      await leave(url, 'application/vnd.msgpack', once(source, 'run'));
      await source.released;
      await wait(10);
      expect(errors).toEqual([]);
    },
  );

  describe.each([
    ['json', (rows) => rows],
    ['json', (data) => ({ data })],
    ['sendNegotiated', (rows) => rows],
  ])('a stream that waits for a connection, as that of knex, under %s(%s)', (method, wrap) => {
    test.each(['image/png', '*/*'])(
      'gives it back when a client for %s has gone',
      async (accept) => {
        const stream = stalled([]).on('pipe', () => {});
        const { url } = await serveRoute((io) => (stream.emit('run'), io[method](wrap(stream))));
        await leave(url, accept, once(stream, 'run'));
        await wait(20);
        expect(stream.destroyed).toBe(false);
        stalled().pipe(stream);
        await stream.released;
      },
    );
  });

  test('a busy source that fails within its first piece is a 500', async () => {
    function* busy() {
      for (let id = 0; id < 40; id++) {
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 0.5);
        yield { id };
      }
      throw new Error('Failed.');
    }
    const { get } = await serveRoute((io) => io.json(busy()));
    expect((await get('/')).status).toBe(500);
  });

  test('a refusal closes the rows of a promised envelope', async () => {
    const data = stalled();
    const { get } = await serveRoute((io) => io.sendNegotiated(Promise.resolve({ data })));
    expect((await get('/', { accept: 'image/png' })).status).toBe(406);
    await data.released;
  });

  test('sendNegotiated reads a stream that is too old to have an iterator', async () => {
    const old = () => Object.assign(Readable.from(ROWS), { [Symbol.asyncIterator]: undefined });
    const { get } = await serveRoute((io) => io.sendNegotiated(old()));
    expect((await get('/')).json).toEqual(ROWS);
  });

  test('a web stream of objects is rows', async () => {
    const { get } = await serveRoute((io) => io.json(webStream(ROWS)));
    expect((await get('/')).json).toEqual(ROWS);
    expect((await get('/', CSV)).text).toBe('id\n1\n2\n');
  });

  test('a refusal cancels a web stream', async () => {
    let cancel;
    const cancelled = new Promise((resolve) => (cancel = resolve));
    const pull = (controller) => controller.enqueue(ROWS[0]);
    const { get } = await serveRoute((io) => io.json(new ReadableStream({ pull, cancel })));
    expect((await get('/', { accept: 'image/png' })).status).toBe(406);
    await cancelled;
  });

  if (name.startsWith('Express')) return;

  test.each([[ROWS], [['a', 'b']]])("the application's listener hears %j once", async (pieces) => {
    const heard = [];
    const { get } = await serveRoute((io) => {
      const stream = Readable.from(pieces).pause();
      return io.json(stream.on('data', (piece) => heard.push(piece)));
    });
    expect((await get('/')).text).toBe(pieces === ROWS ? JSON.stringify(ROWS) : 'ab');
    expect(heard).toEqual(pieces);
  });

  test('text that fails before the framework listens is an error like any other', async () => {
    async function* failing() {
      yield 'a';
      throw new Error('Failed.');
    }
    jest.spyOn(console, 'error').mockImplementation(() => {});
    const { get } = await serveRoute((io) => io.json(Readable.from(failing())), SLOW);
    const outcome = await get('/').catch(() => ({ status: 500 }));
    expect(outcome.status).toBe(500);
  });

  test('a web stream of bytes is what the framework makes of it', async () => {
    const handler = (io) => io.json(webStream([Buffer.from('a'), Buffer.from('b')]));
    const twin = await serve((app) => app.route('/', handler));
    const answers = [await (await serveRoute(handler)).get('/', CSV), await twin.get('/', CSV)];
    const [own, other] = answers.map(({ status, type, text }) => [status, type, text]);
    expect(own).toEqual(other);
  });
});

onAdapters(/Express|Fastify/, (serve) => {
  test.each(['json', 'sendNegotiated'])(
    'rows that are collected for a client that leaves are closed, and shown to nobody, under %s',
    async (method) => {
      const source = stalled();
      const seen = [];
      const cache = {
        Express: (app) =>
          app.use((req, res, next) => {
            const { json } = res;
            res.json = (value) => (seen.push(value), json.call(res, value));
            next();
          }),
        Fastify: (app) =>
          app.addHook('preSerialization', async (_, __, value) => (seen.push(value), value)),
      };
      const { url, errors } = await serve((app) =>
        app
          .native(cache)
          .mount('negotiation', OPTIONS)
          .route('/', (io) => (source.emit('run'), io[method](source))),
      );
      await leave(url, '*/*', once(source, 'run'));
      await source.released;
      await wait(10);
      expect([seen, errors]).toEqual([[], []]);
    },
  );
});

onAdapters(/Express/, (serve) => {
  const hide = (req, res, next) => {
    const { send } = res;
    const hidden = (rows) => (Array.isArray(rows) ? rows.map(() => ({ id: 0 })) : rows);
    res.send = (body) => send.call(res, body.data ? { data: hidden(body.data) } : hidden(body));
    next();
  };
  const serveValue = (valueOf, isBefore) =>
    serve((app) =>
      app
        .native({ Express: (express) => isBefore && express.use(hide) })
        .mount('negotiation', OPTIONS)
        .native({ Express: (express) => isBefore || express.use(hide) })
        .route('/', (io) => io.native[1].send(valueOf())),
    );

  describe.each([true, false])('a wrapper of res.send, before the mount: %s', (isBefore) => {
    test('sees the rows that res.send was given', async () => {
      const { get } = await serveValue(() => Readable.from(ROWS), isBefore);
      expect((await get('/')).json).toEqual([{ id: 0 }, { id: 0 }]);
      expect((await get('/', CSV)).text).toBe('id\n0\n0\n');
    });

    test('makes an envelope an error, since it could not see the rows', async () => {
      const { get, errors } = await serveValue(() => ({ data: ROWS.values() }), isBefore);
      expect((await get('/')).status).toBe(500);
      expect(errors[0].message).toMatch(/Read the rows into an array first/);
    });
  });
});

onAdapters(/Koa/, (serve) => {
  test('a failure after the route closes its rows', async () => {
    const source = iterator();
    const { get } = await serve((app) =>
      app.mount('negotiation', OPTIONS).route('/', (io) => {
        io.json(source);
        throw new Error('Failed.');
      }),
    );
    expect((await get('/')).status).toBe(500);
    await source.released;
  });
});

onAdapters(/Fastify/, (serve, name) => {
  const serveApp = (Fastify) =>
    serve((app) => app.mount('negotiation', OPTIONS).native({ Fastify }));

  test("a reply's own serializer keeps its label", async () => {
    const { get } = await serveApp((app) =>
      app.get('/', (request, reply) =>
        reply
          .type('text/csv')
          .serializer(() => 'own')
          .send(ROWS),
      ),
    );
    expect(await get('/')).toMatchObject({ type: 'text/csv', text: 'own' });
  });

  test('a reply serializer with an envelope gets all rows, also beside a schema', async () => {
    const { get } = await serveApp((app) => {
      app.setReplySerializer((rows) => JSON.stringify({ count: rows.length, rows }));
      app.get('/', { schema: { response: { 200: { type: 'array' } } } }, async () => ROWS.values());
    });
    expect((await get('/')).json).toEqual({ count: 2, rows: ROWS });
  });

  test('an onResponse hook reads the headers that went out', async () => {
    let read;
    const logged = new Promise((resolve) => (read = resolve));
    const { get } = await serveApp((app) => {
      app.addHook('onResponse', async (request, reply) => read(reply.getHeaders()));
      app.get('/', (request, reply) => {
        reply.header('set-cookie', 'a=1').header('set-cookie', 'b=2');
        request.negotiate({ languages: ['en'] });
        return reply.header('vary', 'Origin').send(ROWS);
      });
    });
    const { headers } = await get('/');
    expect(headers['set-cookie']).toEqual(['a=1', 'b=2']);
    const { vary, 'content-type': type } = await logged;
    expect([vary, type]).toEqual([headers.vary, headers['content-type']]);
  });

  if (name !== 'Fastify 5') return;

  test.each([
    ['a stream', stalled],
    ['an iterator', iterator],
  ])('%s that comes after handlerTimeout is closed', async (_, sourceOf) => {
    const source = sourceOf();
    const { get } = await serveApp((app) =>
      app.get('/', { handlerTimeout: 10 }, async (request, reply) => {
        await once(reply.raw, 'finish');
        reply.send(source);
      }),
    );
    expect((await get('/')).status).toBe(503);
    await source.released;
  });

  test("a first row that comes while handlerTimeout's answer is on its way is dropped", async () => {
    const source = stalled([]);
    const statuses = [];
    const { get } = await serveApp((app) => {
      app.addHook('onSend', async (request, reply) => {
        statuses.push(reply.statusCode);
        source.write(ROWS[0]);
        await wait(30);
      });
      app.get('/', { handlerTimeout: 10 }, async () => source);
    });
    expect((await get('/')).json.code).toBe('FST_ERR_HANDLER_TIMEOUT');
    await source.released;
    expect(statuses).toEqual([503]);
  });
});
