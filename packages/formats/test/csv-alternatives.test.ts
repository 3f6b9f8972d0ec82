import { csv } from '@conneg/formats/csv';
import { read, refusalOf, write } from './bodies';

const rowOf = (properties, required = []) => ({ type: 'object', properties, required });
const [string, number, integer] = ['string', 'number', 'integer'].map((type) => ({ type }));
const roundTrip = async (schema, rows) => read(csv({ schema }), await write(csv({ schema }), rows));

test.each([
  [{ anyOf: [{}, { type: 'null' }] }, 'text'],
  [{ anyOf: [{ pattern: '^x' }, integer] }, 'x1'],
  [{ type: ['integer', 'null'], anyOf: [{ type: 'null' }, { minimum: 1 }] }, 2],
  [{ anyOf: [{ type: 'string', format: 'email' }, { const: '' }] }, ''],
  [{ enum: ['', 'a'] }, ''],
  [{ enum: ['a ', 'b'] }, 'a '],
  [{ type: 'string', format: 'password' }, ' secret '],
  [{ anyOf: [{ type: 'string', format: 'date' }, string] }, ' 1.2.2024'],
  [{ anyOf: [number, { type: 'array', items: number }] }, 5],
  [{ anyOf: [number, { type: 'array', items: number }] }, [5]],
  [{ type: 'Date' }, '2024-01-02'],
  [{ type: 'object', patternProperties: { '^(.*)$': number } }, { a: 1 }],
  [
    { patternProperties: { '^id': string }, additionalProperties: number },
    { id1: '007', size: 7 },
  ],
])('under %j, %j comes back', async (schema, v) => {
  const rows = [{ n: 1, v }];
  expect(await roundTrip(rowOf({ n: integer, v: schema }), rows)).toStrictEqual(rows);
});

describe('rows of several kinds', () => {
  const card = rowOf(
    {
      by: { const: 'card' },
      code: string,
      holder: rowOf({ name: string }),
      tags: { items: string },
    },
    ['holder', 'tags'],
  );
  const cash = rowOf({
    by: { enum: ['cash', 'coin'] },
    code: integer,
    tip: { type: ['number', 'null'] },
  });
  const rows = [
    { id: 1, by: 'card', code: '12', holder: { name: 'A' }, tags: [] },
    { id: 2, by: 'coin', code: 12, tip: null },
  ];

  test.each([
    { ...rowOf({ id: integer }), oneOf: [card, cash] },
    {
      allOf: [rowOf({ id: integer }), { anyOf: [{ $ref: '#/$defs/card' }, cash] }],
      $defs: { card },
    },
  ])('are each typed by their own alternative', async (schema) => {
    expect(await roundTrip(schema, rows)).toStrictEqual(rows);
  });

  test('one of no known kind is left to the validator', async () => {
    const format = csv({ schema: { oneOf: [card, cash] } });
    expect(await read(format, 'by,code\ngold,x\n')).toEqual([{ by: 'gold', code: 'x' }]);
    expect(await refusalOf(format, 'by,code\ncash,x\n')).toContain('is not a whole number');
  });
});

test("Valibot's schema, which is a plain object, is no JSON Schema", () => {
  expect(() => csv({ schema: { type: 'object', entries: {}, '~run'() {} } })).toThrow(
    'JSON Schema',
  );
});
