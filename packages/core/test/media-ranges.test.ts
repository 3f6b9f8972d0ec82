import { preferredType, preferredTypes } from '@conneg/core';

const XML = { value: 'application/xml', aliases: ['text/xml'] };
const withRule = (value, rule) => ({ value, parameters: { p: rule } });

test.each([
  [
    '*/*;q=0.1, a/*;q=0.2, a/*+x;q=0.3, a/b+x;q=0.4',
    ['z/z', 'a/z', 'a/z+x', 'a/b+x'],
    ['a/b+x', 'a/z+x', 'a/z', 'z/z'],
  ],
  ['*/*+json', ['a/json', 'a/b+json'], ['a/b+json']],
  ['a/b;q=0, a/b;q=0.3', ['a/b'], ['a/b']],
  ['a/b;x=1;y=2;q=0.2, a/b;y=2;x=1, c/d;q=0.5', ['c/d', 'a/b;x=1;y=2'], ['a/b;x=1;y=2', 'c/d']],
  ['a/b;x=1;q=0, a/b;y=2', ['a/b;x=1;y=2'], []],
  ['a/b, c/d;v=1', ['a/b', 'c/d;v=1'], ['c/d;v=1', 'a/b']],
  ['*/*', ['a/b;v=1', 'a/b'], ['a/b;v=1', 'a/b']],
  ['a/b', ['a/b;charset=utf-8', 'a/b'], ['a/b;charset=utf-8', 'a/b']],
  ['a/b;v=X', ['a/b;v=x'], ['a/b;v=x']],
  ['a/b;charset=UTF8', ['a/b;charset=utf-8', 'a/b'], ['a/b;charset=utf-8', 'a/b']],
  ['a/b;charset=latin1', ['a/b'], []],
  ['a/b;charset=utf-8, a/b;q=0.2, c/d;q=0.5', ['a/b', 'c/d'], ['c/d', 'a/b']],
  ['a/b;charset=utf-8;q=0.2, */*', ['a/b', 'c/d'], ['c/d', 'a/b']],
  ['a/b;profile=x, c/d', ['c/d', 'a/b'], ['a/b', 'c/d']],
  ['a/b;v=*, a/b;v=1;q=0', ['a/b;v=1', 'a/b;v=2', 'a/b'], ['a/b;v=2', 'a/b']],
  ['a/b;constructor=1, c/d;__proto__=1', ['a/b', 'c/d'], []],
  [
    'multipart/related;type="image/*", multipart/related;type=image/png;q=0',
    ['multipart/related;type="image/png"', 'multipart/related;type="image/gif"'],
    ['multipart/related;type="image/gif"'],
  ],
  ['multipart/related;type="*/*"', ['multipart/related'], ['multipart/related']],
  ['multipart/related;type=junk', ['multipart/related;type="a/b"'], []],
  ['a/b;boundary=x', ['a/b'], []],
  ['a/b;p=X', [withRule('a/b;p=x', 'exact')], []],
  ['a/b;p=other', [withRule('a/b;p=x', 'ignore')], ['a/b;p=x']],
  [
    'a/b;p="y x"',
    [
      withRule('a/b;p="x y z"', 'list'),
      withRule('a/b;p="x y"', 'list'),
      withRule('a/b;p=x', 'list'),
    ],
    ['a/b;p="x y"', 'a/b;p="x y z"'],
  ],
  ['a/b;p=1', [withRule('a/b;p=2', (asked, own) => asked <= own)], ['a/b;p=2']],
  ['a/b;p=junk', [withRule('a/b;p=2', (asked) => Boolean(new URL(asked)))], []],
  ['a/b;q=0.9, c/d;q=0.09', ['c/d', { value: 'a/b', quality: 0.1 }], ['a/b', 'c/d']],
  ['a/b', [{ value: 'a/b', quality: 0 }], []],
  [null, [{ value: 'a/b', explicit: true }, 'c/d'], ['c/d']],
  ['a/b', [{ value: 'a/b', explicit: true }], ['a/b']],
  ['application/xml, text/xml;q=0.1, a/b;q=0.5', ['a/b', XML], ['application/xml', 'a/b']],
  ['application/xml;q=0, text/xml', [XML], []],
  ['text/xml;q=0, */*', [XML], []],
  ['text/*', [XML], []],
  ['*/*', [], []],
])('%s among %j ranks %j', (header, offers, ranking) => {
  expect(preferredTypes(header, offers)).toEqual(ranking);
});

test('wildcards settle a tie and nothing more', () => {
  const options = { wildcards: { '*/*': 'b/b' } };
  expect(preferredType(undefined, ['a/a', 'b/b'], options)).toBe('b/b');
  expect(preferredType('a/a, */*', ['a/a', 'b/b'], options)).toBe('a/a');
  expect(preferredType('a/a, */*', ['a/a', 'b/b'], { ...options, tieBreak: 'server' })).toBe('b/b');
});

test('the ranking that a caller gets is its own to change', () => {
  preferredTypes('*/*', ['a/a', 'b/b']).pop();
  expect(preferredTypes('*/*', ['a/a', 'b/b'])).toEqual(['a/a', 'b/b']);
});
