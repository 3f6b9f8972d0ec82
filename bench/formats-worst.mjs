// The slowest bodies that the search finds, as multiples of the time that JSON.parse takes.
import { GRAMMARS } from '../e2e/worst-case/grammars.mjs';
import { BODY_LIMIT, HEAP_MEGABYTES, trial, worstShapes } from '../e2e/worst-case/processes.mjs';
import { titleOf } from '../e2e/worst-case/shapes.mjs';
import { timeOfJson } from './formats-read.mjs';

const LIMIT = 150;
const MEASURES = ['readTime', 'writeTime', 'readMemory', 'writeMemory'];

export async function timeWorstShapes({ seed = 1, tries = 1000, formats }) {
  const unit = await timeOfJson();
  console.log(`\nJSON.parse takes ${unit.toFixed(1)} ms for 1 MB of rows. That is 1×.`);
  console.log(
    `The costliest shapes at 1 MiB, under a ${HEAP_MEGABYTES} MB heap. The limit is ${LIMIT}×.`,
  );
  console.log(
    'Each has the growth from a tenth of the size, for reading and for the slowest way to write it again.',
  );
  for (const format of formats.length > 0 ? formats : Object.keys(GRAMMARS)) {
    const { tried, shapes } = worstShapes(format, { seed, tries, measures: MEASURES });
    console.log(`${format}, of ${tried} shapes`);
    for (const shape of shapes) {
      const [small, large] = [BODY_LIMIT / 10, BODY_LIMIT].map((size) =>
        trial(format, shape, size),
      );
      const figures = (name) => {
        const multiple = large[name] / unit;
        const growth = (large[name] / small[name]).toFixed(0);
        return `${multiple.toFixed(0)}×${multiple > LIMIT ? '!' : ' '}(${growth})`.padStart(11);
      };
      const written = large.isRead
        ? `${figures('writeTime')} ${large.slowestWriter}`
        : '    refused';
      const cost = large.failure ?? `${figures('readTime')}${written.padEnd(20)}`;
      console.log(`  ${cost} ${titleOf(shape)}`);
    }
  }
}
