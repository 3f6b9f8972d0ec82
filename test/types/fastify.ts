import byDefault, { negotiation } from '@conneg/fastify';
import fastify from 'fastify';
import { typeOf } from './expect.js';

const app = fastify();
app.register(byDefault);
app.register(negotiation, {
  hook: 'preHandler',
  onRefusal: (refusal, _request, reply) => reply.code(refusal.status).send(),
});

app.get('/', { config: { negotiation: { types: ['json'] } } }, async (request, reply) => {
  typeOf(request.negotiate(['json', 'html'])?.type).is<'json' | 'html' | undefined>();
  return reply.code(201).respondWith({ json: () => ({}) });
});

// @ts-expect-error Offers are a list.
app.get('/', { config: { negotiation: { types: 'json' } } }, () => '');

const http2 = fastify({ http2: true });
http2.register(negotiation);
http2.get('/', (_request, reply) => reply.sendNegotiated({}));
