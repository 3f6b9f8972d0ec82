// Five formats in Fastify. Only the download knows that there is more than JSON.
import { negotiation, problems } from '@conneg/fastify';
import fastify from 'fastify';
import { FORMATS, Moons, options } from './formats.js';

const moons = new Moons();

export const app = fastify();
app.register(negotiation, options).register(problems);

app.get('/moons', () => moons.all());

app.get('/moons/download', (request, reply) => {
  const choice = request.negotiate(FORMATS);
  if (!choice) return;
  reply.header('Content-Disposition', `attachment; filename="moons.${choice.type}"`);
  reply.sendNegotiated(moons.all());
});

app.post('/moons', (request, reply) => {
  const moon = moons.add(request.body);
  return reply.code(201).send(moon);
});

app.delete<{ Params: { id: string } }>('/moons/:id', (request, reply) => {
  moons.remove(request.params.id);
  return reply.code(204).send();
});
