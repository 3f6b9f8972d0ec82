// Where conneg must differ from the twin, and how.
import { each } from '../support/fixtures';
import { inEveryFramework } from '../support/frameworks';
import { toCsv, toCsvLater } from '../twin/rows';

const USER = { name: 'Ada' };
const AUTOMATIC = { automatic: true, serializers: { csv: toCsv } };
const CSV = { accept: 'text/csv' };
const JSON_TYPE = { accept: 'application/json' };
const BROWSER = { accept: 'text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8' };

const sending =
  (body, status = 200) =>
  (io) => (io.status(status), io.send(body));

/** A route that tags its value, and checks conditions against that tag itself. */
function tagged(io) {
  const { 'if-match': ifMatch, 'if-none-match': ifNoneMatch } = io.raw.req.headers;
  io.header('etag', '"v1"');
  if (ifMatch !== undefined && ifMatch !== '"v1"') return sending('stale', 412)(io);
  return ifNoneMatch === '"v1"' ? sending('', 304)(io) : io.send(USER);
}

inEveryFramework((serve) => {
  test('the default label of JSON loses its charset', async () => {
    const { get } = await serve({ app: AUTOMATIC, handler: sending(USER) });
    await get(JSON_TYPE).expect('Content-Type', 'application/json').expect('Vary', 'Accept');
  });

  test('dates, bytes and BigInts reach the serializer as they are', async () => {
    const value = { since: new Date(0), key: Buffer.from('ab'), ids: [9007199254740993n] };
    const csv = jest.fn(() => '');
    const { get } = await serve({
      app: { automatic: true, serializers: { csv } },
      handler: sending(value),
    });
    await get(CSV).expect(200);
    expect(csv.mock.calls[0][0]).toEqual(value);
  });

  test('so do the BigInts of rows', async () => {
    const handler = (io) => io.send(each([{ id: 9007199254740993n }]));
    const { get } = await serve({
      app: { automatic: true, serializers: { csv: toCsvLater } },
      handler,
    });
    await get(CSV).expect(200, '/0/id,9007199254740993');
    expect(() => JSON.stringify(1n)).toThrow();
  });

  test('a POST is not run and then refused for a mounted type that nothing makes', async () => {
    const handler = jest.fn(sending(USER, 201));
    const app = { automatic: true, types: ['json', 'html'] };
    const { request } = await serve({ app, handler });
    const { status } = await request('post', { accept: 'text/html' });
    expect([status, handler.mock.calls.length]).toEqual(status === 406 ? [406, 0] : [201, 1]);
  });

  describe("a route's own ETag", () => {
    const app = { automatic: true, serializers: { csv: toCsv, txt: toCsv } };
    const tagOf = async (answer) => (await answer.expect(200)).headers.etag;

    test('stays with JSON, and each other format has its own', async () => {
      const { get } = await serve({ app, handler: tagged });
      const tags = [];
      for (const headers of [JSON_TYPE, CSV, { accept: 'text/plain' }, CSV]) {
        tags.push(await tagOf(get(headers)));
      }
      expect(tags[0]).toBe('"v1"');
      expect(tags[1]).toMatch(/^"[^"]+"$/);
      expect(tags[3]).toBe(tags[1]);
      expect(new Set(tags).size).toBe(3);
    });

    test("does not give CSV the 304 of JSON's tag", async () => {
      const handler = (io) => (io.header('etag', '"v1"'), io.send(USER));
      const { get } = await serve({ app, handler });
      await get({ ...CSV, 'if-none-match': '"v1"' }).expect(200, '/name,Ada');
    });

    test("does not give JSON the 304 of CSV's tag", async () => {
      const { get } = await serve({ app, handler: tagged });
      await get({ ...JSON_TYPE, 'if-none-match': await tagOf(get(CSV)) }).expect(200, USER);
    });

    test("satisfies the route's If-Match in any format", async () => {
      const { get, request } = await serve({ app, handler: tagged });
      const tag = await tagOf(get(CSV));
      await request('put', { ...CSV, 'if-match': tag }).expect(200);
      await request('put', { ...JSON_TYPE, 'if-match': tag }).expect(200);
      await request('put', { ...CSV, 'if-match': tag.replace('v1', 'v0') }).expect(412);
    });

    test("gives the route's own 304 a Vary", async () => {
      const { get } = await serve({ app, handler: tagged });
      await get({ ...JSON_TYPE, 'if-none-match': '"v1"' })
        .expect(304)
        .expect('Vary', 'Accept');
    });
  });

  test('an error takes the type that a success would have had', async () => {
    const types = ['json', { value: 'xml', quality: 0.8 }];
    const app = { automatic: true, types, serializers: { xml: () => '<user/>' } };
    for (const status of [200, 400]) {
      const { get } = await serve({ app, handler: sending(USER, status) });
      await get(BROWSER).expect(status, USER);
      await get({ accept: 'application/xml' }).expect(status).expect('Content-Type', /xml/);
    }
  });

  test.each(['send', 'sendNegotiated'])(
    'a serializer that never reads its iterable is an error (%s)',
    async (method) => {
      const handler = (io) => io[method](each([USER]));
      const app = { automatic: true, serializers: { csv: (value) => JSON.stringify(value) } };
      const { get, errors } = await serve({ app, handler });
      await get(CSV).expect(500);
      expect(errors[0].message).toMatch(/iterable/);
    },
  );

  test("a mounted +yaml type is made by the suffix's serializer", async () => {
    const type = 'application/vnd.user+yaml';
    const app = { automatic: true, types: ['json', type], serializers: { yaml: () => 'a: 1' } };
    const { url } = await serve({ app, handler: sending(USER) });
    const response = await fetch(url, { headers: { accept: type } });
    expect(response.headers.get('content-type')).toContain(type);
    expect(await response.text()).toBe('a: 1');
  });

  /** A mistake is found at set-up where the framework allows, or else at the first request. */
  async function mistakeOf(application, ask) {
    const served = await serve(application).catch((error) => error);
    if (served.message) return served.message;
    await ask(served).expect(500);
    return served.errors[0].message;
  }

  test('a mounted +yaml type that nothing makes is a mistake', async () => {
    const type = 'application/vnd.user+yaml';
    const app = { automatic: true, types: ['json', type] };
    const ask = ({ get }) => get({ accept: type });
    expect(await mistakeOf({ app, handler: sending(USER) }, ask)).toContain(type);
  });
});
