// Writing a million rows under a 64 MB heap, reading rows, and reading the worst bodies that a
// search finds. Times are the processor's.
// Arguments: `writing`, `reading` or `worst`, and for the last a seed, a number of tries and formats.
import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { get } from 'node:http';
import { fileURLToPath } from 'node:url';
import { timeRows } from './formats-read.mjs';
import { timeWorstShapes } from './formats-worst.mjs';
import { machine } from './harness.mjs';

const ROUNDS = 6;
const TYPES = { csv: 'text/csv', ndjson: 'application/x-ndjson' };
const WAYS = {
  stream: 'the library, as a stream',
  batches: 'the library, batched by hand',
  conneg: 'conneg',
};

const fileOf = (name) => fileURLToPath(new URL(name, import.meta.url));

async function download(server, url, accept) {
  const seconds = once(server, 'message');
  const [response] = await once(get(url, { headers: { accept } }), 'response');
  const hash = createHash('sha1');
  for await (const piece of response) hash.update(piece);
  return { seconds: (await seconds)[0], digest: hash.digest('hex') };
}

async function timeWriting() {
  console.log('\nA million rows from Express, under a 64 MB heap. For NDJSON the library is JSON.');
  const server = fork(fileOf('formats-server.mjs'), { execArgv: ['--max-old-space-size=64'] });
  const [port] = await once(server, 'message');
  for (const [format, type] of Object.entries(TYPES)) {
    const best = {};
    const digests = new Set();
    for (let round = 0; round < ROUNDS; round++) {
      for (const way of Object.keys(WAYS)) {
        const url = `http://127.0.0.1:${port}/${format}/${way}`;
        const { seconds, digest } = await download(server, url, type);
        best[way] = Math.min(best[way] ?? Infinity, seconds);
        digests.add(digest);
      }
    }
    assert.equal(digests.size, 1, `Each way must send the same ${format}.`);
    for (const [way, title] of Object.entries(WAYS)) {
      const share = `conneg has ${((100 * best[way]) / best.conneg).toFixed(0)}% of its speed`;
      const time = `${best[way].toFixed(2)} s`;
      console.log(`  ${`${format}: ${title}`.padEnd(40)}${time}  ${way === 'conneg' ? '' : share}`);
    }
  }
  server.disconnect();
}

const [part = 'all', seed, tries, ...formats] = process.argv.slice(2);
const runs = (name) => part === 'all' || part === name;

console.log(`${machine}.`);
if (runs('writing')) await timeWriting();
if (runs('reading')) await timeRows();
if (runs('worst')) await timeWorstShapes({ seed, tries, formats });
