// The memory that a client ties up by sending many requests on one connection, and reading nothing.
import { randomBytes } from 'node:crypto';
import { linkSync, mkdirSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { startServer } from './files-server.mjs';

const REQUESTS = 1000;
const SIZES = { 'videos of 1 MB': 1_000_000, 'photos of 250 kB': 250_000 };
const IDLE_MICROSECONDS = 3000;

async function untilIdle(server) {
  let before = await server.read('cpu');
  for (let tries = 0; tries < 50; tries++) {
    await sleep(400);
    const now = await server.read('cpu');
    if (now - before < IDLE_MICROSECONDS) return;
    before = now;
  }
  throw new Error(`${server.name} does not come to rest.`);
}

async function measure(server, paths) {
  const before = await server.read('memory');
  const socket = connect(server.port, '127.0.0.1').pause();
  try {
    socket.write(paths.map((path) => `GET ${path} HTTP/1.1\r\nHost: a\r\n\r\n`).join(''));
    await untilIdle(server);
    const after = await server.read('memory');
    return ['held', 'rss'].map((field) => ((after[field] - before[field]) / 1e6).toFixed(0));
  } finally {
    socket.destroy();
  }
}

export async function reportPipelined(root) {
  mkdirSync(root);
  console.log('\n1,000 pipelined requests that are never read, in Express');
  for (const [title, size] of Object.entries(SIZES)) {
    const paths = Array.from({ length: REQUESTS }, (_, index) => `/${size}-${index}.bin`);
    writeFileSync(join(root, paths[0]), randomBytes(size));
    for (const path of paths.slice(1)) linkSync(join(root, paths[0]), join(root, path));
    console.log(`  ${title}`);
    for (const name of ['express.static', 'serveFiles']) {
      const server = await startServer('express', name, root);
      const [held, rss] = await measure(server, paths).finally(server.stop);
      console.log(`    ${name.padEnd(20)}${held.padStart(7)} MB held, ${rss} MB more resident`);
    }
  }
}
