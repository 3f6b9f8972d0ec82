import { MediaType } from '@conneg/core';
import { csv } from '@conneg/formats/csv';
import { read, refusalOf, streamed, write } from './bodies';

const rowOf = (properties, required = []) => ({ type: 'object', properties, required });
const listOf = (items) => ({ type: 'array', items });
const [string, number, integer, boolean] = ['string', 'number', 'integer', 'boolean'].map(
  (type) => ({ type }),
);
const orNull = (schema) => ({ anyOf: [schema, { type: 'null' }] });

/** The value of one cell, beside another that keeps the row from being blank. */
async function cellOf(schema, cell, options = {}) {
  const format = csv({ schema: rowOf({ v: schema }), ...options });
  const outcome = await refusalOf(format, `v\tw\n${cell}\tx\n`);
  return typeof outcome === 'string' ? outcome : outcome.value[0].v;
}

describe('a schema types the cells', () => {
  test('and leaves out a blank one', async () => {
    const schema = rowOf({ id: string, count: integer, active: boolean });
    expect(await read(csv({ schema }), 'id,count,active\n007,,TRUE')).toStrictEqual([
      { id: '007', active: true },
    ]);
  });

  test.each([
    [integer, '007', 7],
    [integer, ' -12 ', -12],
    [integer, '3.0', 3],
    [integer, '1E+3', 1000],
    [integer, '12345678901234567891', 12345678901234567891n],
    [number, '0.07', 0.07],
    [number, '+.5', 0.5],
    [number, '−2', -2],
    [number, '1.5E-07', 1.5e-7],
    [number, '1,234.5', 1234.5],
    [number, '1\u202f234', 1234],
    [boolean, 'false', false],
    [boolean, 'WAHR', true],
    [boolean, 'Faux', false],
    [boolean, '0', false],
    [string, ' a ', ' a '],
    [string, '', undefined],
    [string, '""', ''],
    [{ type: 'string', format: 'date' }, ' 2020-01-02 ', '2020-01-02'],
    [{ type: 'string', format: 'date' }, '""', undefined],
    [{ type: 'string', format: 'date' }, '2.1.2020', '2020-01-02'],
    [{ type: 'string', format: 'date' }, '2020/01/02', '2020-01-02'],
    [{ type: 'string', format: 'date' }, '1/2/2020', '1/2/2020'],
    [number, '1,234', expect.stringContaining('can be read as two numbers')],
    [orNull(integer), ' ', null],
    [{ type: ['string', 'null'] }, '', null],
    [{ type: 'integer', nullable: true }, '', null],
    [{ enum: [1, 2] }, '2', 2],
    [{ allOf: [{ type: ['string', 'number'] }, integer] }, '02', 2],
    [{ type: ['string', 'number'] }, '7', 7],
    [{ type: ['string', 'number'] }, '007', '007'],
    [{}, '7', '7'],
    [listOf(integer), '7', [7]],
  ])('%j makes of %j %p', async (schema, cell, value) => {
    expect(await cellOf(schema, cell)).toEqual(value);
  });

  test.each([
    [integer, '1.5'],
    [integer, '1.23457E+15'],
    [number, '1,5'],
    [number, '0x10'],
    [number, '1e999'],
    [number, 'NaN'],
    [number, '5%'],
    [boolean, 'maybe'],
    [rowOf({ a: string }), 'x'],
  ])('%j refuses %j', async (schema, cell) => {
    expect(await cellOf(schema, cell)).toContain(`400 Line 2: In "v", "${cell}" is not `);
  });

  test.each([
    ['1,5', 1.5],
    ['-1,234', -1.234],
    ['1.234,5', 1234.5],
    ['1,5E-07', 1.5e-7],
    ['1.234', expect.stringContaining('can be read as two numbers')],
    ['1.5', expect.stringContaining('is not a number such as 1234,5')],
  ])('with a decimal comma, %j', async (cell, value) => {
    expect(await cellOf(number, cell, { decimal: ',' })).toEqual(value);
  });

  test('a lone column has its decimal commas bare', async () => {
    const format = csv({ schema: rowOf({ v: number }), decimal: ',' });
    expect(await read(format, 'v\n1,5\n2,5\n')).toEqual([{ v: 1.5 }, { v: 2.5 }]);
  });

  test('in a file that quotes every cell, "" is blank', async () => {
    const schema = rowOf({ a: string, b: orNull(string) });
    expect(await read(csv({ schema }), 'a,b\n"x",""\n')).toEqual([{ a: 'x', b: null }]);
  });

  test('through references, also to itself', async () => {
    const schema = {
      ...rowOf({ n: { $ref: '#/$defs/a~1b' }, parent: orNull({ $ref: '#' }) }),
      $defs: { 'a/b': integer },
    };
    expect(await read(csv({ schema }), 'n,parent.n,parent.parent.n\n1,2,\n')).toEqual([
      { n: 1, parent: { n: 2, parent: null } },
    ]);
    expect(await write(csv({ schema }), [{ n: 1, parent: { n: 2 } }])).toBe(
      'n,parent.n,parent.parent\n1,2,\n',
    );
  });
});

describe('a schema shapes the row', () => {
  const owner = rowOf({ mail: string });
  test.each([
    [rowOf({ owner: orNull(owner) }), 'n,owner.mail\n1,', { owner: null }],
    [rowOf({ owner }), 'n,owner.mail\n1,', {}],
    [rowOf({ owner }, ['owner']), 'n,owner.mail\n1,', { owner: {} }],
    [rowOf({ tags: listOf(string) }, ['tags']), 'n,tags.0\n1,', { tags: [] }],
    [rowOf({ tags: listOf(integer) }), 'n,tags.3,tags.1,tags.0\n1,3,,0', { tags: [0, 3] }],
    [rowOf({ to: listOf(owner) }), 'n,to.0.mail,to.1.mail\n1,a,', { to: [{ mail: 'a' }] }],
    [rowOf({ p: { prefixItems: [string, number] } }), 'n,p.0,p.1\n1,,2', { p: [null, 2] }],
    [rowOf({ 'Amazon.com': number }), 'n,Amazon.com\n1,2', { 'Amazon.com': 2 }],
    [rowOf({ 'a.b': owner }), 'n,a.b.mail\n1,x', { 'a.b': { mail: 'x' } }],
    [rowOf({ by: { additionalProperties: number } }), 'n,by.a.de\n1,2', { by: { 'a.de': 2 } }],
    [rowOf({ by: { additionalProperties: number } }), 'n,by.0\n1,2', { by: { 0: 2 } }],
    [
      rowOf({ firstName: string, owner }),
      'n,First name,OWNER.Mail\n1,a,b',
      { firstName: 'a', owner: { mail: 'b' } },
    ],
    [rowOf({ id: integer }), 'n,ID,id\n1,2,3', { ID: '2', id: 3 }],
    [rowOf({ id: integer }), ',n,id\n0,1,2', { id: 2 }],
  ])('%j reads %j', async (schema, body, row) => {
    expect(await read(csv({ schema }), body)).toStrictEqual([{ n: '1', ...row }]);
  });

  test('rows that are not objects', async () => {
    const format = csv({ schema: integer });
    expect(await read(format, await write(format, [1, 2]))).toEqual([1, 2]);
  });
});

describe('cells that do not fit', () => {
  const format = csv({ schema: rowOf({ n: integer, ok: boolean }), columns: { n: 'No.' } });

  test('are listed in one refusal', async () => {
    await expect(read(format, '\nNo.,note,ok\nx,"a\r\nb",1\n\n2,,2\n')).rejects.toMatchObject({
      status: 400,
      errors: [
        { line: 3, column: 'No.', detail: '"x" is not a whole number with all its digits.' },
        { line: 6, column: 'ok', detail: '"2" is not true or false.' },
      ],
    });
  });

  test('up to a hundred', async () => {
    const error = await read(format, `n\n${'x\n'.repeat(5000)}`).catch((thrown) => thrown);
    expect(error.errors).toHaveLength(100);
    expect(error.message).toContain('More than 100');
  });
});

describe("a route's body schema", () => {
  const parse = (schema, text) =>
    csv().parse({
      type: MediaType.parse('text/csv'),
      bytes: Buffer.from(text),
      text: () => text,
      schema,
    });

  test('of a list types its rows, and that of an object takes one row', () => {
    expect(parse(listOf(rowOf({ n: integer })), 'n\n1\n')).toEqual([{ n: 1 }]);
    expect(parse(rowOf({ n: integer }), 'n\n1\n')).toEqual({ n: 1 });
    expect(() => parse(rowOf({ n: integer }), 'n\n1\n2\n')).toThrow(/^Line 3: .* one record/);
    expect(() => parse(rowOf({ n: integer }), 'n\n')).toThrow(/^Line 1: .* one record/);
  });
});

describe('in writing', () => {
  const schema = rowOf({
    id: integer,
    tags: listOf(string),
    owner: orNull(rowOf({ mail: string })),
    price: number,
  });
  const HEADER = 'id,tags.0,owner.mail,price\n';
  const rows = [
    { price: 1.5, id: 1, owner: null, hidden: 'x' },
    { id: 2, owner: { mail: 'a' }, tags: ['b', 'c'] },
  ];

  test('it gives the columns, and an empty list has its header', async () => {
    expect(await write(csv({ schema }), [])).toBe(HEADER);
    expect(await write(csv({ schema }), streamed([]))).toBe(HEADER);
    expect(await write(csv({ schema }), rows)).toBe(
      'id,tags.0,tags.1,owner.mail,price\n1,,,,1.5\n2,b,c,a,\n',
    );
  });

  test('a decimal that a database gives as a string gets the decimal mark', async () => {
    const format = csv({ schema, decimal: ',', delimiter: ';' });
    expect(await write(format, [{ price: '-1.50', tags: ['1.50'] }])).toContain(';1.50;;-1,50\n');
  });

  test("the route's schema gives them too, also inside an envelope, and hides nothing", () => {
    const serialize = (format, value, given) =>
      format.serialize(value, undefined, { schema: given });
    const page = rowOf({ data: listOf(schema) });
    expect(serialize(csv(), [], listOf(schema))).toBe(HEADER);
    expect(serialize(csv({ rows: 'data' }), { data: [] }, page)).toBe(HEADER);
    expect(serialize(csv(), { id: 1, more: 2 }, rowOf({ id: integer }))).toBe('id,more\n1,2\n');
    expect(serialize(csv({ columns: ['id'] }), [], listOf(schema))).toBe('id\n');
  });
});

test.each([
  [{ schema: { safeParse() {} } }, 'z.toJSONSchema'],
  [{ schema: { name: string } }, 'must be a JSON Schema'],
  [{ schema: rowOf({ a: { $ref: 'other#' } }) }, 'refers to "other#"'],
  [{ columns: { a: 'X', b: 'X' } }, 'has "X" twice'],
  [{ columns: {} }, 'is empty'],
  [{ decimal: ';' }, "must be '.' or ','"],
  [{ listSeparator: '' }, "such as '|'"],
  [{ charset: 'klingon' }, "such as 'windows-1252'"],
])('%j is a mistake', (options, message) => {
  expect(() => csv(options)).toThrow(message);
});
