// Fastify's schemas and hooks hold for each format.
import fastify5 from 'fastify';
import fastify4 from 'fastify4';
import { negotiation } from '@conneg/fastify';

const object = (...names) => ({
  schema: { type: 'object', properties: Object.fromEntries(names.map((name) => [name, {}])) },
});
const user = () => ({ name: 'a', email: 'b', password: 'c' });
const csv = (value) => Object.values(value).join();

describe.each([
  ['Fastify 4', fastify4],
  ['Fastify 5', fastify5],
])('%s', (_, fastify) => {
  let app;
  beforeEach(() => {
    app = fastify().register(negotiation, { serializers: { csv, xml: csv } });
  });
  afterEach(() => app.close());
  const get = (accept = '*/*', url = '/') => app.inject({ url, headers: { accept } });

  describe('schemas', () => {
    const withContent = (content, types) =>
      app.get(
        '/',
        { schema: { response: { 200: { content } } }, config: { negotiation: { types } } },
        async (request, reply) => reply.sendNegotiated(user()),
      );

    test('a type without one takes the only other', async () => {
      withContent({
        'application/xml': object('name'),
        'text/csv': { schema: { type: 'string' } },
      });
      expect((await get()).body).toBe('{"name":"a"}');
      expect((await get('text/csv')).body).toBe('a');
    });

    test('a type with its own takes that, and the others that of JSON', async () => {
      withContent({ 'application/xml': object('email'), 'application/json': object('name') });
      expect((await get('application/xml')).body).toBe('b');
      expect((await get('text/csv')).body).toBe('a');
    });

    test('parameters tell them apart, and a type that could be either fails', async () => {
      const [one, two] = ['application/json; v=1', 'application/json; v=2'];
      withContent({ [one]: object('name'), [two]: object('email') }, [one, two, 'csv']);
      expect((await get(one)).body).toBe('{"name":"a"}');
      expect((await get(two)).body).toBe('{"email":"b"}');
      expect((await get('text/csv')).json()).toMatchObject({
        statusCode: 500,
        message: expect.stringMatching(/none is for text\/csv/),
      });
    });

    test('a BigInt keeps its digits', async () => {
      const id = 12345678901234567891n;
      const schema = { type: 'object', properties: { id: { type: 'integer' }, note: {} } };
      const response = { 200: { content: { 'application/xml': { schema } } } };
      app.get('/', { schema: { response } }, async (request, reply) =>
        reply.sendNegotiated({ id, note: `"${id}` }),
      );
      expect((await get('text/csv')).body).toBe(`${id},"${id}`);
      expect((await get()).body).toBe(`{"id":${id},"note":"\\"${id}"}`);
    });
  });

  describe('preSerialization hooks', () => {
    test('run once for each type, before the schema', async () => {
      app.addHook('preSerialization', async (request, reply, { password, ...rest }) => ({
        ...rest,
        length: password.length,
      }));
      const preSerialization = (request, reply, data, done) => done(null, { data: csv(data) });
      app.get(
        '/',
        { preSerialization, schema: { response: { 200: object('data').schema } } },
        async (request, reply) => reply.sendNegotiated(user()),
      );
      expect((await get()).body).toBe('{"data":"a,b,1"}');
      expect((await get('text/csv')).body).toBe('a,b,1');
    });

    test('may fail', async () => {
      const preSerialization = async () => Promise.reject(new Error('hook'));
      app.get('/', { preSerialization }, async (request, reply) => reply.sendNegotiated({}));
      expect((await get('text/csv')).json()).toMatchObject({ statusCode: 500, message: 'hook' });
    });
  });
});

describe.each([
  ['Fastify 4', fastify4],
  ['Fastify 5', fastify5],
])('%s', (_, fastify) => {
  let app;
  afterEach(() => app.close());
  const get = (url, accept = '*/*') =>
    app.inject({ url, headers: { accept, 'accept-language': 'de' } });

  const schema = { type: 'object', properties: { name: { type: 'string' } } };

  test.each([
    ['a status', { 200: schema }],
    ['a class of status', { '2xx': schema }],
    [
      'a content type',
      {
        200: {
          content: { 'application/json': { schema }, 'text/csv': { schema: { type: 'string' } } },
        },
      },
    ],
  ])('a response schema for %s hides fields from every format', async (_, response) => {
    const user = { name: 'a', password: 'secret' };
    const serializers = { csv: (value) => Object.values(value).join() };
    app = fastify().register(negotiation, { serializers, types: ['json', 'csv', 'a/b+json'] });
    app.get('/send', { schema: { response } }, async (request, reply) =>
      reply.sendNegotiated(user),
    );
    app.get('/with', { schema: { response } }, async (request, reply) =>
      reply.respondWith({ 'a/b+json': () => user }),
    );
    expect((await get('/send')).body).toBe('{"name":"a"}');
    expect((await get('/send', 'text/csv')).body).toBe('a');
    expect((await get('/send', 'a/b+json')).body).toBe('{"name":"a"}');
    expect((await get('/with')).body).toBe('{"name":"a"}');
  });
});
