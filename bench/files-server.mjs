// One way of serving a folder, in a process of its own.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { FILE_APPS } from './files-apps.mjs';

const PROGRAM = fileURLToPath(import.meta.url);

const READINGS = {
  cpu() {
    const { user, system } = process.cpuUsage();
    return user + system;
  },
  memory() {
    globalThis.gc();
    globalThis.gc(); // Buffers are counted as freed one collection later.
    const { heapUsed, external, rss } = process.memoryUsage();
    return { held: heapUsed + external, rss };
  },
};

/** `read('cpu')` gives its processor time in microseconds, and `read('memory')` its bytes. */
export async function startServer(framework, name, root) {
  const child = fork(PROGRAM, [framework, name, root], { execArgv: ['--expose-gc'] });
  const [port] = await once(child, 'message');
  async function read(reading) {
    child.send(reading);
    return (await once(child, 'message'))[0];
  }
  return { name, port, read, stop: () => child.kill() };
}

if (process.argv[1] === PROGRAM) {
  const [framework, name, root] = process.argv.slice(2);
  const app = await FILE_APPS[framework][name](root);
  const server = app.listen(0, '127.0.0.1', () => process.send(server.address().port));
  process.on('message', (reading) => process.send(READINGS[reading]()));
  process.on('disconnect', () => process.exit());
}
