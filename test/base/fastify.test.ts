// What only Fastify has: scopes, hooks, schemas and HTTP/2.
import { once } from 'node:events';
import { connect } from 'node:http2';
import { PassThrough } from 'node:stream';
import fastify5 from 'fastify';
import fastify4 from 'fastify4';
import negotiation from '@conneg/fastify';
import { servers } from '../support/fixtures';

const serve = servers();

describe.each([
  ['Fastify 4', fastify4],
  ['Fastify 5', fastify5],
])('%s', (_, fastify) => {
  let app;
  afterEach(() => app.close());
  const get = (url, accept = '*/*') =>
    app.inject({ url, headers: { accept, 'accept-language': 'de' } });
  const echo = async (request) => ({ ...request.negotiate() });

  test('a child scope adds to its parent, and leaves its siblings alone', async () => {
    app = fastify().register(negotiation, { languages: ['en', 'de'] });
    app.register(async (child) =>
      child.register(negotiation, { types: ['csv'] }).get('/child', echo),
    );
    app.get('/parent', echo);
    expect((await get('/child')).json()).toMatchObject({ type: 'csv', language: 'de' });
    expect((await get('/child', 'x/y')).statusCode).toBe(406);
    expect((await get('/parent', 'x/y')).json()).toMatchObject({
      language: 'de',
      vary: ['Accept-Language'],
    });
  });

  test('a registration in a child scope stays there', async () => {
    app = fastify().register(async (child) => child.register(negotiation, { types: ['csv'] }), {
      prefix: '/c',
    });
    app.get('/', async (request) => typeof request.negotiate);
    expect((await get('/', 'x/y')).body).toBe('undefined');
  });

  test('a route declared before the plugin has loaded still gets its offers', async () => {
    app = fastify().register(negotiation);
    app.get('/', { config: { negotiation: { types: ['csv'] } } }, echo);
    expect((await get('/', 'x/y')).statusCode).toBe(406);
  });

  test.each([
    [undefined, 406],
    ['preHandler', 400],
  ])('with hook %s, it comes after onRequest, and a bad body gets %d', async (hook, status) => {
    app = fastify().register(negotiation, { types: ['json'], hook });
    app.addHook(
      'onRequest',
      async (request, reply) => request.headers.authorization ?? reply.code(401).send(),
    );
    app.post('/', echo);
    const headers = { accept: 'x/y', 'content-type': 'application/json' };
    const post = (more, body) =>
      app.inject({ method: 'POST', url: '/', headers: { ...headers, ...more }, body });
    expect((await post({}, '{')).statusCode).toBe(401);
    expect((await post({ authorization: 'x' }, '{')).statusCode).toBe(status);
    expect((await post({ authorization: 'x' }, '{}')).statusCode).toBe(406);
    expect((await get('/unknown', 'x/y')).statusCode).toBe(401);
  });

  test('an unknown route is left to the 404 handler', async () => {
    app = fastify().register(negotiation, { types: ['json'] });
    expect((await get('/unknown', 'x/y')).statusCode).toBe(404);
  });

  test('a refusal in an async hook keeps the handler from running', async () => {
    const handler = jest.fn();
    app = fastify().register(negotiation);
    app.addHook('onSend', async () => void (await new Promise(setImmediate)));
    app.get('/', { preHandler: async (request) => void request.negotiate(['json']) }, handler);
    expect((await get('/', 'x/y')).statusCode).toBe(406);
    expect(handler).not.toHaveBeenCalled();
  });

  test('an onSend hook that fails on a refusal reaches the error handler', async () => {
    app = fastify().register(negotiation);
    app.addHook('onSend', async (request, reply) =>
      reply.statusCode === 406 ? Promise.reject(new Error('hook')) : undefined,
    );
    app.setErrorHandler((error, request, reply) => void reply.code(503).send());
    app.get('/', async (request) => void request.negotiate(['json']));
    expect((await get('/', 'x/y')).statusCode).toBe(503);
  });

  test('works over HTTP/2', async () => {
    const stream = new PassThrough();
    app = fastify({ http2: true }).register(negotiation, { consumes: ['json'] });
    app.all('/', async (request, reply) =>
      reply.header('vary', 'Origin').respondWith({ json: () => [1], csv: () => stream }),
    );
    const session = connect(await app.listen({ port: 0, host: '127.0.0.1' }));
    const send = async (headers, body) => {
      const request = session.request({ ':path': '/', ...headers }, { endStream: !body });
      if (body) request.end(body);
      const [response] = await once(request, 'response');
      return { request: request.resume(), response };
    };
    try {
      expect((await send({})).response).toMatchObject({
        ':status': 200,
        vary: 'Origin, Accept',
        'content-type': 'application/json',
      });
      expect((await send({ accept: 'x/y' })).response[':status']).toBe(406);
      expect(
        (await send({ ':method': 'POST', 'content-type': 'text/plain' }, 'x')).response[':status'],
      ).toBe(415);

      stream.write('start');
      const { request } = await send({ accept: 'text/csv' });
      stream.destroy(new Error('midway'));
      expect((await once(request, 'error'))[0].code).toBe('ERR_HTTP2_STREAM_ERROR');
    } finally {
      session.destroy();
    }
  });

  test('negotiate(options) gives the choice of the mount that has those options', async () => {
    const outer = { types: ['json', 'csv'], hook: 'preHandler', openapi: true };
    const inner = { types: ['csv'] };
    const handler = (request) => [request.negotiate(outer).type, request.negotiate(inner).type];
    app = fastify();
    await app.register(negotiation, outer);
    const client = await serve(app.get('/', { config: { negotiation: inner } }, handler));
    await client.get('/').expect(200, ['json', 'csv']);
  });
});
