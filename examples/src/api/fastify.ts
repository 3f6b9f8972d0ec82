import { negotiation, problems } from '@conneg/fastify';
import fastify, { type FastifyInstance } from 'fastify';
import { negotiationOptions, problemOptions } from './options.js';
import type { Products } from './products.js';
import { id, productSchema, upload } from './schemas.js';

const one = { schema: { response: { 200: productSchema } } };
const many = { schema: { response: { 200: { type: 'array', items: productSchema } } } };

export function createApp(products: Products): FastifyInstance {
  const app = fastify({ logger: { level: 'warn' } });
  app.register(negotiation, negotiationOptions).register(problems, problemOptions);

  app.get<{ Querystring: { after?: string } }>('/products', many, (request) =>
    products.after(id.parse(request.query.after)),
  );

  app.get('/products/export', many, () => products.cursor());

  app.get<{ Params: { id: string } }>('/products/:id', one, async (request, reply) => {
    const product = await products.find(id.parse(request.params.id));
    return product ?? reply.sendProblem({ status: 404, detail: 'There is no such product.' });
  });

  app.put('/products', (request) => products.save(upload.parse(request.body)));

  return app;
}
