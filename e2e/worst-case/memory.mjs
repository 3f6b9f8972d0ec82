// Fails if a body within the limit ends a process with a small heap, when it is read or written again.
// Arguments: seed, tries for each format, formats.
import { GRAMMARS } from './grammars.mjs';
import { BODY_LIMIT, HEAP_MEGABYTES, trial, worstShapes } from './processes.mjs';
import { titleOf } from './shapes.mjs';

const [seed = 1, tries = 150, ...named] = process.argv.slice(2);

for (const format of named.length > 0 ? named : Object.keys(GRAMMARS)) {
  const { tried, shapes } = worstShapes(format, {
    seed,
    tries,
    measures: ['readMemory', 'writeMemory'],
  });
  console.log(
    `${format}: the hungriest of ${tried} shapes, at 1 MiB under a ${HEAP_MEGABYTES} MB heap`,
  );
  for (const shape of shapes) {
    const { failure } = trial(format, shape, BODY_LIMIT);
    console.log(
      failure ? `  FAILED: ${titleOf(shape)}\n    ${failure}` : `  ok: ${titleOf(shape)}`,
    );
    if (failure) process.exitCode = 1;
  }
}
