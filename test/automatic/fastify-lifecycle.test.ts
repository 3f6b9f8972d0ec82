// Serializers and hooks beside `automatic`: in which order they run, and what happens if one fails.
import { Readable, Transform } from 'node:stream';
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

  describe.each([
    ['throws', fail],
    ['rejects at once', async () => fail()],
  ])('a serializer that %s', (_, csv) => {
    test.each([
      ['automatic', { automatic: true, serializers: { csv } }, (reply) => reply.send({})],
      ['a mount', { serializers: { csv } }, (reply) => reply.sendNegotiated({})],
      ['a call', {}, (reply) => reply.sendNegotiated({}, { serializers: { csv } })],
    ])('under %s reaches the error handler, and nothing else answers', async (_, options, send) => {
      await app.register(negotiation, options);
      app.setErrorHandler(async (error, request, reply) => {
        await tick();
        reply.code(500);
        return error.message;
      });
      // As under a tracing library, a few promises lie between the call and Fastify.
      const answer = async (request, reply) => {
        send(reply);
        for (let step = 0; step < 10; step++) await undefined;
      };
      app.get('/', answer).get('/hook', { preHandler: answer }, route);
      expect(await get()).toEqual([500, 'broken']);
      expect(await get('/hook')).toEqual([500, 'broken']);
      expect(route).not.toHaveBeenCalled();
    });
  });

  test('a status that is set after the send does not cost a slow serializer its body', async () => {
    const csv = () => tick().then(() => 'late');
    await app.register(negotiation, { automatic: true, serializers: { csv } });
    app.get('/', async (request, reply) => void reply.send({}).code(404));
    expect((await get())[1]).toBe('late');
  });

  test('a hook that is ahead of automatic gets rows once, as an array', async () => {
    const envelope = jest.fn(async (request, reply, data) => ({ data }));
    await app.register(problems);
    app.addHook('preSerialization', envelope);
    app.get('/', { config: { negotiation: { automatic: true, serializers } } }, () => users());
    expect(await get()).toEqual([200, 'csv: {"data":[{"name":"Ada","password":"secret"}]}']);
    expect(envelope).toHaveBeenCalledTimes(1);
  });

  const toText = () =>
    new Transform({
      writableObjectMode: true,
      transform: (row, _, done) => done(null, JSON.stringify(row)),
    });

  test.each([
    ['next', users, async (rows) => JSON.stringify((await rows.next()).value)],
    ['pipe', () => Readable.from(users()), (rows) => rows.pipe(toText())],
  ])('setReplySerializer hides fields from rows that are read by %s', async (_, rows, csv) => {
    app.setReplySerializer((value) => JSON.stringify(value, ['name']));
    await app.register(negotiation, { serializers: { csv } });
    app.get('/', (request, reply) => reply.sendNegotiated(rows()));
    expect(await get()).toEqual([200, '{"name":"Ada"}']);
  });
});
