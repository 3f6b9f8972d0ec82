import fastify5 from 'fastify';
import fastify4 from 'fastify4';
import { negotiation, problems } from '@conneg/fastify';
import { AUTOMATIC, CSV, each, expectShown, ROWS, servers, YAML } from '../support/fixtures';

const USER = { name: 'Ada', password: 'secret' };
const having = (...names) => ({
  type: 'object',
  properties: Object.fromEntries(names.map((name) => [name, { type: 'string' }])),
});
const responding = (schema) => ({ schema: { response: { 200: schema } } });
const byType = (schemas) =>
  responding({
    content: Object.fromEntries(
      Object.entries(schemas).map(([type, schema]) => [type, { schema }]),
    ),
  });
const adding = (step) => async (request, reply, value) => [...value, step];

describe.each([
  ['Fastify 4', fastify4],
  ['Fastify 5', fastify5],
])('%s', (_, fastify) => {
  const serve = servers();
  let logged;
  beforeEach(() => (logged = []));
  const create = () =>
    fastify({ logger: { level: 'warn', stream: { write: (line) => logged.push(line) } } });
  async function automatic(addRoutes, options = AUTOMATIC) {
    const app = create();
    await app.register(negotiation, options);
    await addRoutes(app);
    return serve(app);
  }

  test('automatic takes what is returned or sent, with one pass through onSend', async () => {
    const routes = {
      '/returned': () => ROWS,
      '/resolved': async () => ROWS,
      '/sent': (request, reply) => void reply.send(ROWS),
      '/sent-and-returned': async (request, reply) => reply.send(ROWS),
      '/awaited': async (request, reply) => void (await reply.send(ROWS)),
      '/later': (request, reply) => void setImmediate(() => reply.send(ROWS)),
    };
    const onSend = jest.fn(async () => void (await new Promise(setImmediate)));
    const client = await automatic((app) => {
      app.addHook('onSend', onSend);
      for (const [path, handler] of Object.entries(routes)) app.get(path, handler);
      app.get(
        '/hook',
        { preHandler: async (request, reply) => reply.send(ROWS) },
        () => 'the route',
      );
    });
    const paths = [...Object.keys(routes), '/hook'];
    for (const path of paths) await expectShown(client, path, ROWS);
    expect(onSend).toHaveBeenCalledTimes(paths.length * 2);
    expect(logged).toEqual([]);
  });

  test("another type, a reply's own serializer and the 404 are left alone", async () => {
    const client = await automatic((app) => {
      app.get('/typed', (request, reply) => reply.type('application/geo+json').send(ROWS));
      app.get('/own', (request, reply) =>
        reply.serializer(({ name }) => JSON.stringify({ name })).send(USER),
      );
    });
    await client
      .get('/typed')
      .set(CSV)
      .expect(200, ROWS)
      .expect('Content-Type', /geo\+json/);
    expect(String((await client.get('/own').set(YAML).responseType('blob')).body)).toBe(
      '{"name":"Ada"}',
    );
    await client
      .get('/none')
      .set(CSV)
      .expect(404, /Not Found/);
    await client.post('/none').accept('png').expect(404);
  });

  test('setReplySerializer hides fields from each format', async () => {
    const client = await automatic((app) => {
      app.setReplySerializer(({ name }) => JSON.stringify({ name }));
      app.get('/', () => USER);
      app.get('/explicit', (request, reply) => reply.sendNegotiated(USER));
    });
    await expectShown(client, '/', { name: 'Ada' });
    await expectShown(client, '/explicit', { name: 'Ada' });
  });

  test("a reply's own serializer hides fields from sendNegotiated, once", async () => {
    const serializer = ({ name }) => JSON.stringify({ name });
    const client = await automatic((app) => {
      app.get('/', (request, reply) => reply.serializer(serializer).sendNegotiated(USER));
    });
    await expectShown(client, '/', { name: 'Ada' });
  });

  test('schemas hide fields from each format', async () => {
    const client = await automatic((app) => {
      app.get('/', responding(having('name')), () => USER);
      app.get(
        '/json',
        byType({ 'application/json': having('name'), 'text/html': having('password') }),
        () => USER,
      );
      app.get(
        '/other',
        byType({ 'application/xml': having('name'), 'text/csv': { type: 'string' } }),
        () => USER,
      );
      app.get(
        '/differ',
        byType({ 'application/xml': having('name'), 'text/html': having('password') }),
        () => USER,
      );
      app.get('/rows', responding({ type: 'array', items: having('name') }), () => each([USER]));
    });
    for (const path of ['/', '/json', '/other']) await expectShown(client, path, { name: 'Ada' });
    await client.get('/rows').expect(200, [{ name: 'Ada' }]);
    await client.get('/differ').set(YAML).expect(500);
  });

  test('each preSerialization hook runs once and in order, before the plugin or after', async () => {
    const app = create().addHook('preSerialization', adding('before'));
    await app.register(negotiation, AUTOMATIC);
    app.addHook('preSerialization', adding('after'));
    app.get('/', { preSerialization: adding('route') }, () => []);
    app.get('/explicit', { preSerialization: adding('route') }, (request, reply) =>
      reply.sendNegotiated([]),
    );
    const client = await serve(app);
    await expectShown(client, '/', ['before', 'after', 'route']);
    await expectShown(client, '/explicit', ['before', 'after', 'route']);
  });

  test('hooks get an async iterable as an array, before the plugin or after', async () => {
    // Under automatic, a hook that is ahead of the plugin also sees what the route gave.
    const before = async (request, reply, value) =>
      Array.isArray(value) ? [...value, 'before'] : value;
    const app = create().addHook('preSerialization', before);
    await app.register(negotiation, AUTOMATIC);
    app.get('/', { preSerialization: adding('route') }, () => each(['row']));
    app.get('/explicit', { preSerialization: adding('route') }, (request, reply) =>
      reply.sendNegotiated(each(['row'])),
    );
    const client = await serve(app);
    await client.get('/explicit').expect(200, ['row', 'before', 'route']);
    await client.get('/').expect(200, ['row', 'before', 'route']);
  });

  test('a failing hook reaches the error handler, whose body is negotiated', async () => {
    const client = await automatic((app) => {
      app.setErrorHandler((error, request, reply) =>
        reply.code(500).send({ caught: error.message }),
      );
      const preSerialization = async (request, reply, value) =>
        value.caught ? value : Promise.reject(new Error('hook'));
      app.get('/', { preSerialization }, () => ROWS);
      app.get('/thrown', () => Promise.reject(new Error('route')));
    });
    await expectShown(client, '/thrown', { caught: 'route' }, 500);
    await client.get('/').expect(500, { caught: 'hook' });
    await client.get('/').set(CSV).expect(500, { caught: 'hook' });
  });

  test("a POST is checked against its route's serializers", async () => {
    const client = await automatic((app) => {
      app.post(
        '/more',
        { config: { negotiation: { serializers: { txt: () => 'text' } } } },
        () => ROWS,
      );
      app.post('/off', { config: { negotiation: { automatic: false } } }, () => 'run');
    });
    await client.post('/more').accept('text/plain').expect(200, 'text');
    await client.post('/off').accept('png').expect(200, 'run');
  });

  test('problems are not serialized', async () => {
    const client = await automatic(async (app) => {
      await app.register(problems);
      app.post('/', { schema: { body: having('name') } }, () => ROWS);
    });
    await client
      .post('/')
      .set(CSV)
      .send([])
      .expect(400)
      .expect('Content-Type', /problem\+json/);
  });
});
