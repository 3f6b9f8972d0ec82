import { csv } from '@conneg/formats/csv';
import { msgpack } from '@conneg/formats/msgpack';
import { ndjson } from '@conneg/formats/ndjson';
import { xml } from '@conneg/formats/xml';
import { yaml } from '@conneg/formats/yaml';
import fc from 'fast-check';
import { parse as parseYaml } from 'yaml';
import { bytesOf, read, streamed, write } from './bodies';

const RUNS = { seed: 23, numRuns: Number(process.env.RUNS ?? 300) };

const TRICKY = [
  ...' \t\r\n"\',;:.#-=+@<>&!*?|%[]{}\\_1e\x85\u2028\xa0é😀',
  'no',
  '_x0041_',
  '---',
  'sep=',
];
const text = fc.oneof(
  fc.string({ unit: fc.constantFrom(...TRICKY) }),
  fc.string({ unit: fc.constantFrom(...TRICKY), minLength: 40, maxLength: 90 }),
  fc.string({ unit: 'binary' }),
  fc.string(),
);
const key = text.filter((each) => each !== '__proto__' && each !== 'prototype');
const scalar = fc.oneof(text, fc.double(), fc.maxSafeInteger(), fc.boolean(), fc.constant(null));
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    scalar,
    fc.array(tie('value'), { maxLength: 4 }),
    fc.dictionary(key, tie('value'), { maxKeys: 4 }),
  ),
}));

const asJson = (given) => JSON.parse(JSON.stringify(given));
const through = async (format, given) => asJson(await read(format, await bytesOf(format, given)));

test.each(Object.entries({ yaml, xml, msgpack }))('%s gives back any value', (_, create) =>
  fc.assert(
    fc.asyncProperty(value, async (given) => {
      expect(await through(create(), given)).toEqual(asJson(given));
    }),
    RUNS,
  ),
);

test.each(Object.entries({ yaml, xml, msgpack, ndjson }))('%s gives back any rows', (_, create) =>
  fc.assert(
    fc.asyncProperty(fc.array(value, { minLength: 1, maxLength: 4 }), async (rows) => {
      expect(await through(create(), streamed(rows))).toEqual(asJson(rows));
    }),
    RUNS,
  ),
);

test('a reader of YAML 1.1 gets the same value', () =>
  fc.assert(
    fc.asyncProperty(value, async (given) => {
      expect(asJson(parseYaml(await write(yaml(), given), { version: '1.1' }))).toEqual(
        asJson(given),
      );
    }),
    RUNS,
  ));

describe('csv', () => {
  const cell = text.filter((each) => each.trim() !== '' && !each.includes('\0'));
  // A dot would nest, a number would make a list, and the header is trimmed.
  const name = key.filter((each) => /^[^.\0]+$/.test(each) && each === each.trim() && each !== '0');
  const leaf = fc.oneof(cell, fc.double({ noNaN: true, noDefaultInfinity: true }), fc.boolean());
  // All rows have one shape, as those of a table do.
  const { shape } = fc.letrec((tie) => ({
    shape: fc
      .dictionary(name, tie('member'), { minKeys: 1, maxKeys: 3 })
      .map((each) => fc.record(each)),
    member: fc.oneof(
      { maxDepth: 2 },
      fc.constant(leaf),
      fc.constant(fc.tuple(leaf, leaf)),
      tie('shape'),
    ),
  }));
  const table = shape.chain((row) => fc.array(row, { minLength: 1, maxLength: 4 }));
  const asStrings = (rows) =>
    JSON.parse(JSON.stringify(rows), (_, each) => (typeof each === 'object' ? each : String(each)));

  test.each([',', ';', '\t'])('gives back any table as strings, with %j', (delimiter) =>
    fc.assert(
      fc.asyncProperty(table, fc.boolean(), async (rows, excel) => {
        for (const given of [rows, streamed(rows)]) {
          const body = await bytesOf(csv({ delimiter, excel }), given);
          expect(await read(csv(), body)).toEqual(asStrings(rows));
        }
      }),
      RUNS,
    ),
  );
});
