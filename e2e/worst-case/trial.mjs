// Reads one body and writes it again, in a process of its own, and prints each step, then
// the cost as JSON. Its input, as JSON: format, shape, size.
import { readFileSync, writeSync } from 'node:fs';
import { costOf, measure } from './cost.mjs';
import { bodyOf } from './shapes.mjs';

const { format, shape, size } = JSON.parse(readFileSync(0, 'utf8'));

/** So that the last step is known if the process ends. */
function announced(work, step) {
  writeSync(1, `${step}\n`);
  return measure(work);
}

// So that loading and the first compiling are not timed.
for (let count = 0; count < 2; count++) await costOf(format, bodyOf(format, shape, 2000));
console.log(JSON.stringify(await costOf(format, bodyOf(format, shape, size), announced)));
