// Reading a megabyte of flat rows in each format, as a multiple of the time that JSON.parse takes.
import assert from 'node:assert/strict';
import { FORMATS, measure, read } from '../e2e/worst-case/cost.mjs';

const SIZE = 1_000_000;
const ROUNDS = 7;
const TARGETS = { yaml: 20, xml: 15, csv: 8 };

const rowsOf = (length) =>
  Array.from({ length }, (_, id) => ({
    id,
    name: `Star ${id}`,
    kind: 'dwarf',
    mass: id / 8,
    isNear: id % 3 === 0,
    zone: 'north',
  }));

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/** As many rows as `write` makes about a megabyte of. */
function rowsFilling(write) {
  const bytesEach = Buffer.byteLength(write(rowsOf(10_000))) / 10_000;
  return rowsOf(Math.floor(SIZE / bytesEach));
}

/** The median milliseconds of each work. They take turns, so that a busy moment slows all alike. */
async function timesOf(...works) {
  const times = works.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [at, work] of works.entries()) times[at].push((await measure(work)).milliseconds);
  }
  return times.map(median);
}

/** The milliseconds that JSON.parse takes for a megabyte of the rows. */
export async function timeOfJson() {
  const json = JSON.stringify(rowsFilling(JSON.stringify));
  const [milliseconds] = await timesOf(() => JSON.parse(json));
  return milliseconds;
}

export async function timeRows() {
  console.log('\nReading 1 MB of rows with six short fields, beside JSON.parse of the same rows');
  for (const [name, { serialize }] of Object.entries(FORMATS)) {
    const rows = rowsFilling(serialize);
    const [body, json] = [Buffer.from(serialize(rows)), JSON.stringify(rows)];
    assert.equal((await read(name, body)).value.length, rows.length);
    const [own, parse] = await timesOf(
      () => read(name, body),
      () => JSON.parse(json),
    );
    const figures = `${own.toFixed(0)} ms`.padStart(8) + `${(own / parse).toFixed(1)}×`.padStart(8);
    console.log(
      `  ${name.padEnd(8)}${figures}${TARGETS[name] ? `  target ${TARGETS[name]}×` : ''}`,
    );
  }
}
