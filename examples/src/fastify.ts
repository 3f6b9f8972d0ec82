import { negotiation, problems } from '@conneg/fastify';
import fastify from 'fastify';
import { asCsv, asHtml, greetings, planets } from './planets.js';

export const app = fastify();
app.register(negotiation).register(problems);

// Only the chosen handler runs. Content-Type, Vary and the 406 are taken care of.
app.get('/planets', (_request, reply) =>
  reply.respondWith({ json: () => planets, html: asHtml, csv: asCsv }),
);

// Or ask, and answer by yourself.
app.get('/greeting', (request, reply) => {
  const choice = request.negotiate({ languages: ['en', 'de', 'ja'] });
  if (!choice) return; // The refusal has been sent.
  reply.header('Content-Language', choice.language).send(greetings[choice.language]);
});

// Offers on the route are checked before the body is read and the handler runs.
app.post(
  '/echo',
  { config: { negotiation: { types: ['json'], consumes: ['json'] } } },
  (request, reply) => reply.sendNegotiated(request.body),
);

// Unknown routes and errors become JSON, HTML or text too.
app.get('/pluto', (_request, reply) =>
  reply.sendProblem({ status: 410, detail: 'Pluto is a dwarf planet.' }),
);
