// Searches one format for its costliest shapes, and prints them as JSON.
// Arguments: format, seed, number of tries, measures. Needs --expose-gc and a large young generation.
import { costOf, measure } from './cost.mjs';
import { GRAMMARS } from './grammars.mjs';
import { bodyOf, grow, mutate, shapeOf } from './shapes.mjs';

const SIZE = 4000;
/** For each measure: how many shapes breed and are tried at ten times the size, and how many win. */
const KEPT = 4;
const WINNERS = 1;

const [format, seed, tries, ...measures] = process.argv.slice(2);
const grammar = GRAMMARS[format];

let state = Number(seed);
function pick(list) {
  state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
  return list[Math.floor((state / 2 ** 32) * list.length)];
}

/** With the young generation empty, all that a small body allocates can be counted. */
function afterCollection(work) {
  globalThis.gc({ type: 'minor' });
  return measure(work);
}

/** What stays allocated, which is what fills a heap. */
async function retained(work) {
  globalThis.gc();
  const before = process.memoryUsage().heapUsed;
  const cost = await measure(work);
  globalThis.gc();
  // What is dropped at the end may have been held until then, so it counts a little.
  return { ...cost, bytes: process.memoryUsage().heapUsed - before + cost.bytes / 10 };
}

const costliest = (entries, name, count) =>
  entries.toSorted((a, b) => b.cost[name] - a.cost[name]).slice(0, count);

const tried = new Map();
for (let count = 0; count < Number(tries); count++) {
  const isBred = count > tries / 3 && pick([true, true, false]);
  const tree = isBred
    ? mutate(grammar, pick, pick(costliest([...tried.values()], pick(measures), KEPT)).tree)
    : grow(grammar, pick);
  const shape = shapeOf(tree);
  if (tried.has(shape)) continue;
  tried.set(shape, {
    tree,
    shape,
    cost: await costOf(format, bodyOf(format, shape, SIZE), afterCollection),
  });
}

const bestOf = (entries, count) => [
  ...new Set(measures.flatMap((name) => costliest(entries, name, count))),
];

const finalists = bestOf([...tried.values()], KEPT);
for (const entry of finalists)
  entry.cost = await costOf(format, bodyOf(format, entry.shape, 10 * SIZE), retained);
console.log(
  JSON.stringify({
    tried: tried.size,
    shapes: bestOf(finalists, WINNERS).map(({ shape }) => shape),
  }),
);
