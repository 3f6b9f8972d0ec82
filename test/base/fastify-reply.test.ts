// Fastify's lifecycle, beside conneg's guard of the reply.
import fastify5Static from '@fastify/static';
import fastify5 from 'fastify';
import fastify4 from 'fastify4';
import fastify4Static from 'fastify4-static';
import { negotiation } from '@conneg/fastify';
import { tick } from '../support/applications';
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

  if (name === 'Fastify 5') {
    /** The time runs out only once the route has done all that it can, however slow the machine. */
    async function getInNoTime(accept, elapsedTime = 0) {
      let runOut;
      app.addHook('onRequest', async (request, reply) => {
        Object.defineProperty(reply, 'elapsedTime', { get: () => elapsedTime });
        setImmediate(runOut);
      });
      await app.ready();
      jest.useFakeTimers({ doNotFake: ['nextTick', 'setImmediate', 'queueMicrotask'] });
      const answer = Promise.resolve(get(accept));
      await new Promise((resolve) => (runOut = resolve));
      elapsedTime = Infinity;
      jest.runOnlyPendingTimers();
      jest.useRealTimers();
      return answer;
    }

    test.each([
      ['automatic', () => [1]],
      ['a bare return', async (request, reply) => void reply.sendNegotiated([1])],
    ])('handlerTimeout ends a serializer that never does, under %s', async (_, handler) => {
      const serializers = { csv: () => new Promise(() => undefined) };
      const config = { negotiation: { automatic: true, serializers } };
      app.get('/', { handlerTimeout: 50, config }, handler);
      expect((await getInNoTime('text/csv')).json().code).toBe('FST_ERR_HANDLER_TIMEOUT');
    });

    test('a bare return just before handlerTimeout is no empty success', async () => {
      app.get('/', { handlerTimeout: 50 }, async (request, reply) => {
        reply.respondWith({ csv: () => new Promise(() => undefined) });
      });
      expect((await getInNoTime('*/*', 49)).json().code).toBe('FST_ERR_HANDLER_TIMEOUT');
    });

    test('handlerTimeout ends a handler that never gives its body', async () => {
      app.get('/', { handlerTimeout: 20 }, async (request, reply) =>
        reply.respondWith({ csv: () => new Promise(() => undefined) }),
      );
      expect((await get()).json().code).toBe('FST_ERR_HANDLER_TIMEOUT');
    });
  }
});
