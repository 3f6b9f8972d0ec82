import byDefault, { negotiation } from '@conneg/fastify';
// It declares a `RouteOptions` in Fastify's module, where conneg's declarations are too.
import '@fastify/compress';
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

const api = { automatic: true, openapi: true, types: ['json', 'csv'] } as const;
const translated = { languages: ['en', 'de'] } as const;
app.register(negotiation, api);

app.get('/', { config: { negotiation: translated } }, (request, reply) => {
  typeOf(request.negotiate(api)?.type).is<'json' | 'csv' | undefined>();
  typeOf(request.negotiate(translated)?.language).is<'en' | 'de' | undefined>();
  return reply.respondWith({ csv: ({ type }) => typeOf(type).is<'csv'>() }).header('a', 'b');
});

// @ts-expect-error Offers are a list.
app.get('/', { config: { negotiation: { types: 'json' } } }, () => '');

const http2 = fastify({ http2: true });
http2.register(negotiation);
http2.get('/', (_request, reply) => reply.sendNegotiated({}));

app.get('/', (_request, reply) => reply.sendNegotiated([], { filename: 'moons', types: ['csv'] }));
