// Reads one body in a new process, whose peak memory is then that body's. Arguments: format, shape, size.
import { negotiation, readBody } from '@conneg/fetch';
import { BODIES } from './formats-bodies.mjs';

const [name, shape, size] = process.argv.slice(2);
const format = (await import(`@conneg/formats/${name}`))[name]();
const conneg = negotiation({ formats: [format], bodyLimit: 2 ** 21 });

const statusOf = (body) =>
  readBody(
    new Request('http://localhost/', {
      method: 'POST',
      headers: { 'content-type': format.type },
      body,
    }),
    conneg,
  ).then((body) => (body.ok ? 200 : body.response.status));

const body = BODIES[name][shape](Number(size));
// So that the compiler's work is not timed.
const warmUp = BODIES[name][shape](2000);
for (let count = 0; count < 30; count++) await statusOf(warmUp);

const memory = process.memoryUsage.rss();
const start = process.cpuUsage();
const status = await statusOf(body);
const { user, system } = process.cpuUsage(start);
const megabytes = Math.max(0, process.resourceUsage().maxRSS * 1024 - memory) / 1e6;
console.log(JSON.stringify({ status, milliseconds: (user + system) / 1000, megabytes }));
