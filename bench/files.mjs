// serveFiles beside each framework's file servers, under wrk on loopback. Arguments pick a
// framework and a load, as in `express photos`, or else `stall` or `pipelined`.
import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { FILE_APPS } from './files-apps.mjs';
import { reportPipelined } from './files-pipelined.mjs';
import { startServer } from './files-server.mjs';
import { reportStalls } from './files-stall.mjs';
import { machine, median } from './harness.mjs';

const ROUNDS = Number(process.env.ROUNDS ?? 3);
const WARM_UPS = 2;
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

async function measure({ read, port, paths }) {
  const script = join(scratch, 'paths.lua');
  writeFileSync(
    script,
    `local paths, requests, at = { "${paths.join('", "')}" }, {}, 0
     function init() for i, path in ipairs(paths) do requests[i] = wrk.format(nil, path) end end
     function request() at = at % #requests + 1 return requests[at] end`,
  );
  const headers = Object.entries(HEADERS).flatMap((header) => ['-H', header.join(': ')]);
  const options = ['-t1', '-c32', '-d1s', '-s', script, ...headers, `http://127.0.0.1:${port}`];
  const before = await read('cpu');
  const output = execFileSync('wrk', options, { encoding: 'utf8' });
  if (/Non-2xx|Socket errors/.test(output)) throw new Error(output);
  return {
    rate: Number(/Requests\/sec: *([\d.]+)/.exec(output)[1]),
    cpu: ((await read('cpu')) - before) / Number(/(\d+) requests in/.exec(output)[1]),
  };
}

/** Contenders take turns, after warming up. Ratios are to the first, round by round. */
async function race(title, contenders) {
  const rounds = new Map(contenders.map((each) => [each, []]));
  for (let round = 1 - WARM_UPS; round <= ROUNDS; round++) {
    for (const each of round % 2 ? contenders : contenders.toReversed()) {
      const result = await measure(each);
      if (round > 0) rounds.get(each).push(result);
    }
  }
  console.log(`  ${title}`);
  for (const [{ name }, own] of rounds) {
    const [rate, cpu] = ['rate', 'cpu'].map((field) => {
      const ratios = own.map((each, at) => each[field] / rounds.get(contenders[0])[at][field]);
      const spread = `${Math.min(...ratios).toFixed(2)}–${Math.max(...ratios).toFixed(2)}`;
      const value = median(own.map((each) => each[field])).toFixed(0);
      return { value: value.padStart(7), ratio: `${median(ratios).toFixed(2)}× (${spread})` };
    });
    console.log(
      `    ${name.padEnd(20)}${rate.value}/s  ${rate.ratio}${cpu.value} µs of CPU each  ${cpu.ratio}`,
    );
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
      servers.push(await startServer(framework, name, root));
      await checkBrotli(servers.at(-1));
    }
    console.log(`\n${framework}`);
    for (const [title, paths] of Object.entries(LOADS)) {
      const contenders = servers.map((server) => ({ ...server, paths }));
      if (isPicked(title, load)) await race(title, contenders);
    }
    const own = servers.at(-1);
    const folders = Object.entries(FOLDER_LOADS).map(([name, paths]) => ({ ...own, name, paths }));
    if (isPicked('languages', load)) await race('a page by language', folders);
  } finally {
    for (const { stop } of servers) stop();
  }
}

const isPicked = (name, picked = name) => name === picked;
const PARTS = [...Object.keys(FILE_APPS), 'stall', 'pipelined'];
const LOAD_NAMES = [...Object.keys(LOADS), 'languages'];

const [part, load] = process.argv.slice(2);
if ((part && !PARTS.includes(part)) || (load && !LOAD_NAMES.includes(load))) {
  throw new Error(`The arguments are [${PARTS.join(' | ')}] [${LOAD_NAMES.join(' | ')}].`);
}
const scratch = mkdtempSync(join(tmpdir(), 'conneg-bench-'));

console.log(`${machine}. Medians, and their ratios to the first, with the least and the most.`);
try {
  const root = join(scratch, 'public');
  const frameworks = Object.keys(FILE_APPS).filter((name) => isPicked(name, part));
  if (frameworks.length > 0) writeSite(root);
  for (const name of frameworks) await compare(name, root);
  if (isPicked('stall', part)) await reportStalls(join(scratch, 'large'));
  if (isPicked('pipelined', part)) await reportPipelined(join(scratch, 'pipelined'));
} finally {
  rmSync(scratch, { recursive: true });
}
