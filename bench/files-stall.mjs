// How long the process is held up when a miss makes serveFiles list a large folder that has changed.
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { FILE_APPS } from './files-apps.mjs';
import { median } from './harness.mjs';

const FILES = 100_000;
const ROUNDS = 5;
const TARGET_MILLISECONDS = 20;

async function miss(port, index) {
  const response = await fetch(`http://127.0.0.1:${port}/missing-${index}`);
  await response.arrayBuffer();
  if (response.status !== 404) throw new Error(`A miss got ${response.status}.`);
}

async function measure(root, port, misses, round) {
  const delays = monitorEventLoopDelay({ resolution: 1 });
  delays.enable();
  await sleep(10); // Its first tick records nothing.
  writeFileSync(join(root, `new-${misses}-${round}.html`), '');
  const start = performance.now();
  await Promise.all(Array.from({ length: misses }, (_, index) => miss(port, index)));
  const wait = performance.now() - start;
  await sleep(10);
  delays.disable();
  return { stall: delays.max / 1e6, wait };
}

export async function reportStalls(root) {
  mkdirSync(root);
  const server = FILE_APPS.express.serveFiles(root).listen(0, '127.0.0.1');
  try {
    await once(server, 'listening');
    const { port } = server.address();
    for (let index = 0; index < FILES; index++) {
      writeFileSync(join(root, `page-${index >> 1}.${index % 2 ? 'de' : 'en'}.html`), '');
    }
    await measure(root, port, 10, 'warm-up');
    console.log(
      `\nafter a change in a folder of 100,000 files (target: ${TARGET_MILLISECONDS} ms)`,
    );
    for (const [name, misses] of Object.entries({ 'one miss': 1, 'ten at once': 10 })) {
      const rounds = [];
      while (rounds.length < ROUNDS) rounds.push(await measure(root, port, misses, rounds.length));
      const stalls = rounds.map(({ stall }) => stall);
      const stall = `${Math.max(...stalls).toFixed(1)} ms (median ${median(stalls).toFixed(1)})`;
      const wait = median(rounds.map((each) => each.wait)).toFixed(0);
      console.log(`    ${name.padEnd(20)}longest stall ${stall}, answered in ${wait} ms`);
    }
  } finally {
    server.close().closeAllConnections();
  }
}
