import { yaml } from '@conneg/formats/yaml';
import { parse } from 'yaml';
import { read, write } from './bodies';

test.each([
  ['a\nb', '"a\\nb"\n'],
  ['--- a', '"--- a"\n'],
  [{ '...': { '...': 'a\nb\n' } }, '"...":\n  ...: |\n    a\n    b\n'],
  [['a\nb', 'a\n b', 'a\n\nb'], '- |-\n  a\n  b\n- "a\\n b"\n- "a\\n\\nb"\n'],
  [
    ['a: "b"', 'say "b"', 'a, b', '-a', '1.2.3'],
    '- \'a: "b"\'\n- say "b"\n- a, b\n- -a\n- 1.2.3\n',
  ],
  [{ a: [{ b: {}, c: [[]] }], d: undefined }, 'a:\n  - b: {}\n    c:\n      - []\n'],
  [{ a: undefined }, '{}\n'],
])('writes %j', async (value, text) => {
  expect(await write(yaml(), value)).toBe(text);
});

test.each([
  '2001-01-01T10:00:00.',
  '2001-01-01 10:00:00. +35',
  '2001-1-1t1:00:00Z',
  '2001-02-30',
  '1:30.',
  '0x_',
  'E5',
  '.',
])('quotes %j, which some reader takes for another type', async (text) => {
  expect(await write(yaml(), [text])).toBe(`- "${text}"\n`);
});

const nested = (levels, inner) => (levels === 0 ? inner : [nested(levels - 1, inner)]);

test.each([0, 30])('a long key comes back from %i levels down', async (levels) => {
  const value = nested(levels, { ['k'.repeat(1025)]: { a: ['b, c', 1], d: {} } });
  const text = await write(yaml(), value);
  expect([await read(yaml(), text), parse(text)]).toEqual([value, value]);
});

test('deep values are not indented without end', async () => {
  const text = await write(yaml(), nested(60, Array(1000).fill(1)));
  expect(text.length).toBeLessThan(4000);
});
