// Where conneg agrees with the libraries that people come from, and where it means not to.
import fc from 'fast-check';
import mimeTypes from 'mime-types';
import Negotiator from 'negotiator';
import {
  preferredCharsets,
  preferredEncodings,
  preferredLanguages,
  preferredTypes,
} from '@conneg/core';
import { registry } from '@conneg/mime';

test('the registry answers as mime-types does for every extension and type', () => {
  const extensions = Object.keys(mimeTypes.types);
  expect(extensions.length).toBeGreaterThan(1000);
  expect(extensions.map((each) => registry.lookup(each))).toEqual(extensions.map(mimeTypes.lookup));
  expect(extensions.map((each) => registry.contentType(each))).toEqual(
    extensions.map(mimeTypes.contentType),
  );
  const types = Object.keys(mimeTypes.extensions);
  expect(types.map((each) => registry.extensionFor(each))).toEqual(types.map(mimeTypes.extension));
});

const theirs = (accept, offers) => new Negotiator({ headers: { accept } }).mediaTypes(offers);

// Each row is a line of "Deliberate differences" in docs/migrating.md.
test.each([
  ['an empty header', '', ['a/a'], [], ['a/a']],
  ['a suffix range', 'a/*+json', ['a/b+json'], [], ['a/b+json']],
  ['charset=utf-8', 'a/a;charset=utf-8', ['a/a'], [], ['a/a']],
  ['profile', 'a/a;profile=x', ['a/a'], [], ['a/a']],
  ['a parameter after q', 'a/a;q=0.5;e=2', ['a/a'], [], ['a/a']],
  ['the value *', 'a/a;v=*, a/a;q=0', ['a/a;v=1'], ['a/a;v=1'], []],
  ['an empty value', 'a/a;v=""', ['a/a'], ['a/a'], []],
  ['a charset alias', 'a/a;charset=utf8', ['a/a;charset=utf-8'], [], ['a/a;charset=utf-8']],
  ['a bare star', '*', ['a/a'], [], ['a/a']],
  ['a decimal comma', 'a/a;q=0,8', ['a/a'], [], ['a/a']],
  ['a weight above 1', 'b/b, a/a;q=2', ['a/a', 'b/b'], ['a/a', 'b/b'], ['b/b', 'a/a']],
  ['more parameters', 'a/a;v=1, a/a;v=1;w=1;q=0', ['a/a;v=1;w=1'], ['a/a;v=1;w=1'], []],
  ['equally specific ranges', 'a/a;v=1, a/a;w=1;q=0', ['a/a;v=1;w=1'], ['a/a;v=1;w=1'], []],
  ['a repeated range', 'a/a, b/b, a/a', ['a/a', 'b/b'], ['b/b', 'a/a'], ['a/a', 'b/b']],
  ['unasked parameters', 'a/a', ['a/a;v=1', 'a/a'], ['a/a;v=1', 'a/a'], ['a/a', 'a/a;v=1']],
  ['a wildcard type', '*/a, b/b', ['a/a'], ['a/a'], []],
  [
    'a multipart type',
    'multipart/mixed;type="a/*"',
    ['multipart/mixed;type="a/a"'],
    [],
    ['multipart/mixed;type="a/a"'],
  ],
])('differs from negotiator on %s', (_, accept, offers, fromNegotiator, fromConneg) => {
  expect(theirs(accept, offers)).toEqual(fromNegotiator);
  expect(preferredTypes(accept, offers)).toEqual(fromConneg);
});

test.each([
  ['languages', 'accept-language', 'en-GB', ['en-US'], [], ['en-US'], preferredLanguages],
  [
    'encodings',
    'accept-encoding',
    'gzip, br',
    ['br', 'gzip'],
    ['gzip', 'br'],
    ['br', 'gzip'],
    preferredEncodings,
  ],
  ['charsets', 'accept-charset', 'utf8', ['utf-8'], [], ['utf-8'], preferredCharsets],
])(
  'differs from negotiator on %s',
  (method, name, header, offers, fromNegotiator, fromConneg, rank) => {
    expect(new Negotiator({ headers: { [name]: header } })[method](offers)).toEqual(fromNegotiator);
    expect(rank(header, offers)).toEqual(fromConneg);
  },
);

test('ranks media types as negotiator does on all other well-formed headers', () => {
  const TYPES = ['text/html', 'text/plain', 'application/json', 'application/ld+json', 'image/png'];
  const range = fc.record({
    name: fc.constantFrom(...TYPES, 'text/*', 'application/*', '*/*'),
    version: fc.constantFrom(undefined, undefined, '1', 'b', 'x,y'),
    weight: fc.option(fc.oneof(fc.constantFrom(0, 500, 1000), fc.nat(1000)), { nil: undefined }),
    space: fc.constantFrom('', ' ', '\t'),
    isUpperCase: fc.boolean(),
    isQuoted: fc.boolean(),
  });
  const format = ({ name, version, weight, space, isUpperCase, isQuoted }) => {
    const value = isQuoted || version === 'x,y' ? `"${version}"` : version;
    const parts = [name, version && `v=${value}`, weight !== undefined && `q=${weight / 1000}`];
    const text = space + parts.filter(Boolean).join(`${space};${space}`);
    return isUpperCase ? text.toUpperCase() : text;
  };
  // Repeated ranges, and offers of one type with and without a parameter, are listed above.
  const header = fc.uniqueArray(range, {
    minLength: 1,
    selector: ({ name, version }) => name + version,
  });
  const offers = fc
    .subarray(TYPES)
    .chain((versioned) =>
      fc.shuffledSubarray(
        TYPES.flatMap((type) =>
          versioned.includes(type) ? [`${type};v=1`, `${type}; v=B`, `${type};v="x,y"`] : [type],
        ),
      ),
    );
  fc.assert(
    fc.property(header, offers, (ranges, offered) => {
      const accept = ranges.map(format).join(',');
      expect(preferredTypes(accept, offered)).toEqual(theirs(accept, offered));
    }),
    { seed: 9110, numRuns: 3000 },
  );
});
