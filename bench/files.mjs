// serveFiles beside each framework's file servers, under wrk on loopback. An argument picks one
// framework, or `stall`.
import { execFileSync, fork } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { FILE_APPS } from './files-apps.mjs';
import { reportStalls } from './files-stall.mjs';
import { machine, median } from './harness.mjs';

const ROUNDS = 3;
const HEADERS = {
  Accept: '*/*',
  'Accept-Language': 'de-DE,de;q=0.9,en;q=0.8',
  'Accept-Encoding': 'gzip, deflate, br, zstd',
};

const numbered = (count, nameOf) => Array.from({ length: count }, (_, index) => nameOf(index));

/** Each is a list of paths that wrk asks for in turn. */
const LOADS = {
  script: ['/app.js'],
  // 60 MB, which is more than serveFiles keeps in memory, in the order that defeats its cache.
  photos: numbered(2000, (index) => `/photos/${index}.jpg`),
  video: ['/clip.mp4'],
};
/** No peer negotiates these, so they compare a large folder with a small one. */
const FOLDER_LOADS = { '10 files': ['/few/0'], '10,000 files': ['/many/0'] };

function writeSite(root) {
  const write = (path, content) => {
    mkdirSync(dirname(root + path), { recursive: true });
    writeFileSync(root + path, content);
  };
  const line = () => `export const _${randomBytes(8).toString('hex')} = () => fetch('/planets');\n`;
  const script = numbered(1000, line).join('');
  write('/app.js', script);
  write('/app.js.br', brotliCompressSync(script));
  write('/app.js.gz', gzipSync(script));
  for (const path of LOADS.photos) write(path, randomBytes(30_000));
  write('/clip.mp4', randomBytes(1_000_000));
  for (const [folder, count] of Object.entries({ few: 10, many: 10_000 })) {
    const nameOf = (index) => `/${folder}/${index >> 1}.${index % 2 ? 'de' : 'en'}.html`;
    for (const path of numbered(count, nameOf)) write(path, script.slice(0, 2000));
  }
}

async function cpuMicroseconds(child) {
  child.send('cpu');
  const [{ user, system }] = await once(child, 'message');
  return user + system;
}

async function measure({ child, port, paths }) {
  const script = join(scratch, 'paths.lua');
  writeFileSync(
    script,
    `local paths, requests, at = { "${paths.join('", "')}" }, {}, 0
     function init() for i, path in ipairs(paths) do requests[i] = wrk.format(nil, path) end end
     function request() at = at % #requests + 1 return requests[at] end`,
  );
  const headers = Object.entries(HEADERS).flatMap((header) => ['-H', header.join(': ')]);
  const load = ['-t1', '-c32', '-d1s', '-s', script, ...headers, `http://127.0.0.1:${port}`];
  const before = await cpuMicroseconds(child);
  const output = execFileSync('wrk', load, { encoding: 'utf8' });
  if (/Non-2xx|Socket errors/.test(output)) throw new Error(output);
  return {
    rate: Number(/Requests\/sec: *([\d.]+)/.exec(output)[1]),
    cpu: ((await cpuMicroseconds(child)) - before) / Number(/(\d+) requests in/.exec(output)[1]),
  };
}

/** Contenders take turns, after a round to warm up. Ratios are to the first, round by round. */
async function race(title, contenders) {
  const rounds = new Map(contenders.map((each) => [each, []]));
  for (let round = 0; round <= ROUNDS; round++) {
    for (const each of round % 2 ? contenders : contenders.toReversed()) {
      const result = await measure(each);
      if (round > 0) rounds.get(each).push(result);
    }
  }
  console.log(`  ${title}`);
  for (const [{ name }, own] of rounds) {
    const ratios = own.map(({ rate }, round) => rate / rounds.get(contenders[0])[round].rate);
    const spread = `${Math.min(...ratios).toFixed(2)}–${Math.max(...ratios).toFixed(2)}`;
    const [rate, cpu] = ['rate', 'cpu'].map((field) =>
      median(own.map((each) => each[field]))
        .toFixed(0)
        .padStart(7),
    );
    const ratio = `${median(ratios).toFixed(2)}× (${spread})`;
    console.log(`    ${name.padEnd(20)}${rate}/s  ${ratio}${cpu} µs of CPU each`);
  }
}

async function checkBrotli({ name, port }) {
  const response = await fetch(`http://127.0.0.1:${port}/app.js`, { headers: HEADERS });
  await response.arrayBuffer();
  if (name === 'express.static' || response.headers.get('content-encoding') === 'br') return;
  throw new Error(`${name} does not send the Brotli file.`);
}

async function compare(framework, root) {
  const servers = [];
  try {
    for (const name of Object.keys(FILE_APPS[framework])) {
      const server = { name, child: fork(new URL(import.meta.url), [framework, name, root]) };
      servers.push(server);
      [server.port] = await once(server.child, 'message');
      await checkBrotli(server);
    }
    console.log(`\n${framework}`);
    for (const [title, paths] of Object.entries(LOADS)) {
      await race(
        title,
        servers.map((server) => ({ ...server, paths })),
      );
    }
    const own = servers.at(-1);
    await race(
      'a page by language',
      Object.entries(FOLDER_LOADS).map(([name, paths]) => ({ ...own, name, paths })),
    );
  } finally {
    for (const { child } of servers) child.kill();
  }
}

const [framework, way, servedRoot] = process.argv.slice(2);
const scratch = way ? undefined : mkdtempSync(join(tmpdir(), 'conneg-bench-'));

if (way) {
  const app = await FILE_APPS[framework][way](servedRoot);
  const server = app.listen(0, '127.0.0.1', () => process.send(server.address().port));
  process.on('message', () => process.send(process.cpuUsage()));
  process.on('disconnect', () => process.exit());
} else {
  console.log(`${machine}. Median rate, and its ratio to the first, with the least and the most.`);
  try {
    const root = join(scratch, 'public');
    const frameworks = Object.keys(FILE_APPS).filter((name) => name === (framework ?? name));
    if (frameworks.length > 0) writeSite(root);
    for (const name of frameworks) await compare(name, root);
    if ((framework ?? 'stall') === 'stall') await reportStalls(join(scratch, 'large'));
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
