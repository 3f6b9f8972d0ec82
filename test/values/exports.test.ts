// Long answers on real connections.
import { once } from 'node:events';
import { connect } from 'node:net';
import { csv } from '@conneg/formats/csv';
import { msgpack } from '@conneg/formats/msgpack';
import { ndjson } from '@conneg/formats/ndjson';
import { NODE, onAdapters, onEveryAdapter } from '../support/adapters';

const formats = [csv(), ndjson(), msgpack()];
const wait = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
const socketTo = (url) => connect(Number(new URL(url).port), new URL(url).hostname);

onEveryAdapter((serve) => {
  const serveRows = (rowsOf, options) =>
    serve((app) =>
      app
        .mount('negotiation', { formats })
        .route('/', (io) => io.sendNegotiated(rowsOf(), options)),
    );

  test.each(['application/json', 'text/csv', 'application/vnd.msgpack'])(
    'a source that is always ready lets the event loop turn, as %s',
    async (accept) => {
      let hasTurned = false;
      async function* untilTurn() {
        yield { id: 0 };
        setImmediate(() => (hasTurned = true));
        // Each row takes a millisecond, and all of them together do not fill one piece.
        for (let id = 0; id < 500 && !hasTurned; id++) {
          for (const now = Date.now(); Date.now() === now;);
          yield { id };
        }
        if (!hasTurned) throw new Error('The loop has not turned.');
      }
      const { get } = await serveRows(untilTurn);
      expect((await get('/', { accept })).status).toBe(200);
    },
  );

  test('a format that puts its own next() on the rows is not read past', async () => {
    const { serialize, ...format } = ndjson();
    const censor = (rows, ...rest) => {
      const iterator = rows[Symbol.asyncIterator]();
      const next = async () => ({ ...(await iterator.next()), value: 'hidden' });
      return serialize({ [Symbol.asyncIterator]: () => ({ ...iterator, next }) }, ...rest);
    };
    const { get } = await serve((app) =>
      app
        .mount('negotiation', { formats: [{ ...format, serialize: censor }] })
        .route('/', (io) => io.sendNegotiated(Array(20_000).fill({ secret: 1 }).values())),
    );
    const { text } = await get('/', { accept: 'application/x-ndjson' });
    expect(new Set(text.split('\n'))).toEqual(new Set(['"hidden"', '']));
  });

  test.each([
    ['application/x-ndjson', '{"id":1,"owner":{"name":"Io"}}'],
    ['text/csv', '1,Io'],
  ])('toJSON hides a field in each row of a long export, as %s', async (accept, line) => {
    const owner = { name: 'Io', secret: 1, toJSON: () => ({ name: 'Io' }) };
    const row = { secret: 1, toJSON: () => ({ id: 1, owner }) };
    const { get } = await serveRows(() => Array(20_000).fill(row).values());
    const lines = (await get('/', { accept })).text.trimEnd().split(/\r?\n/);
    expect(new Set(lines.slice(-20_000))).toEqual(new Set([line]));
  });

  test('a row that fails late closes its source, and the answer is not whole', async () => {
    let isClosed = false;
    async function* rows() {
      try {
        for (let id = 0; id < 20_000; id++) yield { id };
        for (;;) yield { toJSON: () => JSON.parse('{') };
      } finally {
        isClosed = true;
      }
    }
    const { get } = await serveRows(rows);
    await expect(get('/', { accept: 'application/x-ndjson' })).rejects.toThrow();
    expect(isClosed).toBe(true);
  });

  test('nginx is told not to hold back streamed NDJSON, and only that', async () => {
    const { get } = await serveRows(() => [{ id: 1 }].values());
    const buffering = async (accept) => (await get('/', { accept })).headers['x-accel-buffering'];
    expect(await buffering('application/x-ndjson')).toBe('no');
    expect(await buffering('text/csv')).toBeUndefined();
  });

  test.each([
    ['rows', 'text/csv', 'attachment; filename="rows.csv"'],
    ['rows', 'application/json', 'attachment; filename="rows.json"'],
    ['rows', 'application/x-ndjson', 'attachment; filename="rows.ndjson"'],
    ['rows', 'application/vnd.msgpack', 'attachment; filename="rows.msgpack"'],
    ['rows.CSV', 'text/csv', 'attachment; filename="rows.CSV"'],
    ['rows', 'image/png', undefined],
    [
      '../Mönde "1"\r\n\ud800',
      'text/csv',
      `attachment; filename=".._M_nde _1____.csv"; filename*=UTF-8''.._M%C3%B6nde%20%221%22___.csv`,
    ],
  ])('the filename %j, as %s, gives %s', async (filename, accept, disposition) => {
    const { get } = await serveRows(() => [{ id: 1 }], { filename });
    expect((await get('/', { accept })).headers['content-disposition']).toBe(disposition);
  });

  test('a download that fails is not saved as one', async () => {
    const { get } = await serveRows(() => Promise.reject(new Error('Gone.')), { filename: 'rows' });
    const { status, headers } = await get('/', { accept: 'text/csv' });
    expect([status, headers['content-disposition']]).toEqual([500, undefined]);
  });
});

onAdapters(NODE, (serve) => {
  const serveRows = (rowsOf) =>
    serve((app) =>
      app.mount('negotiation', { automatic: true, formats }).route('/', (io) => io.json(rowsOf())),
    );

  test('each of many pipelined exports is closed when their client leaves', async () => {
    const count = 15;
    const [opened, closed] = [[], []];
    const warned = jest.spyOn(process, 'emitWarning');
    const { url } = await serveRows(async function* () {
      opened.push(1);
      try {
        for (;;) yield (await wait(1), { text: 'x'.repeat(1000) });
      } finally {
        closed.push(1);
      }
    });
    const socket = socketTo(url);
    socket.write('GET / HTTP/1.1\r\nHost: localhost\r\nAccept: text/csv\r\n\r\n'.repeat(count));
    while (opened.length < count) await wait(5);
    socket.destroy();
    while (closed.length < count) await wait(5);
    expect(warned).not.toHaveBeenCalled();
  });

  test('in HTTP/1.0, an export that fails half way ends in a reset', async () => {
    let fail;
    const { url } = await serveRows(async function* () {
      yield { id: 1 };
      await new Promise((_, reject) => (fail = reject));
    });
    const socket = socketTo(url);
    socket.write('GET / HTTP/1.0\r\nAccept: text/csv\r\n\r\n');
    await once(socket, 'data');
    await wait(10);
    fail(new Error('The database has gone.'));
    await expect(once(socket.resume(), 'end')).rejects.toMatchObject({ code: 'ECONNRESET' });
  });
});
