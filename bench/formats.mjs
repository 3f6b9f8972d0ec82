// Writing a million rows under a 64 MB heap, and reading bodies of two sizes. Times are the processor's.
import assert from 'node:assert/strict';
import { execFileSync, fork } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { get } from 'node:http';
import { fileURLToPath } from 'node:url';
import { BODIES } from './formats-bodies.mjs';
import { machine } from './harness.mjs';

const ROUNDS = 2;
const TYPES = { csv: 'text/csv', ndjson: 'application/x-ndjson' };
const WAYS = {
  stream: 'the library, as a stream',
  batches: 'the library, batched by hand',
  conneg: 'conneg',
};
const SIZES = [100_000, 1_000_000];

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

function timeReading() {
  console.log('\nReading 100 kB and 1 MB: the time, and the memory that the process grows by');
  for (const [format, shapes] of Object.entries(BODIES)) {
    for (const shape of Object.keys(shapes)) {
      const [small, large] = SIZES.map((size) =>
        JSON.parse(
          execFileSync(process.execPath, [fileOf('formats-read.mjs'), format, shape, size]),
        ),
      );
      const both = (field, unit) =>
        [small, large].map((each) => `${each[field].toFixed(0)} ${unit}`.padStart(9)).join('');
      const growth = `${(large.milliseconds / small.milliseconds).toFixed(1)}×`.padStart(7);
      console.log(
        `  ${`${format}: ${shape}`.padEnd(22)}${both('milliseconds', 'ms')}${growth}${both('megabytes', 'MB')}  ${large.status}`,
      );
    }
  }
}

console.log(`${machine}.`);
if (process.argv[2] !== 'reading') await timeWriting();
if (process.argv[2] !== 'writing') timeReading();
