import { yaml } from '@conneg/formats/yaml';
import fc from 'fast-check';
import { Document, isCollection, isScalar, parse, visit } from 'yaml';
import { read, refusalOf } from './bodies';

const OLD = '%YAML 1.1\n---\n';

describe('structure', () => {
  test.each([
    ['a:\n- 1\n- - 2\n  - b: 3\n    c:\nd: 4', { a: [1, [2, { b: 3, c: null }]], d: 4 }],
    ['a: [\n  1,\n]\nb: {\n  "c":2\n}\n', { a: [1], b: { c: 2 } }],
    ['? a\n: - 1\n? |-\n  b\n: c: 2\n? d\n', { a: [1], b: { c: 2 }, d: null }],
    ['[? a : 1, : 2, b:, c:d, {e}]', [{ a: 1 }, { '': 2 }, { b: null }, 'c:d', { e: null }]],
    ['a: one\n  two\n\n  three # four\nb: x#y', { a: 'one two\nthree', b: 'x#y' }],
    ["- 'it''s \n  so'\n- \"\\x41\\u00e9\\U0001F600\\\n  \\ b\"", ["it's so", 'Aé😀 b']],
    ['- |\n a\n\n  b\n- >-\n a\n b\n\n c\n  d\n- |+\n a\n\n', ['a\n\n b\n', 'a b\nc\n d', 'a\n\n']],
    ['a: |2\n    b\n  c\n# d\n', { a: '  b\nc\n' }],
    ['a: &m\n  &k b: 1\nc: *m\n*k : 2', { a: { b: 1 }, c: { b: 1 }, b: 2 }],
    [
      '%TAG !y! tag:yaml.org,2002:\n--- [!y!str 1, ! 2, !<tag:yaml.org,2002:int> "3"]',
      ['1', '2', 3],
    ],
    ['--- !!set\n? a\n...\n# End\n', { a: null }],
    ['a: \x1b[0m\x92', { a: '\x1b[0m\x92' }],
    ['- {1000: a, 2: b}', [{ 1000: 'a', 2: 'b' }]],
    ['a: |\n  ```js\n  1\n  ```\n', { a: '```js\n1\n```\n' }],
  ])('%j', async (body, value) => {
    expect(await read(yaml(), body)).toEqual(value);
  });

  test('a merge keeps own keys first, and takes the first of the others', async () => {
    const map = await read(yaml(), '{<<: [{a: 1, b: 1}, {<<: {c: 3}, a: 2}], b: 0}');
    expect(JSON.stringify(map)).toBe('{"b":0,"a":1,"c":3}');
  });

  test('directives before many empty documents', async () => {
    const tags = Array.from({ length: 20_000 }, (_, at) => `%TAG !t${at}! x\n`).join('');
    expect(await read(yaml(), `%YAML 1.1\n${tags}--- on\n${'---\n'.repeat(1e5)}`)).toBe(true);
  });

  test('aliases may not copy a map for every few characters', async () => {
    const body = `- &a [${'0:,'.repeat(20_000)}]\n- *a`;
    expect(await refusalOf(yaml(), body)).toMatch(/^400 Line 2: An alias repeats too much/);
  });

  const keys = Array.from({ length: 5000 }, (_, at) => `k${at}`).join();
  const merges = (start) => `${start.repeat(60)}{${keys}}${'}'.repeat(60)}`;

  test('merges within merges are read, unless each level copies the keys', async () => {
    expect(Object.keys(await read(yaml(), merges('{<<: ')))).toHaveLength(5000);
    expect(await refusalOf(yaml(), merges('{a, <<: '))).toMatch(
      /^400 Line 1: "<<" merges too much/,
    );
  });
});

describe('scalars', () => {
  test.each([
    ['[-0, +1, 0o17, 0x1F, 1., .5, 1e3, -.inf, .nan]', [0, 1, 15, 31, 1, 0.5, 1e3, -Infinity, NaN]],
    ['[~, Null, TRUE, tRUE, 1_0, 0b1, -0x1]', [null, null, true, 'tRUE', '1_0', '0b1', '-0x1']],
    [`${OLD}[1_000, -010, 09, 0b11, -0x_f, 1_0.5, 1e3, y]`, [1000, -8, 9, 3, -15, 10.5, 1e3, true]],
    [
      `${OLD}[E5, e-1, ., -., ._, .e1, 0x_, 0b_]`,
      ['E5', 'e-1', '.', '-.', '._', '.e1', '0x_', '0b_'],
    ],
    [
      `${OLD}[2000-02-29, 2001-02-30, 0000-00-00]`,
      [new Date('2000-02-29'), '2001-02-30', '0000-00-00'],
    ],
    ['[!!float 1, !!float "-2", !!int 1_000, !!bool yes, !!null ""]', [1, -2, 1000, true, null]],
    ['!!timestamp 0050-01-02', new Date('0050-01-02')],
    ['!!timestamp 2001-1-2 3:04:05.6789 +00:15', new Date('2001-01-02T02:49:05.678Z')],
    ['!!timestamp 2001-01-02t03:04:05-5', new Date('2001-01-02T08:04:05Z')],
    ['!!binary |\n  aG\n  k=\n', Buffer.from('hi')],
  ])('%j', async (body, value) => {
    expect(await read(yaml(), body)).toEqual(value);
  });

  test.each([
    '!!timestamp 2001-02-30',
    '!!timestamp 2001-13-01',
    '!!timestamp 2001-01-01 25:00:00',
    '!!timestamp 2001-01-01 10:61:00',
    '!!float E5',
    '!!int 1.5',
    '!!bool 1',
    '!!binary a@Gk',
    '!!str [a]',
  ])('refuses %s', async (body) => {
    expect(await refusalOf(yaml(), `a: 1\nb: ${body}`)).toMatch(/^400 Line 2: .* is no !!/);
  });
});

test.each([
  ['```yaml\na: 1\n```\n', /^400 Line 1: The body is in a Markdown code fence/],
  ['Here it is:\n\n```\na: 1\n```\n', /^400 Line 3: The body is in a Markdown code fence/],
  ['~~~yaml\na: 1\n~~~\n', /^400 Line 1: The body is in a Markdown code fence/],
  ['  ```yaml\n  a: 1\n  ```\n', /^400 Line 1: The body is in a Markdown code fence/],
  ['a: 1\nb: c: d\n', /^400 Line 2: A value that has ": " in it must be in quotes/],
  ['a: 1\nb\nc: 2\n', /^400 Line 2: A key must have ": "/],
  ['a:\n    b: 1\n  c: 2\n', /^400 Line 3: The line does not line up/],
  ['a: 1\n- b\n', /^400 Line 2: An item of a list/],
  ['a: 1\nb: "c\\"\nd: 2\n', /^400 Line 2: The closing " is missing/],
  ['a: 1\nb: "C:\\dir"\n', /^400 Line 2: A backslash before "d"/],
  ['a: 1\nb: "c" d\n', /^400 Line 2: More follows/],
  ['a: 1\nb: @c\n', /^400 Line 2: A value cannot begin with "@"/],
  ['a: 1\nb: [1,\n  2\n', /^400 Line 2: This "\[" is not closed/],
  ['a: [1,\nb: 2\n', /^400 Line 2: A bracket above is not closed/],
  ['[1,\n,2]', /^400 Line 2: There is no value before this comma/],
  ['? a\n- b\n', /^400 Line 2: /],
  ['a: &a {prototype: 1}\nconstructor: *a\n', /^400 Line 2: The key "constructor.prototype"/],
  [`a: &a ${'['.repeat(63)}${']'.repeat(63)}\nb: [*a]`, /^400 Line 2: Values are nested/],
])('refuses %j', async (body, refusal) => {
  expect(await refusalOf(yaml(), body)).toMatch(refusal);
});

test('reads what the package yaml writes, in any of its styles', () => {
  const text = fc.string({ unit: fc.constantFrom(...'ab1 \n\'"#:-,[{&*é', ' word ') });
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(text, fc.integer(), fc.boolean()),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(text, tie('value'), { maxKeys: 3, noNullPrototype: true }),
    ),
  }));
  const STYLES = ['PLAIN', 'QUOTE_SINGLE', 'QUOTE_DOUBLE', 'BLOCK_LITERAL', 'BLOCK_FOLDED'];
  const choices = fc.infiniteStream(fc.nat(STYLES.length - 1));
  return fc.assert(
    fc.asyncProperty(value, choices, fc.boolean(), async (given, choice, indentSeq) => {
      const document = new Document({ given });
      visit(document, (place, node) => {
        if (isCollection(node)) node.flow = choice.next().value === 0;
        if (isScalar(node) && place !== 'key') node.type = STYLES[choice.next().value];
      });
      const body = document.toString({ indentSeq, doubleQuotedAsJSON: true, lineWidth: 30 });
      // A few of its styles lose spaces, and what it cannot read back is no measure.
      fc.pre(JSON.stringify(parse(body, { logLevel: 'silent' })) === JSON.stringify({ given }));
      expect(await read(yaml(), body)).toEqual({ given });
    }),
    { seed: 26, numRuns: Number(process.env.RUNS ?? 300) },
  );
});
