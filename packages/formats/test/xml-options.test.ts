// The options `schema` and `attributes`.
import { xml } from '@conneg/formats/xml';
import fc from 'fast-check';
import { read, streamed, write } from './bodies';

const RUNS = { seed: 11, numRuns: Number(process.env.RUNS ?? 200) };

const written = async (format, value) => (await write(format, value)).split('?>\n')[1].trim();

describe('schema', () => {
  const schema = {
    type: 'object',
    properties: {
      id: { type: 'string' },
      count: { type: 'integer' },
      active: { type: 'boolean' },
      seen: { type: ['string', 'null'], format: 'date' },
      tags: { type: 'array', items: { type: 'string' } },
      parts: { type: 'array', items: { $ref: '#' } },
      mass: {
        type: ['object', 'null'],
        properties: { '@unit': { type: 'string' }, '#text': { type: 'number' } },
      },
    },
  };
  const format = xml({ schema });

  test.each([
    ['<id>007</id><count/><active>TRUE</active>', { id: '007', active: true }],
    ['<id/><seen> </seen><mass/>', { id: '', seen: null, mass: null }],
    ['<id type="number">7</id><count type="integer">\n2\n</count>', { id: '7', count: 2 }],
    ['<tags>a</tags>', { tags: ['a'] }],
    ['<tags>a</tags><id>1</id><tags>b</tags>', { tags: ['a', 'b'], id: '1' }],
    ['<tags><tag>a</tag></tags>', { tags: ['a'] }],
    ['<tags/><parts xsi:nil="true"/>', { tags: [], parts: null }],
    ['<parts><count>1</count></parts>', { parts: [{ count: 1 }] }],
    ['<parts><part><count>1</count></part></parts>', { parts: [{ count: 1 }] }],
    ['<mass unit="kg">1.5</mass>', { mass: { '@unit': 'kg', '#text': 1.5 } }],
    ['<mass>1.5</mass>', { mass: { '#text': 1.5 } }],
    ['<other>1</other><other>2</other>', { other: ['1', '2'] }],
  ])('reads %s, alone and as a list of one', async (content, row) => {
    expect(await read(format, `<moon>${content}</moon>`)).toEqual(row);
    expect(await read(format, `<moons><moon>${content}</moon></moons>`)).toEqual([row]);
  });

  test('an empty root is an empty list, and the schema may be that of the list', async () => {
    expect(await read(format, '<moons/>')).toEqual([]);
    const ofList = xml({ schema: { type: 'array', items: { type: 'integer' } } });
    expect(await read(ofList, '<a><b>1</b></a>')).toEqual([1]);
  });

  test('one 400 lists what does not fit, each with its line and its name', async () => {
    const rows = [
      '<count>1.5</count><active>perhaps</active>',
      '<count unit="dozen">1</count>',
      '<id>1</id><id>2</id>',
      '<mass unit="kg">much</mass><id type="array"/>',
    ];
    const body = `<moons>${rows.map((row) => `\r\n<moon>${row}</moon>`).join('')}</moons>`;
    const { status, errors } = await read(format, body).catch((error) => error);
    expect([status, errors.map(({ line, column }) => `${line} ${column}`)]).toEqual([
      400,
      ['2 count', '2 active', '3 count', '4 id', '5 #text', '5 id'],
    ]);
    const many = `<a>${'<b><count>x</count></b>'.repeat(500)}</a>`;
    expect((await read(format, many).catch((error) => error)).errors).toHaveLength(100);
  });

  test('picks and orders the elements of a row, but not those of an error', async () => {
    const rows = [{ secret: 'x', count: 1, id: 'a' }];
    const text =
      '<response type="array"><item><id>a</id><count type="number">1</count></item></response>';
    expect(await written(format, rows)).toBe(text);
    expect(await written(format, streamed(rows))).toBe(text);
    expect(await written(format, { error: 'x' })).toBe('<response><error>x</error></response>');
  });

  test('rows that fit it come back equal', () => {
    const text = fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom('', ' ', '1', 'true'));
    const key = fc.constantFrom('a', 'item', 'type', '1', 'b.c', '', '@d', '#text', 'e f');
    const leaves = { string: text, integer: fc.maxSafeInteger(), boolean: fc.boolean() };
    const { object } = fc.letrec((tie) => ({
      object: fc.dictionary(key, tie('any'), { maxKeys: 4 }).map((members) => {
        const each = (part) =>
          Object.fromEntries(Object.entries(members).map(([name, member]) => [name, member[part]]));
        return {
          schema: { type: 'object', properties: each('schema') },
          values: fc.record(each('values'), { requiredKeys: [] }),
        };
      }),
      any: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom(
          ...Object.entries(leaves).map(([type, values]) => ({ schema: { type }, values })),
          { schema: { type: 'number' }, values: fc.double({ min: 1e-9, max: 1e30, noNaN: true }) },
          { schema: { type: 'null' }, values: fc.constant(null) },
        ),
        tie('object'),
        tie('any').map(({ schema, values }) => ({
          schema: { type: 'array', items: schema },
          values: fc.array(values, { maxLength: 2 }),
        })),
        fc.tuple(tie('any'), fc.constantFrom(...Object.keys(leaves))).map(([one, type]) => ({
          schema: { anyOf: [one.schema, { type }] },
          values: fc.oneof(one.values, leaves[type]),
        })),
      ),
    }));
    const table = object.chain(({ schema, values }) =>
      fc.tuple(fc.constant(schema), fc.array(values, { maxLength: 3 })),
    );
    return fc.assert(
      fc.asyncProperty(table, async ([schema, rows]) => {
        const typed = xml({ schema });
        expect(await read(typed, await write(typed, rows))).toEqual(rows);
      }),
      RUNS,
    );
  });
});

describe('attributes', () => {
  const format = xml({ attributes: true, root: 'a' });

  test.each([
    '<a id="1"><b unit="km">2</b><c d="&quot;&lt;&amp;&#9;&#10;"/></a>',
    '<a xml:lang="de">b<c>d</c></a>',
    '<a type="number">age</a>',
    '<a xlink:href="b" xmlns:xlink="http://www.w3.org/1999/xlink"><c xlink:role="d"/></a>',
    '<a xmlns:dc="urn:prefix:dc"><dc:title>b</dc:title></a>',
  ])('writes %s as it was read', async (text) => {
    expect(await written(format, await read(format, text))).toBe(text);
  });

  test.each([
    [{ '@n': 1, '@gone': null, '#text': true }, '<a n="1">true</a>'],
    [{ '@xmlns:m': 'urn:moons', 'm:b': '' }, '<a xmlns:m="urn:moons"><m:b></m:b></a>'],
    [{ '@b': ['c'] }, '<a><_x0040_b type="array"><item>c</item></_x0040_b></a>'],
  ])('writes %j', async (value, text) => {
    expect(await written(format, value)).toBe(text);
  });

  test('what an attribute cannot hold, or would be mistaken for, comes back too', () => {
    const key = fc.constantFrom('@type', '@a', '@p:b', '@c d', '@', '@x="" y', 'e', 'p:f', 'p:g h');
    const text = fc.oneof(fc.constantFrom('array', 'null', 'object', '\0'), fc.string());
    const object = (values) => fc.dictionary(key, values, { maxKeys: 3 });
    return fc.assert(
      fc.asyncProperty(object(fc.oneof(text, object(text))), async (value) => {
        expect(await read(format, await write(format, value))).toEqual(value);
      }),
      RUNS,
    );
  });
});

test("an envelope keeps its rows under a row's schema that shares a key with it", async () => {
  const schema = { type: 'object', properties: { total: { type: 'number' } } };
  const page = { total: 1, data: [{ total: 9.5 }] };
  expect(await read(xml(), await write(xml({ schema }), page))).toEqual(page);
});
