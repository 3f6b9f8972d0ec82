// What happens in which order: hooks that are added late, and responses that fail on their way.
import { Readable } from 'node:stream';
import fastify5 from 'fastify';
import fastify4 from 'fastify4';
import { negotiation, problems } from '@conneg/fastify';
import { tick } from '../support/applications';

async function* users() {
  yield { name: 'Ada', password: 'secret' };
}
const fail = () => {
  throw new Error('broken');
};
const serializers = { csv: (value) => `csv: ${JSON.stringify(value)}` };

describe.each([
  ['Fastify 4', fastify4],
  ['Fastify 5', fastify5],
])('%s', (_, fastify) => {
  let app;
  const route = jest.fn(() => 'the route');
  beforeEach(() => {
    app = fastify();
    route.mockClear();
  });
  afterEach(() => app.close());
  const get = async (url = '/') => {
    const { statusCode, body } = await app.inject({ url, headers: { accept: 'text/csv' } });
    return [statusCode, body];
  };

  test("a hook's answer stops the route, though it has lost its type", async () => {
    await app.register(negotiation, { serializers });
    app.addHook('onSend', (request, reply, payload, done) => {
      reply.code(304).removeHeader('content-type');
      setImmediate(done, null, null);
    });
    app.get('/', { preHandler: async (request, reply) => void reply.sendNegotiated({}) }, route);
    expect(await get()).toEqual([304, '']);
    expect(route).not.toHaveBeenCalled();
  });

  test('an onError hook that throws leaves the error handler its reply', async () => {
    app.addHook('onError', fail);
    await app.register(negotiation, { serializers: { csv: fail } });
    app.setErrorHandler(async (error, request, reply) => {
      reply.code(500);
      await tick();
      return error.message;
    });
    app.get('/', (request, reply) => void reply.sendNegotiated({}));
    expect(await get()).toEqual([500, 'broken']);
  });

  test('problems answers though an onSend hook fails, and an onError hook after it', async () => {
    app.addHook('onError', fail);
    await app.register(problems).register(negotiation, { serializers: { csv: async () => 'a' } });
    app.addHook('onSend', async (request, reply) =>
      reply.statusCode === 200 ? fail() : undefined,
    );
    app.get('/', (request, reply) => void reply.sendNegotiated({}));
    expect((await get())[0]).toBe(500);
  });

  test('a call that comes while a response is on its way leaves that as it is', async () => {
    const rows = Readable.from(users());
    await app.register(negotiation, { serializers });
    app.addHook('onSend', async () => void (await tick()));
    app.get('/', async (request, reply) => {
      reply.sendProblem({ status: 409 });
      return reply.sendNegotiated(rows);
    });
    const { statusCode, headers } = await app.inject({ url: '/' });
    expect([statusCode, headers['content-type']]).toEqual([409, 'application/problem+json']);
    expect(rows.destroyed).toBe(true);
  });

  test('options that a later onRoute hook gives to a route are heeded', async () => {
    await app.register(negotiation);
    app.addHook('onRoute', (options) => {
      options.config = { negotiation: { types: ['json'] } };
    });
    app.get('/', route);
    expect((await get())[0]).toBe(406);
  });

  test('a mistake in such options fails ready()', async () => {
    await app.register(negotiation);
    app.addHook('onRoute', (options) => {
      options.config = { negotiation: { typs: ['json'] } };
    });
    await expect(app.get('/', route).ready()).rejects.toThrow(/typs/);
    app = fastify();
  });

  test("a 404 handler's options are heeded", async () => {
    await app.register(negotiation);
    app.setNotFoundHandler({ config: { negotiation: { serializers } } }, (request, reply) =>
      reply.code(404).sendNegotiated([]),
    );
    expect(await get()).toEqual([404, 'csv: []']);
  });

  test("an inner registration's hook serves routes that were declared before it loaded", async () => {
    await app.register(negotiation, { hook: 'preHandler' });
    app.register(async (child) => {
      child.register(negotiation, { hook: 'preParsing' });
      child.get('/', { config: { negotiation: { types: ['json'] } } }, route);
    });
    expect((await get())[0]).toBe(406);
  });
});
