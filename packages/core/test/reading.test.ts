import { Accept, createNegotiator, preferredLanguages, preferredTypes } from '@conneg/core';

test.each([
  ['A/B;Q=0.5', 'a/b;q=0.5'],
  ['*', '*/*'],
  ['a/b;q=.2', 'a/b;q=0.2'],
  ['a/b;q=1.', 'a/b'],
  ['a/b;q=2', 'a/b'],
  ['a/b;q=0,8,c/d;q=0,25;x', 'a/b;q=0.8, c/d;q=0.25;x'],
  ['a/b;q=0,7z/x', 'a/b;q=0, 7z/x'],
  ['a/b ;\tq = "0.5" ', 'a/b;q=0.5'],
  ['a/b;q=0.5;q=0.9', 'a/b;q=0.5'],
  ['a/b;v=1;V=2;q=0.5;v=3', 'a/b;v=1;q=0.5'],
  ['a/b;p=https://x.example/y', 'a/b;p="https://x.example/y"'],
  [String.raw`a/b;p="\"\\\x"`, String.raw`a/b;p="\"\\x"`],
  ['a/b;p=""', 'a/b;p=""'],
  [',,a/b;;,', 'a/b'],
])('%s reads as %s', (header, normal) => {
  expect(String(Accept.parse(header))).toBe(normal);
});

test.each([
  'abc',
  '/b',
  'a/',
  'a/b/c',
  '*/b',
  'a /b',
  'a/b c/d',
  'a/b;p',
  'a/b;p=',
  'a/b;=v',
  'a/b;q',
  'a/b;q=',
  'a/b;q=.',
  'a/b;q=-1',
  'a/b;q=0.5x',
  'a/b;p="open',
  'a/b;p="x"y',
  'a/b;p="line\nbreak, c/d"',
  'abc;p="x, c/d, y"',
  'ä/b',
  '"',
])('%j is dropped alone', (entry) => {
  expect(String(Accept.parse(`x/first, ${entry}, x/last`))).toBe('x/first, x/last');
});

test('a tiny weight is not a refusal', () => {
  const header = `a/a;q=0.${'0'.repeat(400)}1, b/b;q=0.0001, c/c;q=0.000`;
  expect(preferredTypes(header, ['a/a', 'b/b', 'c/c'])).toEqual(['b/b', 'a/a']);
});

test.each(['en-', 'en--us', '1en', 'en-toolongsubtag', 'en.UTF-8', '*-us', 'en/us'])(
  'the language range %s is dropped alone',
  (range) => {
    expect(preferredLanguages(`${range}, de;q=0.1`, ['en', 'de'])).toEqual(['de']);
  },
);

test("malformed: 'reject' names the header and the position, and none of the text", () => {
  const { negotiate } = createNegotiator({ types: ['a/b'], malformed: 'reject' });
  expect(negotiate({ accept: 'a/b, <x>' })).toEqual({
    ok: false,
    status: 400,
    header: 'Accept',
    position: 5,
    message: 'The Accept header cannot be read at position 5: expected a name.',
    available: ['a/b'],
    vary: ['Accept'],
  });
  expect(negotiate({ accept: ', *; q=.2' }).ok).toBe(true);
});

test('a header over the limit is not read', () => {
  const { negotiate } = createNegotiator({
    types: ['a/b'],
    languages: ['en', 'de'],
    maxHeaderLength: 5,
  });
  expect(negotiate({ 'accept-language': 'de-DE' }).language).toBe('de');
  expect(negotiate({ accept: 'x/y', 'accept-language': ['de', 'en-'] })).toMatchObject({
    status: 431,
    header: 'Accept-Language',
    message: 'The Accept-Language header is over 5 characters long.',
  });
  expect(preferredTypes('*/*'.padEnd(8192), ['a/b'])).toEqual(['a/b']);
  expect(preferredTypes('*/*'.padEnd(8193), ['a/b'])).toEqual([]);
});

test('headers come from Node, Fetch or a hand-written object', () => {
  const { negotiate } = createNegotiator({ types: ['a/a', 'b/b'] });
  for (const headers of [
    { accept: 'b/b', get: 'x' },
    new Headers({ accept: 'b/b' }),
    { Accept: 'b/b' },
  ]) {
    expect(negotiate(headers).type).toBe('b/b');
  }
});
