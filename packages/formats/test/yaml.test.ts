import { yaml } from '@conneg/formats/yaml';
import { read, refusalOf, streamed, write } from './bodies';

describe('writing', () => {
  test.each(['no', 'Off', 'y', '~', '=', '<<', '1_000', '12:30', '010', '0o7', '2020-01-02'])(
    'quotes %j, as a key too',
    async (text) => {
      expect(await write(yaml(), { [text]: text })).toBe(`"${text}": "${text}"\n`);
    },
  );

  const shared = { a: 1 };
  test.each([
    [[1e21, -1e-7, 2n ** 64n], `- 1.0e+21\n- -1.0e-7\n- ${2n ** 64n}\n`],
    [['a\u0085b', '\x7f'], '- "a\\u0085b"\n- "\\u007f"\n'],
    [[new Date(0), [Buffer.from('hi')]], '- "1970-01-01T00:00:00.000Z"\n- - !!binary "aGk="\n'],
    [[shared, shared], '- a: 1\n- a: 1\n'],
    [[], '[]\n'],
  ])('writes %p, whole or streamed', async (rows, text) => {
    expect(await write(yaml(), rows)).toBe(text);
    expect(await write(yaml(), streamed(rows))).toBe(text);
  });
});

describe('reading', () => {
  test.each([
    ['country: no\r\n1.10: 010\rat: 2020-01-02\n', { country: 'no', '1.10': 10, at: '2020-01-02' }],
    ['%YAML 1.1\n---\na: no\nb: 22:22', { a: false, b: '22:22' }],
    ['!!omap [a: 1, b: 2]', [{ a: 1 }, { b: 2 }]],
    ['---\na: 9007199254740993\n---\n', { a: 9007199254740993n }],
    ['a: &a {x: 1, y: 2}\nb: {y: 3, <<: *a}\n', { a: { x: 1, y: 2 }, b: { x: 1, y: 3 } }],
    ['[a: 1, {b}]', [{ a: 1 }, { b: null }]],
    ['# Nothing\n', null],
  ])('%j', async (body, value) => {
    expect(await read(yaml(), body)).toEqual(value);
  });

  test('an alias gives a copy', async () => {
    const { a, b } = await read(yaml(), 'a: &a [1]\nb: *a\n');
    expect(b).toEqual(a);
    expect(b).not.toBe(a);
  });

  const levels = Array.from(
    { length: 30 },
    (_, at) => `k${at + 1}: &k${at + 1} [*k${at}, *k${at}]`,
  );

  test.each([
    ['bad indentation', 'a: 1\nb:\n\t- 2\n', /^400 Line 3: Indent with spaces/],
    ['a no-break space', 'a:\u00a01\nb: 2\n', /^400 Line 1: Replace the no-break space/],
    ['a bad directive', '%TAG !\n', /^400 Line 1: /],
    ['a key twice', 'a: 1\n"a": 2\n', /^400 Line 2: The key "a" is there twice/],
    ['two documents', 'a: 1\n---\nb: 2\n', /^400 Line 2: A second document/],
    ['an unknown tag', 'a: 1\nb: !!js/function f\n', /^400 Line 2: Unresolved tag/],
    ['a list as a key', '[a]: 1\n', /^400 Line 1: A key must be a scalar/],
    ['an unknown alias', 'a: *b\n', /^400 Line 1: The alias "\*b" has no anchor/],
    ['an alias in its anchor', '&a [*a]', /^400 Line 1: The alias "\*a" is inside/],
    ['aliases that multiply', `k0: &k0 x\n${levels.join('\n')}`, /^400 Line 1\d: .* repeats too/],
    ['a long text repeated', `[&a ${'x'.repeat(1e5)}, *a, *a]`, /^400 Line 1: .* repeats too/],
    ['__proto__', 'a:\n  __proto__: 1\n', /^400 Line 2: The key "__proto__"/],
    ['deep blocks', `${'- '.repeat(1e5)}x`, /^400 Line 1: Values are nested/],
  ])('refuses %s', async (_, body, refusal) => {
    expect(await refusalOf(yaml(), body)).toMatch(refusal);
  });
});
