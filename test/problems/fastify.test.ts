import fastify5 from 'fastify';
import fastify4 from 'fastify4';
import { negotiation, problems } from '@conneg/fastify';

const object = (...names) => ({
  schema: { type: 'object', properties: Object.fromEntries(names.map((name) => [name, {}])) },
});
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
});
