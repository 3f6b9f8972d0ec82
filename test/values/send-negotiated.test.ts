import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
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

const app = { serializers };

inEveryFramework((serve) => {
  test.each(['sendNegotiated', 'send'])(
    '%s keeps to the type that negotiate() chose',
    async (method) => {
      const handler = (io) => {
        const choice = io.negotiate(['json', 'csv']);
        if (!choice) return;
        io.header('Content-Disposition', `attachment; filename="planets.${choice.type}"`);
        io.negotiate({ languages: ['en', 'de'] });
        return io[method](ROWS);
      };
      const { get } = await serve({ app: AUTOMATIC, handler });
      await get({ accept: 'application/yaml, text/csv;q=0.5', 'accept-language': 'de' })
        .expect(200, 'Earth\nMars\n')
        .expect('Content-Disposition', /planets\.csv/)
        .expect('Content-Language', 'de');
      await get(YAML).expect(406);
    },
  );

  test('it keeps to a type that came from the options of that call', async () => {
    const options = { types: ['csv', 'json'], fallback: true, override: { type: { query: 'as' } } };
    const { get } = await serve({
      app,
      handler: (io) => io.negotiate(options) && io.sendNegotiated(ROWS),
    });
    await get(YAML).expect(200, 'Earth\nMars\n');
    await get(CSV, '/r?as=json').expect(200, ROWS);
  });

  test('after a choice of a type that has no serializer, it offers those that have', async () => {
    const { get } = await serve({
      app,
      handler: (io) => io.negotiate(['html', 'csv']) && io.sendNegotiated(ROWS),
    });
    await get({ accept: 'text/html, */*;q=0.8' }).expect(200, ROWS);
  });

  test.each([
    ['a generator', () => each(ROWS), ROWS],
    ['an object stream', () => Readable.from(ROWS), ROWS],
    ['a promise of a generator', async () => each(ROWS), ROWS],
    ['an empty generator', () => each([]), []],
    ['strings and gaps', () => each(['a"', undefined, 1]), ['a"', null, 1]],
  ])('%s is a JSON array', async (_, make, array) => {
    const { get } = await serve({ app, handler: (io) => io.sendNegotiated(make()) });
    await get(JSON_TYPE)
      .expect(200, JSON.stringify(array))
      .expect('Content-Type', /^application\/json/);
  });

  test('another serializer gets the async iterable as it is', async () => {
    const rows = each(ROWS);
    const ndjson = jest.fn(serializers[NDJSON.accept]);
    const { url } = await serve({
      app: { serializers: { [NDJSON.accept]: ndjson } },
      handler: (io) => io.sendNegotiated(rows),
    });
    expect(await (await fetch(url, { headers: NDJSON })).text()).toBe(
      '{"name":"Earth"}\n{"name":"Mars"}\n',
    );
    expect(ndjson.mock.calls[0][0]).toBe(rows);
  });

  test('rows are made no faster than they are read, and end when the client leaves', async () => {
    const LIMIT = 2000;
    let made = 0;
    let onEnd;
    const ended = new Promise((resolve) => (onEnd = resolve));
    async function* rows() {
      try {
        for (; made < LIMIT; made++) yield 'x'.repeat(65_536);
      } finally {
        onEnd();
      }
    }
    const { url } = await serve({ app, handler: (io) => io.sendNegotiated(rows()) });
    const response = await fetch(url);
    for (let seen; seen !== made; await sleep(30)) seen = made;
    await response.body.cancel();
    await ended;
    expect(made).toBeLessThan(LIMIT / 2);
  });

  test('a failure before the first row is a 500, and a later one breaks the response off', async () => {
    async function* failingAfter(rows) {
      yield* rows;
      await sleep(10);
      throw new Error('lost');
    }
    const early = await serve({
      app,
      ownErrorHandler: true,
      handler: (io) => io.sendNegotiated(failingAfter([])),
    });
    await early.get().expect(500, { caught: 'lost' });
    const late = await serve({ app, handler: (io) => io.sendNegotiated(failingAfter(ROWS)) });
    await expect(fetch(late.url).then((response) => response.text())).rejects.toThrow();
  });

  test("a handler's choice.type is its key, however the mount spells it", async () => {
    const echo = ({ type }) => type;
    const handler = (io) => io.respondWith({ csv: echo, 'text/html': echo });
    const { get } = await serve({ route: { types: ['text/csv', 'html'] }, handler });
    await get(CSV).expect(200, 'csv');
    await get({ accept: 'text/html' }).expect(200, 'text/html');
  });

  test('a default key points to fallback', async () => {
    const handler = (io) => io.respondWith({ json: () => ROWS, default: () => ROWS });
    const { get } = await serve({ ownErrorHandler: true, handler });
    await get().expect(500, /no default handler.*fallback: true/);
  });

  test('NegotiationError has the types on offer', async () => {
    const route = {
      types: ['json', 'csv'],
      languages: ['en'],
      fallback: false,
      onRefusal: 'error',
    };
    const { get, errors } = await serve({ route, ownErrorHandler: true, handler: () => {} });
    await get(YAML).expect(406);
    await get({ 'accept-language': 'de' }).expect(406);
    expect(errors.map(({ types }) => types)).toEqual([['application/json', 'text/csv'], []]);
  });
});
