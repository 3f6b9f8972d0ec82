import { ndjson } from '@conneg/formats/ndjson';
import { read, refusalOf, write } from './bodies';

test.each([
  [[{ a: 2n ** 64n }, undefined, 'x\ny'], `{"a":${2n ** 64n}}\nnull\n"x\\ny"\n`],
  [{ a: 1 }, '{"a":1}\n'],
  [[], ''],
])('writes %p', async (value, text) => {
  expect(await write(ndjson(), value)).toBe(text);
});

test('reads any line end, and skips blank lines', async () => {
  expect(await read(ndjson(), '\uFEFF1\r\n\r\n{"a":2}\r"\u2028"')).toEqual([1, { a: 2 }, '\u2028']);
});

test.each([
  ['1\n\n{"a":\n', /^400 Line 3: Each line must be one whole JSON value/],
  ['1\n{"\\u005f_proto__":1}', /^400 Line 2: The key "__proto__"/],
  ['{"constructor":{"prototype":1}}', /^400 Line 1: The key "constructor.prototype"/],
])('refuses %j', async (body, refusal) => {
  expect(await refusalOf(ndjson(), body)).toMatch(refusal);
});

test('an integer that a number cannot hold is a BigInt, and is written back', async () => {
  const body =
    '{"id":12345678901234567891,"as":"12345678901234567891"}\n[-9007199254740993,1e+21]\n';
  const rows = await read(ndjson(), body);
  expect(rows).toEqual([
    { id: 12345678901234567891n, as: '12345678901234567891' },
    [-9007199254740993n, 1e21],
  ]);
  expect(await write(ndjson(), rows)).toBe(body);
});

test('other numbers of many digits stay numbers', async () => {
  const body = '9007199254740992\n0.12345678901234567891\n12345678901234567891.0';
  expect(await read(ndjson(), body)).toEqual(body.split('\n').map(Number));
});
