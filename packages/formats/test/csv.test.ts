import { csv } from '@conneg/formats/csv';
import { read, refusalOf, streamed, write } from './bodies';

describe('writing', () => {
  test.each([
    ['one record', { a: 1, b: true }, 'a,b\n1,true\n'],
    ['nested values', [{ a: { b: 1, c: ['x', 'y'] } }], 'a.b,a.c.0,a.c.1\n1,x,y\n'],
    ['the keys of all rows', [{ b: 1 }, { a: 2, b: 3 }], 'b,a\n1,\n3,2\n'],
    ['a date', [{ at: new Date('2020-01-02') }], 'at\n2020-01-02T00:00:00.000Z\n'],
    ['bytes and BigInts', { a: Buffer.from('hi'), b: -(2n ** 64n) }, `a,b\naGk=,-${2n ** 64n}\n`],
    ['null beside an object', [{ a: null, n: 1 }, { a: { b: 1 } }], 'n,a.b\n1,\n,1\n'],
    ['empty values', [{ a: null, b: [], c: {}, d: NaN, e: undefined }], 'a,b,c,d\n,,,\n'],
    ['quotes and breaks', { a: 'x"y', b: 'x\ry', c: 'x,y' }, 'a,b,c\n"x""y","x\ry","x,y"\n'],
    ['rows that are not objects', ['a', null, 'b;c'], 'value\na\n""\n"b;c"\n'],
    ['no rows', [], ''],
  ])('%s', async (_, value, text) => {
    expect(await write(csv(), value)).toBe(text);
  });

  test('a small value cannot make a huge table', () => {
    const sparse = Array.from({ length: 20_000 }, (_, at) => ({ [`k${at}`]: 1 }));
    expect(() => csv().serialize(sparse)).toThrow('20000 rows of 20000 columns');
    expect(csv({ columns: ['k0', 'k1'] }).serialize(sparse)).toMatch(/^k0,k1\n1,\n,1\n,\n/);
    expect(() => csv().serialize({ ['k'.repeat(513)]: [1, 2] })).toThrow('over 512 characters');
    expect(csv().serialize({ ['k'.repeat(513)]: 1 })).toMatch(/^k{513}\n1\n$/);
  });

  test.each(['=1+1', '+1', '-1+1', '@SUM(A1)', '\tx', ' =1', '＝1', "'=1"])(
    'escapes %j, in the header too, and reads it back',
    async (formula) => {
      const text = await write(csv(), { [formula]: formula, n: 1 });
      expect(text.replaceAll('"', '')).toBe(`'${formula},n\n'${formula},1\n`);
      expect(await read(csv(), text)).toEqual([{ [formula]: formula, n: '1' }]);
    },
  );

  test('leaves negative numbers bare', async () => {
    expect(await write(csv(), { a: -1, b: '-1.50', c: -1e-7 })).toBe('a,b,c\n-1,-1.50,-1e-7\n');
  });

  test('excel adds the mark, where the charset has one', async () => {
    const format = csv({ excel: true, delimiter: ';' });
    expect(await write(format, streamed([{ a: 'é', b: 1.5 }]))).toBe('\uFEFFa;b\né;1.5\n');
    expect(await write(format, { a: 1 }, 'text/csv; charset=windows-1252')).toBe('a\n1\n');
  });

  test.each(['results', (page) => page.results])('rows: %p opens an envelope', async (rows) => {
    const format = csv({ rows });
    expect(await write(format, { count: 1, results: [{ a: 1 }] })).toBe('a\n1\n');
    expect(await write(format, { results: streamed([{ a: 1 }]) })).toBe('a\n1\n');
    expect(await write(format, { a: 1 })).toBe('a\n1\n');
    expect(await write(format, [{ a: 1 }])).toBe('a\n1\n');
  });

  test('columns choose and order the cells', async () => {
    const format = csv({ columns: ['b.c', 'a'] });
    const rows = [{ a: 1, id: 7 }, { b: { c: 2 }, id: 8 }, { b: null }];
    expect(await write(format, rows)).toBe('b.c,a\n,1\n2,\n,\n');
    expect(await write(format, streamed(rows))).toBe('b.c,a\n,1\n2,\n,\n');
    expect(await write(format, streamed([]))).toBe('b.c,a\n');
  });

  test.each([
    [
      {},
      streamed([...Array(20_000).fill({ a: 1 }), { a: 2, b: 3 }]),
      'the key "b", which the CSV\'s header lacks',
    ],
    [{ columns: ['a'] }, [{ a: [1] }], 'List its parts, such as "a.0"'],
    [{}, { 'a.b': 1, a: { b: 2 } }, 'two values of a row belong in the CSV column "a.b"'],
  ])('with %j, a cell that has no place is an error', async (options, value, message) => {
    await expect(write(csv(options), value)).rejects.toThrow(message);
  });
});

describe('reading', () => {
  const ROWS = [
    { id: '007', name: 'Zoë' },
    { id: '2', name: '€' },
  ];
  const TEXT = 'id,name\n007,Zoë\n2,€\n';
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  const WINDOWS = Buffer.from(TEXT.replace('€', '\x80'), 'latin1');

  test.each([
    ['commas', TEXT],
    ['semicolons', TEXT.replaceAll(',', ';')],
    ['tabs', TEXT.replaceAll(',', '\t')],
    ['sep=', `sep=|\r\n${TEXT.replaceAll(',', '|')}`],
    ['a mark and a quoted sep=', `\uFEFF"sep=;"\n${TEXT.replaceAll(',', ';')}`],
    ['mixed line ends', 'id,name\r\n007,Zoë\n2,€\r'],
    ['blank rows', '\n,\nid,name\n\n007,Zoë\n , \n  \n2,€\n,,,\n'],
    ['empty columns', ',id,name,,\n,007,Zoë,,\n,2,€,,\n'],
    ['spaces after commas', 'id, name\n007, "Zoë"\n2, €\n'],
    ['Ctrl-Z', `${TEXT}\x1a`],
    ['UTF-16LE', utf16(`\uFEFF${TEXT}`)],
    ['UTF-16BE', utf16(`\uFEFF${TEXT}`).swap16()],
    ['UTF-16 with no mark', utf16(TEXT).swap16()],
    ['a stated code page', WINDOWS, '; charset=Windows-1252'],
    ['a mark that belies the charset', `\uFEFF${TEXT}`, '; charset=latin1'],
  ])('%s', async (...[, body, parameters]) => {
    expect(await read(csv(), body, parameters)).toEqual(ROWS);
  });

  test.each([
    ['a,b\r\n"x\r\ny", z \r\n', [{ a: 'x\r\ny', b: ' z ' }]],
    ['name;price, net\nMars;1\n', [{ name: 'Mars', 'price, net': '1' }]],
    ['a.b,a.c.0,a.c.1\n1,x,\n', [{ a: { b: '1', c: ['x'] } }]],
    ['No.,Price incl. VAT\n1,2\n', [{ 'No.': '1', 'Price incl. VAT': '2' }]],
    ['a,a.b\n1,\n,2\n', [{ a: '1' }, { a: { b: '2' } }]],
    ['constructor,toString.x\nLotus,1\n', [{ constructor: 'Lotus', toString: { x: '1' } }]],
    ['name\nSmith; John\nMars\n', [{ name: 'Smith; John' }, { name: 'Mars' }]],
    ['a,b\n', []],
    ['\n', []],
  ])('%j', async (body, rows) => {
    expect(JSON.stringify(await read(csv(), body))).toBe(JSON.stringify(rows));
  });

  test('the delimiter that it writes comes first', async () => {
    expect(await read(csv({ delimiter: '|' }), 'a|b,c\n1|2,3\n')).toEqual([
      { a: '1', 'b,c': '2,3' },
    ]);
    expect(await read(csv({ delimiter: '|' }), TEXT)).toEqual(ROWS);
  });

  test.each([
    [`Moons\n${TEXT}`, /^400 Line 1: .* title above the header/],
    ['Moons\nid;name\n1;Io\n', /^400 Line 1: .* semicolons.* title above the header/],
    ['Moons\nid,name\n', /^400 Line 2: .* title above the header/],
    [`Moons,\n${TEXT}`, /^400 Line 1: Column 2 has cells but no name.* title/],
    [
      'sep=,\na,b\r\n"é\r\n",2\r\n\r\n3\r\n',
      /^400 Line 6: The row has 1 cell, but the header has 2/,
    ],
    ['a,b\n1,2\n1,2,3\n', /^400 Line 3: The row has 3 cells/],
    ['a,b\n1,2\n"3,4\n5,6\n', /^400 Line 3: A quote in this row is never closed/],
    ['a,b;c\n1,5;2\n', /^400 Line 1: The delimiter could be commas or semicolons.*sep=/],
    ['a,a\n1,2\n', /^400 Line 1: Two columns have the name "a"/],
    ['a,a.b\n1,2\n', /^400 Line 2: The column "a" has a value/],
    ['a.__proto__.b\n1\n', /^400 Line 1: The key "__proto__" is not allowed/],
    ['constructor.prototype.b\n1\n', /^400 Line 1: The key "constructor.prototype"/],
    [WINDOWS, /^400 Line 2: The text is not UTF-8, and no charset is stated/],
    ['PK\x03\x04', /^400 The body is a workbook/],
  ])('refuses %j', async (body, refusal) => {
    expect(await refusalOf(csv(), body)).toMatch(refusal);
  });

  test('refuses columns that would multiply the size of each row', async () => {
    expect(await refusalOf(csv(), `${'a.'.repeat(60)}a\n${'1\n'.repeat(2000)}`)).toMatch(
      /^400 Line 1: The dotted columns nest too deeply/,
    );
  });

  test('does not take the first row for a header that is said to be absent', async () => {
    expect(await refusalOf(csv(), '1,2\n3,4\n', '; header=absent')).toMatch(/^415/);
  });
});
