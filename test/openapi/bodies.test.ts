import swagger5 from '@fastify/swagger';
import fastify5 from 'fastify';
import fastify4 from 'fastify4';
import swagger4 from 'fastify4-swagger';
import * as forFastify from '@conneg/fastify';
import { csv } from '@conneg/formats/csv';
import { yaml } from '@conneg/formats/yaml';

describe.each([
  ['Fastify 4', fastify4, swagger4],
  ['Fastify 5', fastify5, swagger5],
])('%s', (_, fastify, swagger) => {
  const { negotiation } = forFastify;
  const echo = ({ body }) => ({ body });
  const row = { type: 'object', required: ['a'], properties: { a: { type: 'integer' } } };
  const body = { type: 'array', items: row };

  test('OpenAPI lists the body types', async () => {
    const app = fastify();
    await app.register(swagger, { openapi: {} });
    await app.register(negotiation, { openapi: true, formats: [yaml(), csv({ read: false })] });
    const routes = {
      '/all': undefined,
      '/more': { formats: [csv()] },
      '/fewer': { consumes: ['application/yaml'] },
      '/unread': { read: false },
    };
    for (const [path, options] of Object.entries(routes)) {
      app.post(path, { schema: { body }, config: { negotiation: options } }, echo);
    }
    await app.ready();
    const { paths } = app.swagger();
    const typesOf = (path) => Object.keys(paths[path].post.requestBody.content);
    expect(Object.keys(routes).map(typesOf)).toEqual([
      ['application/json', 'application/yaml'],
      ['application/json', 'application/yaml', 'text/csv'],
      ['application/yaml'],
      ['application/json'],
    ]);
  });
});
