// A seeded mutation fuzzer. Arguments: the number of inputs for each target, and the seed.
import { inspect } from 'node:util';
import * as bodies from './bodies.mjs';
import * as headers from './headers.mjs';
import * as registryFiles from './registry-files.mjs';

const [runs = 1e6, seed = 1] = process.argv.slice(2).map(Number);
const MAX_LENGTH = 2000;

let state = seed;
function below(limit) {
  state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
  return Math.floor((state / 2 ** 32) * limit);
}
const oneOf = (items) => items[below(items.length)];

function mutate(text, corpus, words) {
  const start = below(text.length + 1);
  const other = oneOf(corpus);
  const from = below(other.length);
  const inserted = oneOf([
    '',
    oneOf(words),
    oneOf(words).repeat(1 + below(4)),
    String.fromCharCode(below(oneOf([128, 256, 65536]))),
    other.slice(from, from + below(40)),
    text.slice(start, start + 8).toUpperCase(),
  ]);
  const end = start + oneOf([0, 0, 1, below(10), below(60)]);
  return (text.slice(0, start) + inserted + text.slice(end)).slice(0, MAX_LENGTH);
}

const targets = { headers, registryFiles, ...bodies.targets };

for (const [name, { seeds, words, check }] of Object.entries(targets)) {
  // An input with an outcome that is new joins the corpus, which leads the search to rarer paths.
  const corpus = [...seeds];
  const outcomes = new Set();
  for (let run = 0; run < runs; run++) {
    let input = oneOf(below(2) ? seeds : corpus);
    for (let count = 1 + below(4); count > 0; count--) input = mutate(input, corpus, words);
    try {
      const outcome = check(input, below);
      if (!outcomes.has(outcome)) corpus.push(input);
      outcomes.add(outcome);
    } catch (cause) {
      throw new Error(`${name}, seed ${seed}, input ${run}: ${inspect(input)}`, { cause });
    }
  }
  console.log(`ok: ${runs} ${name} with ${outcomes.size} kinds of outcome, from seed ${seed}`);
}
