// Fastify's lifecycle, schemas and hooks, beside conneg's guard of the reply.
import fastify5Static from '@fastify/static';
import fastify5 from 'fastify';
import fastify4 from 'fastify4';
import fastify4Static from 'fastify4-static';
import { negotiation, problems } from '@conneg/fastify';
import { tick } from '../support/applications';

const object = (...names) => ({
  schema: { type: 'object', properties: Object.fromEntries(names.map((name) => [name, {}])) },
});
const user = () => ({ name: 'a', email: 'b', password: 'c' });
const csv = (value) => Object.values(value).join();

describe.each([
  ['Fastify 4', fastify4, fastify4Static],
  ['Fastify 5', fastify5, fastify5Static],
])('%s', (name, fastify, staticPlugin) => {
  let app;
  beforeEach(() => {
    app = fastify().register(negotiation, { serializers: { csv, xml: csv } });
  });
  afterEach(() => app.close());
  const get = (accept = '*/*', url = '/') => app.inject({ url, headers: { accept } });
  const slowly =
    (work) =>
    async (...given) =>
      tick().then(() => work(...given));

  describe('the reply', () => {
    test('can be sent with undefined after an await', async () => {
      app.get('/', async (request, reply) =>
        reply.respondWith({ json: slowly(() => void reply.code(204).send(undefined)) }),
      );
      expect((await get()).statusCode).toBe(204);
    });

    test.each([
      ['reply.sendFile()', (reply) => reply.sendFile('missing')],
      ['reply.callNotFound()', (reply) => reply.callNotFound()],
    ])('of %s for a missing file is a plain 404', async (_, send) => {
      app.register(staticPlugin, { root: __dirname, serve: false });
      app.addHook('preHandler', async () => undefined);
      const call = (reply) => reply.respondWith({ html: () => send(reply) });
      app.get('/', async (request, reply) => call(reply));
      app.get('/bare', async (request, reply) => void call(reply));
      for (const url of ['/', '/bare']) {
        const { statusCode, headers } = await get('*/*', url);
        expect([statusCode, headers['content-type']]).toEqual([
          404,
          'application/json; charset=utf-8',
        ]);
      }
    });

    test('is awaited until it is over, and is not sent before', async () => {
      const seen = [];
      app.get('/', async (request, reply) => {
        await reply.respondWith({ json: slowly(() => (seen.push(reply.sent), 1)) });
        seen.push(reply.raw.writableEnded);
      });
      await get().then(tick);
      expect(seen).toEqual([false, true]);
    });

    test.each([
      ['returns a value', () => 'secret'],
      ['throws', () => JSON.parse('{')],
    ])('of a refusal stands though the handler %s after it', async (_, goOn) => {
      app.addHook(
        'onSend',
        slowly(() => undefined),
      );
      app.get('/', async (request) => (request.negotiate(['json']), goOn()));
      app.get('/sync', (request) => (request.negotiate(['json']), goOn()));
      expect((await get('x/y')).json().status).toBe(406);
      expect((await get('x/y', '/sync')).json().status).toBe(406);
    });

    test('that fails in onSend reaches an error handler that throws again, and stops the route', async () => {
      const handler = jest.fn();
      app.addHook('onSend', async (request, reply) => {
        if (reply.statusCode === 401) throw Object.assign(new Error('hook'), { status: 502 });
      });
      app.setErrorHandler(async (error) => Promise.reject(error));
      const preHandler = async (request, reply) => void reply.code(401).sendNegotiated({});
      app.get('/', { preHandler }, handler);
      expect((await get()).json().message).toBe('hook');
      expect(handler).not.toHaveBeenCalled();
    });
  });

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

  describe('problems', () => {
    test('lists what failed validation, whatever the schema for its status', async () => {
      await app.register(problems);
      const body = { type: 'object', required: ['a/b'] };
      app.post('/', { schema: { body, response: { '4xx': object('x').schema } } }, () => '');
      const response = await app.inject({ method: 'POST', url: '/', body: {} });
      expect(response.json()).toMatchObject({
        status: 400,
        errors: [{ pointer: '#/a~1b', in: 'body', detail: expect.stringMatching(/required/) }],
      });
    });

    test("works alone, and shows the message of an error that takes the reply's status", async () => {
      app = fastify().register(problems);
      app.get('/', (request, reply) => reply.code(404).send(new Error('No such moon')));
      expect((await get()).json()).toMatchObject({ status: 404, detail: 'No such moon' });
    });

    test('says what to do about a 404 handler that is there already', async () => {
      app.setNotFoundHandler(() => '').register(problems);
      await expect(app.ready()).rejects.toThrow(/notFound: false/);
      app = fastify();
    });
  });

  if (name === 'Fastify 5') {
    test.each([
      ['automatic', () => [1]],
      ['a bare return', async (request, reply) => void reply.sendNegotiated([1])],
    ])('handlerTimeout ends a serializer that never does, under %s', async (_, handler) => {
      const serializers = { csv: () => new Promise(() => undefined) };
      const config = { negotiation: { automatic: true, serializers } };
      app.get('/', { handlerTimeout: 50, config }, handler);
      expect((await get('text/csv')).json().code).toBe('FST_ERR_HANDLER_TIMEOUT');
    });

    test('handlerTimeout ends a handler that never gives its body', async () => {
      app.get('/', { handlerTimeout: 20 }, async (request, reply) =>
        reply.respondWith({ csv: () => new Promise(() => undefined) }),
      );
      expect((await get()).json().code).toBe('FST_ERR_HANDLER_TIMEOUT');
    });
  }
});
