// Rows that fit a schema come back equal, and none of their cells can run.
import { csv } from '@conneg/formats/csv';
import fc from 'fast-check';
import { read, streamed, write } from './bodies';

const RUNS = { seed: 29, numRuns: Number(process.env.RUNS ?? 300) };

const PIECES = [...' \t\r\n"\',;|.=+-@10eé😀', 'TRUE', 'sep=', 'null', '007'];
const text = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 8 });
const name = fc.constantFrom(
  'a',
  'B',
  'b',
  'Amazon.com',
  'PM2.5',
  '2024',
  'No.',
  'x, y',
  '=c',
  'é|',
);

/** A schema, with the values that fit it. */
const typed = (schema, values) => ({ schema, values });
const double = fc.double({ noNaN: true, noDefaultInfinity: true }).map((each) => each + 0);
const plain = fc.constantFrom(
  typed({ type: 'string' }, text),
  typed(
    { type: 'number' },
    fc.oneof(
      double,
      fc.integer().map((cents) => cents / 100),
    ),
  ),
  typed({ type: 'integer' }, fc.maxSafeInteger()),
  typed({ type: 'boolean' }, fc.boolean()),
);
const nullable = ({ schema, values }) =>
  typed({ anyOf: [schema, { type: 'null' }] }, fc.option(values));
const listOf = ({ schema, values }) =>
  typed({ type: 'array', items: schema }, fc.array(values, { maxLength: 3 }));

/** Each has an `id`, since an object or a row of only blank cells cannot be told from none. */
function objectOf(members) {
  const all = [['id', typed({ type: 'integer' }, fc.nat()), false], ...members];
  const map = (field) => Object.fromEntries(all.map(([key, member]) => [key, member[field]]));
  const required = all.filter(([, , isOptional]) => !isOptional).map(([key]) => key);
  return typed(
    { type: 'object', properties: map('schema'), required },
    fc.record(map('values'), { requiredKeys: required, noNullPrototype: true }),
  );
}

const { object } = fc.letrec((tie) => ({
  object: fc.uniqueArray(tie('member'), { maxLength: 4, selector: ([key]) => key }).map(objectOf),
  member: fc.oneof(
    { maxDepth: 2 },
    fc.tuple(name, plain, fc.boolean()),
    fc.tuple(name, plain.map(nullable)),
    fc.tuple(name, plain.map(listOf)),
    fc.tuple(name, tie('object'), fc.boolean()),
    fc.tuple(name, tie('object').map(nullable)),
    fc.tuple(name, tie('object').map(listOf)),
  ),
}));

const table = object.chain(({ schema, values }) =>
  fc.record({ schema: fc.constant(schema), rows: fc.array(values, { maxLength: 3 }) }),
);
const options = fc.record(
  {
    delimiter: fc.constantFrom(';', '\t', '|'),
    decimal: fc.constant(','),
    listSeparator: fc.constantFrom('|', ', ', ';', ' ', '\n'),
    excel: fc.boolean(),
    escapeFormulas: fc.boolean(),
  },
  { requiredKeys: [] },
);

test('rows that fit a schema come back equal', () =>
  fc.assert(
    fc.asyncProperty(table, options, fc.boolean(), async ({ schema, rows }, others, streams) => {
      const format = csv({ schema, ...others });
      const body = await write(format, streams ? streamed(rows) : rows);
      expect(await read(format, body)).toStrictEqual(rows);
    }),
    RUNS,
  ));

/** As a spreadsheet splits: a quote counts at the start of a cell, if it closes at the end of one. */
function cellsOf(body, separators) {
  const ends = `${separators}\r\n`;
  const cell = new RegExp(`"((?:[^"]|"")*)"(?=[${ends}])|[^${ends}]+`, 'g');
  return Array.from(
    body.matchAll(cell),
    ([bare, quoted]) => quoted ?? bare.replace(/^"((?:[^"]|"")*)"?/, '$1'),
  );
}

test('no cell is a formula, whatever a spreadsheet splits on', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.array(text, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 3 }),
      fc.constantFrom(',', ';', '\t'),
      async (rows, delimiter) => {
        const body = await write(csv({ delimiter }), rows);
        for (const separators of [',', ';', '\t', ',;\t']) {
          const starts = /^\s*(?:[=+@]|-(?![\d.,]))/;
          expect(cellsOf(body, separators).filter((cell) => starts.test(cell))).toEqual([]);
        }
      },
    ),
    RUNS,
  ));
