// Whole servers under wrk, on loopback. An argument picks one framework.
import { execFileSync, fork } from 'node:child_process';
import { once } from 'node:events';
import { APPS } from './apps.mjs';
import { machine, median } from './harness.mjs';
import { CHROME } from './headers.mjs';

// Two processes with the same code can differ by some percent for life, so each way gets several.
const PROCESSES = 4;
const ROUNDS = 6;
const [framework, way] = process.argv.slice(2);

function requestsPerSecond(port, seconds) {
  const load = ['-t1', '-c32', `-d${seconds}s`, '-H', `Accept: ${CHROME.accept}`];
  const output = execFileSync('wrk', [...load, `http://127.0.0.1:${port}/`], { encoding: 'utf8' });
  if (/Non-2xx|Socket errors/.test(output)) throw new Error(output);
  return Number(/Requests\/sec: *([\d.]+)/.exec(output)[1]);
}

/** Starts a server for each way, and adds to its rates. */
async function measure(name, ways) {
  const servers = [];
  try {
    for (const { way, rates } of ways) {
      const server = { rates, child: fork(new URL(import.meta.url), [name, way]) };
      servers.push(server);
      [server.port] = await once(server.child, 'message');
      requestsPerSecond(server.port, 2); // To warm up.
    }
    for (let round = 0; round < ROUNDS; round++) {
      const order = round % 2 === 0 ? servers : servers.toReversed();
      for (const { port, rates } of order) rates.push(requestsPerSecond(port, 1));
    }
  } finally {
    for (const { child } of servers) child.kill();
  }
}

async function compare(name) {
  const ways = Object.keys(APPS[name]).map((way) => ({ way, rates: [] }));
  for (let count = 0; count < PROCESSES; count++) await measure(name, ways);

  console.log(`\n${name}`);
  for (const { way, rates } of ways) {
    const shares = rates
      .map((rate, round) => (100 * rate) / ways[0].rates[round])
      .sort((a, b) => a - b);
    const [low, middle, high] = [1, 2, 3].map((quarter) =>
      shares[(shares.length * quarter) >> 2].toFixed(0),
    );
    console.log(
      `  ${way.padEnd(12)}${median(rates).toFixed(0).padStart(7)}/s ${middle.padStart(5)}% (${low}–${high})`,
    );
  }
}

if (way) {
  const server = await APPS[framework][way]();
  server.listen(0, '127.0.0.1', () => process.send(server.address().port));
  process.on('disconnect', () => process.exit());
} else {
  console.log(`${machine}. Median rate, and share of the plain route's, with its quartiles.`);
  for (const name of framework ? [framework] : Object.keys(APPS)) await compare(name);
}
