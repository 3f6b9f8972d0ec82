// Whole servers under wrk, on loopback. An argument picks one framework, and WAY one way.
//
// A shared machine's speed changes from one second to the next. So each way runs at the same time as
// the plain route, on the same core, where each gets half of the processor. wrk has another core.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { APPS, plainOf } from './apps.mjs';
import { machine, median } from './harness.mjs';
import { CHROME } from './headers.mjs';

// Two processes with the same code can differ by some percent for life, so each way gets several.
const PROCESSES = 2;
const ROUNDS = 3;
const [framework, way] = process.argv.slice(2);

async function requestsPerSecond(port, seconds) {
  const load = ['-t1', '-c32', `-d${seconds}s`, '-H', `Accept: ${CHROME.accept}`];
  const command = ['-c', '1', 'wrk', ...load, `http://127.0.0.1:${port}/`];
  const { stdout } = await promisify(execFile)('taskset', command);
  if (/Non-2xx|Socket errors/.test(stdout)) throw new Error(stdout);
  return Number(/Requests\/sec: *([\d.]+)/.exec(stdout)[1]);
}

/** For each round, the rates of the plain route and of this way. */
async function measure(name, way) {
  const preload = fileURLToPath(new URL('keep-tick.cjs', import.meta.url));
  const script = [process.execPath, '--require', preload, fileURLToPath(import.meta.url), name];
  const stdio = ['ignore', 'inherit', 'inherit', 'ipc'];
  const servers = [plainOf(way), way].map((each) =>
    spawn('taskset', ['-c', '0', ...script, each], { stdio }),
  );
  try {
    const ports = await Promise.all(servers.map((server) => once(server, 'message')));
    const load = (seconds) => Promise.all(ports.map(([port]) => requestsPerSecond(port, seconds)));
    await load(5); // To warm up.
    const rounds = [];
    for (let round = 0; round < ROUNDS; round++) rounds.push(await load(2));
    return rounds;
  } finally {
    for (const server of servers) server.kill();
  }
}

async function compare(name) {
  console.log(`\n${name}`);
  const ways = Object.keys(APPS[name]).filter((each) => each !== plainOf(each));
  for (const way of process.env.WAY ? [process.env.WAY] : ways) {
    const rounds = [];
    for (let count = 0; count < PROCESSES; count++) rounds.push(...(await measure(name, way)));
    const shares = rounds.map(([plain, own]) => Math.round((100 * own) / plain));
    const range = `${Math.min(...shares)}–${Math.max(...shares)}`;
    const plain = median(rounds.map(([rate]) => rate)).toFixed(0);
    console.log(
      `  ${way.padEnd(12)}${String(median(shares)).padStart(5)}% (${range}) of ${plain}/s`,
    );
  }
}

if (way) {
  const server = await APPS[framework][way]();
  server.listen(0, '127.0.0.1', () => process.send(server.address().port));
  process.on('disconnect', () => process.exit());
} else {
  console.log(`${machine}. Median share of the plain route's rate, and its range.`);
  for (const name of framework ? [framework] : Object.keys(APPS)) await compare(name);
}
