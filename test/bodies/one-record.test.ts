import { negotiation } from '@conneg/fastify';
import { ndjson } from '@conneg/formats/ndjson';
import fastify from 'fastify';

const ONE_LINE = { detail: 'This request takes one record. Send exactly one line.' };

test.each([
  ['object', '{"id":1}\n', 200, { id: 1 }],
  ['array', '{"id":1}\n', 200, [{ id: 1 }]],
  ['object', '{"id":1}\n{"id":2}\n', 400, ONE_LINE],
  ['object', '\n', 400, ONE_LINE],
])('in Fastify, NDJSON for an %s: %j gets %i', async (type, body, status, value) => {
  const app = fastify();
  await app.register(negotiation, { formats: [ndjson()] });
  app.put('/', { schema: { body: { type } } }, (request) => request.body);
  const headers = { 'content-type': 'application/x-ndjson' };
  const response = await app.inject({ method: 'PUT', url: '/', headers, body });
  expect([response.statusCode, response.json()]).toMatchObject([status, value]);
});
