// How long a new process takes to import each entry, beside `accepts`.
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { machine, median } from './harness.mjs';

const ROUNDS = Number(process.argv[2] ?? 31);
const BASELINE = 'accepts';

const { exports } = createRequire(import.meta.url)('../package.json');
const entries = Object.keys(exports)
  .filter((entry) => entry !== './package.json')
  .map((entry) => `conneg${entry.slice(1)}`);

const WAYS = {
  require: (name) => ['-e', timed(`require('${name}')`)],
  import: (name) => ['--input-type=module', '-e', timed(`await import('${name}')`)],
};

// Any server has loaded node:http, whatever it negotiates with.
const timed = (statement) => `
  process.getBuiltinModule('node:http');
  const start = performance.now();
  ${statement};
  const elapsed = performance.now() - start;
  process.stdout.write(String(elapsed));`;

function milliseconds(way, name) {
  // The umbrella finds itself by name from the root.
  const cwd = new URL(name === BASELINE ? '.' : '..', import.meta.url);
  return Number(execFileSync(process.execPath, way(name), { cwd }));
}

console.log(`${machine}; the median of ${ROUNDS} processes, taken in turns`);
for (const [title, way] of Object.entries(WAYS)) {
  const times = new Map([BASELINE, ...entries].map((name) => [name, []]));
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, own] of times) own.push(milliseconds(way, name));
  }
  console.log(`\n${title}`);
  for (const [name, own] of times) {
    const ratio = median(own) / median(times.get(BASELINE));
    console.log(
      `  ${name.padEnd(18)}${median(own).toFixed(1).padStart(6)} ms  ${ratio.toFixed(2)}×`,
    );
  }
}
