// The options for spreadsheets, and the files that people and their tools save.
import { csv } from '@conneg/formats/csv';
import { read, refusalOf, write } from './bodies';

describe('labels', () => {
  const format = csv({ columns: { name: 'Name', 'owner.mail': 'E-Mail', n: 'Amazon.com' } });
  const rows = [{ name: 'Io', owner: { mail: 'a@b' }, n: '1' }];

  test('are written, also above no rows', async () => {
    expect(await write(format, rows)).toBe('Name,E-Mail,Amazon.com\nIo,a@b,1\n');
    expect(await write(format, [])).toBe('Name,E-Mail,Amazon.com\n');
  });

  test.each([
    'Name,E-Mail,Amazon.com\nIo,a@b,1',
    'amazon.com, email ,NAME\n1,a@b,Io',
    'name,owner.mail,n\nIo,a@b,1',
  ])('are read from %j', async (body) => {
    expect(await read(format, body)).toEqual(rows);
  });

  test('a column twice, under its label and its name, is refused', async () => {
    expect(await refusalOf(format, 'E-Mail,owner.mail\na,b')).toMatch(/^400 Line 1: Two columns/);
  });
});

test('decimal changes numbers, and no text', async () => {
  const row = { a: -1.5, b: '1.5', c: 1.5e-7 };
  expect(await write(csv({ decimal: ',', delimiter: ';' }), row)).toBe('a;b;c\n-1,5;1.5;1,5e-7\n');
  expect(await write(csv({ decimal: ',' }), row)).toBe('a,b,c\n"-1,5",1.5,"1,5e-7"\n');
});

describe('listSeparator', () => {
  const tags = { type: 'array', items: { type: 'string' } };
  const schema = { properties: { n: { type: 'integer' }, tags }, required: ['tags'] };
  const format = csv({ schema, listSeparator: '|' });

  test.each([
    [['a', 'b'], 'a|b'],
    [['a'], 'a'],
    [[], ''],
    [['a|b', ' c', ''], '"""a|b""|"" c""|"""""'],
    [['=1', '=2'], "'=1|=2"],
  ])('writes and reads %j', async (list, cell) => {
    const text = await write(format, [{ n: 1, tags: list }]);
    expect(text).toBe(`n,tags\n1,${cell}\n`);
    expect(await read(format, text)).toEqual([{ n: 1, tags: list }]);
  });

  test('reads a list as people type it', async () => {
    expect(await read(format, 'tags,n\na | 24" |"b" c|,1')).toEqual([
      { n: 1, tags: ['a', '24"', '"b" c'] },
    ]);
  });

  test('leaves a list of objects its columns, and without a schema splits nothing', async () => {
    const plain = csv({ listSeparator: '|' });
    expect(await write(plain, { a: [{ b: [1, 2] }] })).toBe('a.0.b\n"1|2"\n');
    expect(await read(plain, 'a,b\nx|y,1')).toEqual([{ a: 'x|y', b: '1' }]);
  });
});

test('nest: false keeps dotted names flat', async () => {
  expect(await read(csv({ nest: false }), 'a,a.b,c.0\n1,2,3')).toEqual([
    { a: '1', 'a.b': '2', 'c.0': '3' },
  ]);
});

test('charset is for a body that states none and is not UTF-8', async () => {
  const format = csv({ charset: 'windows-1252' });
  const bytes = Buffer.from('a\n\x80\xe9', 'latin1');
  expect(await read(format, bytes)).toEqual([{ a: '€é' }]);
  expect(await read(format, 'a\n€é')).toEqual([{ a: '€é' }]);
  expect(await read(format, bytes, '; charset=windows-1251')).toEqual([{ a: 'Ђй' }]);
  expect(await refusalOf(format, bytes, '; charset=utf-8')).toMatch(/^400 Line 2/);
});

describe('formulas', () => {
  test.each([
    ['x;=1+1', `"x;'=1+1"`],
    ['x\t @A1', `"x\t' @A1"`],
    ['\t=1', `"'\t'=1"`],
    ['x\n=1', `"x\n'=1"`],
    ['x;"=1', `"x;'""=1"`],
    ["x;'=1", `"x;''=1"`],
    ['x,=1', '"x,=1"'],
    ['-1,234.56', '"-1,234.56"'],
    ['-1e-7', '-1e-7'],
    ['-1-1', "'-1-1"],
  ])('%j is written %j, and read back', async (a, cell) => {
    const text = await write(csv(), { n: '1', a });
    expect(text).toBe(`n,a\n1,${cell}\n`);
    expect(await read(csv(), text)).toEqual([{ n: '1', a }]);
  });

  test('between semicolons, a comma may begin a cell too', async () => {
    const format = csv({ delimiter: ';' });
    expect(await write(format, { n: 1, a: 'x,=1' })).toBe("n;a\n1;x,'=1\n");
    expect(await read(format, `n,a\n1,"x,'=1"\n`)).toEqual([{ n: '1', a: 'x,=1' }]);
  });

  test('a negative number and the next cell do not join as one', async () => {
    expect(await write(csv(), { a: -1, b: '5+A1', c: '5+A1' })).toBe('a,b,c\n-1,"5+A1",5+A1\n');
  });

  test('escapeFormulas: false neither adds nor takes off', async () => {
    const format = csv({ escapeFormulas: false });
    expect(await write(format, { '=a': '=1', b: "'=1" })).toBe("=a,b\n=1,'=1\n");
    expect(await read(format, "b\n'=1")).toEqual([{ b: "'=1" }]);
  });
});

test.each([
  [',name\n0,Io', [{ '': '0', name: 'Io' }]],
  ['"","name"\n"1","Io"', [{ '': '1', name: 'Io' }]],
  [
    'a,b\nscreen,24" wide\ncable,2\ndisk,3.5"',
    [
      { a: 'screen', b: '24" wide' },
      { a: 'cable', b: '2' },
      { a: 'disk', b: '3.5"' },
    ],
  ],
  ['size ("),b\n1,"x"', [{ 'size (")': '1', b: 'x' }]],
  ['a;b, net\nx;"1,5"', [{ a: 'x', 'b, net': '1,5' }]],
  ['a|b\n1|2,5', [{ a: '1', b: '2,5' }]],
  ['a | b, c\n1 | 2', [{ a: '1', 'b, c': '2' }]],
  ['a|b,c\n1|2,3', [{ 'a|b': '1|2', c: '3' }]],
  ['yes|no\nyes', [{ 'yes|no': 'yes' }]],
  [
    'PM1.0,PM2.5,air.PM2.5,0.5\n1,2,3,4',
    [{ 'PM1.0': '1', 'PM2.5': '2', air: { 'PM2.5': '3' }, '0.5': '4' }],
  ],
  ['line1.0,line1.1,m.0.0,m.0.1\na,b,c,d', [{ line1: ['a', 'b'], m: [['c', 'd']] }]],
  ['1000,sales.2020\nx,y', [{ 1000: 'x', sales: { 2020: 'y' } }]],
])('reads %j', async (body, rows) => {
  expect(await read(csv(), body)).toEqual(rows);
});

test.each([
  ['a|b\n1|2\n3', /^400 Line 3: The row has 1 cell/],
  ['a,b\n"Big,1\nscreen,24" wide', /^400 Line 2: Text follows a closing quote/],
  [Buffer.from('d0cf11e0a1b11ae1', 'hex'), /^400 The body is a workbook/],
  [`1000.a.b\n${'x\n'.repeat(20_000)}`, /^400 Line 1: The dotted columns nest too deeply/],
  [`${'k'.repeat(2000)}\n${'x\n'.repeat(60_000)}`, /^400 Line 1: The names .* too long/],
  [`${'я'.repeat(600)}\n${'x\n'.repeat(60_000)}`, /^400 Line 1: The names .* too long/],
  [`${'\x01'.repeat(200)}\n${'x\n'.repeat(60_000)}`, /^400 Line 1: The names .* too long/],
  [`${'a.b.c.d,'.repeat(51_000)}e`, /^400 Line 1: The header has more than/],
  ['\n```csv\na,b\n1,2\n```', /^400 Line 2: The body is inside a Markdown fence/],
])('refuses file %#', async (body, refusal) => {
  expect(await refusalOf(csv(), body)).toMatch(refusal);
});
