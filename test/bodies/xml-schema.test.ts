// XML that a schema types, in whole programs.
import { negotiation } from '@conneg/fastify';
import { xml } from '@conneg/formats/xml';
import fastify5 from 'fastify';
import fastify4 from 'fastify4';
import { inAdapters, useServers } from './servers';

const TYPE = 'application/xml';
const tag = { type: 'array', items: { type: 'string' } };
const schema = { type: 'object', properties: { count: { type: 'integer' }, tag } };
const MOON = '<moon><count>2</count><tag>007</tag></moon>';
const ROW = { count: 2, tag: ['007'] };

inAdapters(/./, (serve) => {
  test("a route's schema takes effect under an outer xml()", async () => {
    const { post } = await serve({
      app: { formats: [xml()] },
      route: { formats: [xml({ schema })] },
    });
    expect((await post(TYPE, `<moons>${MOON}</moons>`)).json).toEqual({ body: [ROW] });
    expect((await post(TYPE, '<moon>\n<count>x</count></moon>')).json).toMatchObject({
      status: 400,
      errors: [{ line: 2, column: 'count' }],
    });
  });
});

describe.each(Object.entries({ fastify4, fastify5 }))('%s', (_, fastify) => {
  const start = useServers();

  test("the route's body schema serves without the option", async () => {
    const app = fastify({ ajv: { customOptions: { coerceTypes: false } } });
    await app.register(negotiation, { formats: [xml()] });
    app.addSchema({ $id: 'moon', ...schema });
    const one = { $ref: 'moon#' };
    app.post('/', { schema: { body: { type: 'array', items: one } } }, ({ body }) => body);
    app.post('/one', { schema: { body: one } }, ({ body }) => body);
    const { post } = await start(app);
    expect((await post(TYPE, `<moons>${MOON}</moons>`)).json).toEqual([ROW]);
    expect((await post(TYPE, '<moons/>')).json).toEqual([]);
    expect((await post(TYPE, MOON, {}, '/one')).json).toEqual(ROW);
    expect((await post(TYPE, '<moon/>', {}, '/one')).json).toEqual({});
  });
});
