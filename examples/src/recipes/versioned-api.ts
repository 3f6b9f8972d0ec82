// One URL, two versions. A client that names no version gets the first, so old clients keep working.
import { negotiation } from '@conneg/fastify';
import fastify from 'fastify';

const V1 = 'application/vnd.planets+json; version=1';
const V2 = 'application/vnd.planets+json; version=2';

export const app = fastify();
app.register(negotiation, { types: [{ value: V1, aliases: ['application/json'] }, V2] });

app.get('/mars', (_request, reply) =>
  reply.respondWith({
    [V1]: () => ({ name: 'Mars', moons: 2 }),
    [V2]: () => ({ name: 'Mars', moons: ['Phobos', 'Deimos'] }),
  }),
);
