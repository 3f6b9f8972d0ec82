// Input that conneg could mistake for something else gets the right answer or an error.
import {
  Accept,
  createNegotiator,
  MediaType,
  preferredLanguage,
  preferredType,
} from '@conneg/core';
import * as characters from '../src/syntax/characters';

const bytes = (text) => new Uint8Array(Buffer.from(text, 'latin1'));

describe('a header that is not a string', () => {
  test.each([
    ['a Buffer', Buffer.from('xb/b').subarray(1)],
    ['a Uint8Array', bytes('b/b')],
    ['an ArrayBuffer', bytes('b/b').buffer],
    ['lines of bytes', [bytes('a/a;q=0.1'), 'c/c', bytes('b/b')]],
    ['an Accept', Accept.from('b/b')],
  ])('is read from %s', (_, accept) => {
    expect(preferredType(accept, ['a/a', 'b/b'])).toBe('b/b');
    expect(createNegotiator({ types: ['a/a', 'b/b'] }).negotiate({ accept }).type).toBe('b/b');
    expect(Accept.parse(accept).quality('z/z')).toBe(0);
  });

  test('has a character for each byte, and may be empty', () => {
    expect(Accept.parse(bytes('a/b;p="é"')).parameterSets('a/b')).toEqual([{ p: 'é' }]);
    expect(preferredLanguage(bytes(''), ['en', 'de'])).toBe('en');
  });

  test.each([[{ accept: 'b/b' }], [new Headers()], [Object.create(null)], [[{ value: 'b/b' }]]])(
    'throws if it is %j',
    (header) => expect(() => preferredType(header, ['a/a'])).toThrow(/must be a string or bytes/),
  );
});

test.each(['quality', 'weight', 'names', 'parameterSets', 'extensionSets'])(
  'accept.%s throws at what is no media type',
  (method) => {
    expect(() => Accept.ANY[method]('json')).toThrow(/"json" is not a media type. Write it/);
    expect(() => Accept.NONE[method]('a/b, c/d')).toThrow(TypeError);
  },
);

test('so does the matches of a range', () => {
  expect(() => Accept.ANY.ranges[0].matches('json')).toThrow(/is not a media type/);
});

test.each([
  ['encoding', 'gzip', 'gzip;a=1', 5],
  ['encoding', 'gzip', 'br, gzip;q=0.5;a', 15],
  ['encoding', 'gzip', 'gzip;q=0.5;q=1', 11],
  ['charset', 'koi8-r', 'koi8-r; a="b"', 8],
  ['language', 'de', 'fr;a=1, de', 3],
])('only a weight may follow the %s %s: %s', (name, offer, text, position) => {
  const options = { [`${name}s`]: [offer], fallback: false };
  const headers = { [`accept-${name}`]: text };
  const strict = createNegotiator({ ...options, malformed: 'reject' });
  expect(strict.negotiate(headers)).toMatchObject({ status: 400, position });
  expect(createNegotiator(options).negotiate(headers)[name]).toBe(offer);
});

test('ranges that differ in their extensions are different ranges', () => {
  const accept = Accept.parse('a/b;q=0.5;e=1;f, a/b;q=0.4;e=2, a/b;q=0.3');
  expect(String(accept.without('a/b;q=1;F;e="1"'))).toBe('a/b;q=0.4;e=2, a/b;q=0.3');
  expect(String(accept.without('a/b'))).toBe('a/b;q=0.5;e=1;f, a/b;q=0.4;e=2');
  expect(String(accept.without('a/b;q=1;e=1;g'))).toBe(String(accept));
  expect(String(accept.with(accept.ranges[1], 0.9))).toBe(
    'a/b;q=0.5;e=1;f, a/b;q=0.3, a/b;q=0.9;e=2',
  );
});

test('a media type takes a second suffix', () => {
  const type = MediaType.parse('application/ld+json; v=1').appendSuffix('+GZIP');
  expect([String(type), type.suffix]).toEqual(['application/ld+json+gzip; v=1', 'gzip']);
  expect(type.withoutSuffix().subtype).toBe('ld+json');
  expect(() => type.appendSuffix('a b')).toThrow(/not a suffix/);
});

test.each([
  ['TOKEN', /[\w!#$%&'*+.^`|~-]/],
  ['UPPER_CASE', /[A-Z]/],
  ['ALPHANUMERIC', /[A-Za-z\d]/],
  ['DIGIT', /\d/],
  ['LOOSE_VALUE', /[/:]/],
  ['WILDCARD', /\*/],
])('the character class %s is %s', (name, pattern) => {
  const table = [...characters.CLASSES];
  expect(table.map((classes) => (classes & characters[name]) !== 0)).toEqual(
    table.map((_, code) => pattern.test(String.fromCharCode(code))),
  );
});
