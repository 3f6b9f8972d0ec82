import swagger9 from '@fastify/swagger';
import fastify5 from 'fastify';
import fastify4 from 'fastify4';
import swagger8 from 'fastify4-swagger';
import negotiation from '@conneg/fastify';

const JSON_AND_CSV = ['application/json', 'text/csv'];
const serializers = { csv: (row) => Object.values(row).join() };
const user = () => ({
  type: 'object',
  required: ['name'],
  properties: { name: { type: 'string' } },
});
const handler = () => ({ name: 'Ada', password: 'secret' });
const offering = (options, schema?) => ({ config: { negotiation: options }, schema });

const contentOf = (operation, status = 200) => operation.responses[status].content;
const typesOf = (operation, status = 200) => Object.keys(contentOf(operation, status) ?? {});
const bodyTypesOf = (operation) => Object.keys(operation.requestBody?.content ?? {});

describe.each([
  ['Fastify 4 and swagger 8', fastify4, swagger8],
  ['Fastify 5 and swagger 9', fastify5, swagger9],
])('%s', (_, fastify, swagger) => {
  async function build(options, addRoutes, swaggerOptions = { openapi: {} }) {
    const app = fastify();
    await app.register(swagger, swaggerOptions);
    await app.register(negotiation, { openapi: true, ...options });
    await addRoutes(app);
    await app.ready();
    return { app, paths: JSON.parse(JSON.stringify(app.swagger().paths)) };
  }

  test('offers are the response types, with and without a schema', async () => {
    const options = { types: ['json', 'csv'] };
    const { paths } = await build({}, (app) => {
      app.get('/bare', offering(options), handler);
      app.get(
        '/typed',
        offering(options, { response: { 201: user(), 204: { type: 'null' } } }),
        handler,
      );
      app.get('/errors', offering(options, { response: { 404: user() } }), handler);
      app.get(
        '/variants',
        offering({
          variants: [
            { type: 'html', language: 'en' },
            { type: 'html', language: 'de' },
          ],
        }),
        handler,
      );
      app.get('/versioned', offering({ types: ['application/a+json; v=2'] }), handler);
      app.get('/plain', handler);
    });
    expect(typesOf(paths['/bare'].get)).toEqual(JSON_AND_CSV);
    expect(typesOf(paths['/errors'].get)).toEqual(JSON_AND_CSV);
    expect(contentOf(paths['/typed'].get, 201)).toEqual({
      'application/json': { schema: user() },
      'text/csv': { schema: user() },
    });
    expect(Object.keys(paths['/typed'].get.responses)).toEqual(['201', '204']);
    expect(typesOf(paths['/typed'].get, 204)).toEqual([]);
    expect(typesOf(paths['/variants'].get)).toEqual(['text/html']);
    expect(typesOf(paths['/versioned'].get)).toEqual([
      expect.stringMatching(/^application\/a\+json; ?v=2$/),
    ]);
    expect(paths['/plain'].get).toEqual({
      responses: { 200: { description: 'Default Response' } },
    });
  });

  test('serializers are the offers where no types are mounted', async () => {
    const shared = { response: { 200: user() } };
    const { paths } = await build({ automatic: true, serializers }, (app) => {
      app.get('/all', { schema: shared }, handler);
      app.get('/narrowed', offering({ types: ['csv'] }, shared), handler);
      app.get('/off', offering({ automatic: false }, shared), handler);
      app.get('/own', { schema: { ...shared, produces: ['image/png'] } }, handler);
    });
    expect(typesOf(paths['/all'].get)).toEqual(JSON_AND_CSV);
    expect(typesOf(paths['/narrowed'].get)).toEqual(['text/csv']);
    expect(typesOf(paths['/off'].get)).toEqual(['application/json']);
    expect(typesOf(paths['/own'].get)).toEqual(['image/png']);
    expect(Object.keys(shared)).toEqual(['response']);
  });

  test('serializers are not listed for a route that may never use them', async () => {
    const { app, paths } = await build({ serializers }, (app) => {
      app.get('/plain', { schema: { response: { 200: user() } } }, handler);
      app.get('/own', offering({ serializers }), (_, reply) => reply.sendNegotiated({}));
    });
    const { headers } = await app.inject({ url: '/plain', headers: { accept: 'text/csv' } });
    expect(headers['content-type']).toMatch(/^application\/json/);
    expect(typesOf(paths['/plain'].get)).toEqual(['application/json']);
    expect(typesOf(paths['/own'].get)).toEqual(JSON_AND_CSV);
  });

  test.each([
    ['text', { 200: { type: 'string' } }],
    ['a picture', { 200: { content: { 'image/png': { schema: { type: 'string' } } } } }],
    ['nothing', { 204: { type: 'object' }, 404: user() }],
  ])('automatic adds no format to a route that sends %s', async (_, response) => {
    const addRoutes = (app) => void app.get('/', { schema: { response } }, handler);
    const described = await build({ automatic: true, serializers }, addRoutes);
    expect(described.paths).toEqual((await build({ openapi: false }, addRoutes)).paths);
  });

  test('schemas by type are kept, and the other offers get that of JSON', async () => {
    const content = {
      'application/json': { schema: user() },
      'text/csv': { schema: { type: 'string' } },
    };
    const { paths } = await build({ types: ['json', 'csv', 'application/cbor'] }, (app) => {
      app.get('/', { schema: { response: { 200: { content } } } }, handler);
    });
    expect(contentOf(paths['/'].get)).toEqual({
      ...content,
      'application/cbor': { schema: user() },
    });
    expect(Object.keys(content)).toEqual(JSON_AND_CSV);
  });

  test('consumes gives the body types that pass every mount', async () => {
    const { paths } = await build({ consumes: ['json', 'text/*'] }, (app) => {
      app.post('/bare', handler);
      app.post('/user', { schema: { body: user() } }, handler);
      app.get('/bare', handler);
      app.put(
        '/typed',
        offering({ consumes: ['application/*', 'csv', 'png'] }, { body: user() }),
        handler,
      );
    });
    expect(bodyTypesOf(paths['/user'].post)).toEqual(['application/json', 'text/*']);
    expect(paths['/bare'].post.requestBody).toBeUndefined();
    expect(paths['/bare'].get.requestBody).toBeUndefined();
    expect(paths['/typed'].put.requestBody.content).toEqual({
      'application/json': { schema: user() },
      'text/csv': { schema: user() },
    });
  });

  test('Swagger 2 gets produces and consumes', async () => {
    const form = 'application/x-www-form-urlencoded';
    const addRoutes = (app) => {
      app.post('/bare', offering({ consumes: ['csv'] }), handler);
      app.post('/form', offering({ consumes: [form] }), handler);
      app.post(
        '/typed',
        offering({ consumes: ['json'] }, { body: user(), response: { 200: user() } }),
        handler,
      );
    };
    const { paths } = await build({ automatic: true, serializers }, addRoutes, { swagger: {} });
    expect(paths['/bare'].post).toMatchObject({ produces: JSON_AND_CSV, consumes: ['text/csv'] });
    expect(paths['/form'].post.consumes).toEqual([form]);
    expect(paths['/form'].post.parameters).toBeUndefined();
    expect(paths['/typed'].post).toMatchObject({
      produces: JSON_AND_CSV,
      consumes: ['application/json'],
      parameters: [{ in: 'body', schema: user() }],
      responses: { 200: { schema: user() } },
    });
  });

  test("the application's transforms still run", async () => {
    const tagged =
      (tag) =>
      ({ schema, url }) => ({ schema: { ...schema, tags: [tag] }, url: `/v1${url}` });
    const addRoutes = (app) => {
      app.get('/a', handler);
      app.get('/b', { config: { swaggerTransform: tagged('route') } }, handler);
      app.get('/hidden', { schema: { hide: true } }, handler);
    };
    const { paths } = await build({ automatic: true, serializers }, addRoutes, {
      openapi: {},
      transform: tagged('app'),
    });
    const summary = Object.entries(paths).map(([url, { get }]) => [url, get.tags, typesOf(get)]);
    expect(summary).toEqual([
      ['/v1/a', ['app'], JSON_AND_CSV],
      ['/v1/b', ['route'], JSON_AND_CSV],
    ]);
  });

  test('a transform from another schema language meets only its own schemas', async () => {
    class Foreign {
      toJsonSchema = user;
    }
    const transform = ({ schema: { body, response, ...rest }, url }) => ({
      url,
      schema: {
        ...rest,
        body: body?.toJsonSchema(),
        response: response && { 200: response[200].toJsonSchema() },
      },
    });
    const addRoutes = (app) => {
      app.setValidatorCompiler(() => () => true).setSerializerCompiler(() => JSON.stringify);
      app.post(
        '/typed',
        { schema: { body: new Foreign(), response: { 200: new Foreign() } } },
        handler,
      );
      app.post('/bare', handler);
    };
    const { paths } = await build({ automatic: true, serializers, consumes: ['csv'] }, addRoutes, {
      openapi: {},
      transform,
    });
    expect(typesOf(paths['/typed'].post)).toEqual(JSON_AND_CSV);
    expect(bodyTypesOf(paths['/typed'].post)).toEqual(['text/csv']);
    expect(typesOf(paths['/bare'].post)).toEqual([]);
  });

  test('an inner registration turns it on or off, before swagger or after', async () => {
    const app = fastify();
    await app.register(negotiation, { automatic: true, serializers });
    await app.register(swagger, { openapi: {} });
    app.get('/outer', handler);
    await app.register(async (api) => {
      await api.register(negotiation, { openapi: true });
      api.get('/on', handler);
      await api.register(async (inner) => {
        await inner.register(negotiation, { openapi: false });
        inner.get('/off', handler);
      });
    });
    await app.ready();
    const { paths } = app.swagger();
    expect(['/outer', '/on', '/off'].map((url) => typesOf(paths[url].get))).toEqual([
      [],
      JSON_AND_CSV,
      [],
    ]);
  });

  test('validation and serialization are as without it', async () => {
    async function responses(openapi) {
      const options = { openapi, automatic: true, serializers, consumes: ['json', 'text/plain'] };
      const { app } = await build(options, (app) => {
        app.post('/bare', (request) => ({
          body: request.body,
          schema: request.routeOptions.schema,
        }));
        app.post('/typed', { schema: { body: user(), response: { 200: user() } } }, handler);
        const content = { 'application/json': { schema: user() } };
        app.post('/content', { schema: { response: { 200: { content } } } }, handler);
      });
      const url = await app.listen({ port: 0, host: '127.0.0.1' });
      const all = [];
      for (const path of ['/bare', '/typed', '/content']) {
        for (const accept of JSON_AND_CSV) {
          for (const body of ['{"name":"Ada"}', '[1]']) {
            const headers = { accept, 'content-type': 'application/json', connection: 'close' };
            const response = await fetch(url + path, { method: 'POST', headers, body });
            all.push(`${response.status} ${await response.text()}`);
          }
        }
      }
      await app.close();
      return all;
    }
    const described = await responses(true);
    expect(described).toEqual(await responses(false));
    expect(described).toEqual(
      expect.arrayContaining(['200 {"body":[1]}', '200 Ada', expect.stringMatching(/^400/)]),
    );
    expect(described.join()).not.toContain('secret');
  });

  test('it is a boolean', async () => {
    await expect(build({ openapi: 'yes' }, () => {})).rejects.toThrow(
      'openapi must be true or false',
    );
  });
});
