// What Fastify hides by a schema or a hook stays hidden.
import { Readable } from 'node:stream';
import { csv } from '@conneg/formats/csv';
import { onAdapters } from '../support/adapters';

const VENDOR = 'application/vnd.acme.v1+json';
const USER = { name: 'Ada', password: 'secret' };
const NAME = { type: 'object', properties: { name: { type: 'string' } } };

async function* users() {
  yield USER;
}

onAdapters(/Fastify/, (serve) => {
  const serveApp = (options, Fastify) =>
    serve((app) => app.mount('negotiation', { automatic: true, ...options }).native({ Fastify }));

  test.each([
    ['an object', () => USER, NAME, { name: 'Ada' }],
    ['rows', users, { type: 'array', items: NAME }, [{ name: 'Ada' }]],
  ])('each JSON type gets its own schema, for %s', async (_, valueOf, schema, shown) => {
    const response = { 200: { content: { [VENDOR]: { schema } } } };
    const { get } = await serveApp({ types: [VENDOR] }, (app) => {
      app.get('/', { schema: { response } }, async () => valueOf());
      app.get(
        '/hooked',
        { schema: { response }, preSerialization: async (_, __, value) => value },
        async () => valueOf(),
      );
    });
    for (const path of ['/', '/hooked']) {
      expect(await get(path)).toMatchObject({ status: 200, type: VENDOR, json: shown });
    }
  });

  test.each([
    ['a generator', users],
    ['a stream', () => Readable.from([USER])],
  ])("a wildcard route's hook sees the rows of %s", async (_, rowsOf) => {
    const preSerialization = async (_, __, rows) => rows.map(({ name }) => ({ name }));
    const { get } = await serveApp({ formats: [csv()] }, (app) => {
      app.get('/users/*', { preSerialization }, async () => rowsOf());
      app.get('/files/*', async () => rowsOf());
    });
    expect((await get('/users/all')).json).toEqual([{ name: 'Ada' }]);
    expect((await get('/users/all', { accept: 'text/csv' })).text).toBe('name\nAda\n');
    // Its neighbour has no hook, and so still streams.
    expect((await get('/files/all')).headers['transfer-encoding']).toBe('chunked');
  });

  test('a hook and a schema see the rows of an envelope', async () => {
    const page = { type: 'object', properties: { data: { type: 'array', items: NAME } } };
    const preSerialization = async (_, __, { data }) => ({
      data: data.map(({ name }) => ({ name })),
    });
    const { get } = await serveApp({ formats: [csv({ rows: 'data' })] }, (app) => {
      app.get('/schema', { schema: { response: { 200: page } } }, async () => ({ data: users() }));
      app.get('/hook', { preSerialization }, async () => ({ data: users() }));
    });
    for (const path of ['/schema', '/hook']) {
      expect((await get(path)).json).toEqual({ data: [{ name: 'Ada' }] });
      expect((await get(path, { accept: 'text/csv' })).text).toBe('name\nAda\n');
    }
  });

  test('the response schema gives streamed CSV its columns', async () => {
    const owner = { anyOf: [{ $ref: 'person#' }, { type: 'null' }] };
    const items = { type: 'object', properties: { id: { type: 'integer' }, owner } };
    async function* slowly() {
      yield { id: 1, owner: null };
      await new Promise((resolve) => setTimeout(resolve, 150));
      yield { id: 2, owner: USER };
    }
    const { get } = await serveApp({ formats: [csv()] }, (app) => {
      app.addSchema({ $id: 'person', ...NAME });
      app.get('/', { schema: { response: { '2xx': { type: 'array', items } } } }, async () =>
        slowly(),
      );
    });
    expect((await get('/', { accept: 'text/csv' })).text).toBe('id,owner.name\n1,\n2,Ada\n');
  });
});
