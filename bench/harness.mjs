import { cpus } from 'node:os';
import { measure } from 'mitata';

const BATCH = 200;
const ROUNDS = 10;
const ROUND_NANOSECONDS = 20e6;

export const machine = `${cpus()[0].model}, ${cpus().length} cores, Node ${process.versions.node}`;

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** A new string, as a socket gives: flat, and without a cached hash. */
export const fresh = (text) => Buffer.from(text, 'latin1').toString('latin1');

export function cycle(items) {
  let index = 0;
  return () => items[index++ % items.length];
}

/** Inputs are made outside the timing, and each is used once. */
async function nanosecondsPerCall({ input, call, batch = BATCH }) {
  const { p50 } = await measure(
    function* () {
      yield {
        0: () => Array.from({ length: batch }, input),
        bench(inputs) {
          let answers = 0;
          for (const each of inputs) if (call(each)) answers++;
          if (answers === 0) throw new Error('A contender gave no answer.');
        },
      };
    },
    { min_cpu_time: ROUND_NANOSECONDS, batch_threshold: 0 },
  );
  return p50 / batch;
}

/** Contenders take turns, and each counts with its best round: a shared machine has slow spells. */
export async function race(contenders) {
  const times = new Map(Object.keys(contenders).map((name) => [name, []]));
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, own] of times) own.push(await nanosecondsPerCall(contenders[name]));
  }
  return Object.fromEntries(Array.from(times, ([name, own]) => [name, Math.min(...own)]));
}

export const duration = (nanoseconds) =>
  nanoseconds < 1e6 ? `${nanoseconds.toFixed(0)} ns` : `${(nanoseconds / 1e6).toFixed(1)} ms`;

export function report(title, times, baseline) {
  console.log(`\n${title}`);
  for (const [name, time] of Object.entries(times)) {
    const ratio = (times[baseline] / time).toFixed(1);
    console.log(`  ${name.padEnd(30)}${duration(time).padStart(10)} ${ratio.padStart(7)}×`);
  }
}
