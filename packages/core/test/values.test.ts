import { Accept, MediaType, ParseError } from '@conneg/core';

describe('MediaType', () => {
  test('has its parts, and cannot be changed', () => {
    const type = MediaType.parse(Buffer.from(' Image/SVG+XML ; A="x y";q="é"', 'latin1'), {
      B: '2',
      a: 'z',
    });
    expect({ ...type }).toEqual({
      type: 'image',
      subtype: 'svg+xml',
      suffix: 'xml',
      essence: 'image/svg+xml',
      parameters: { a: 'z', q: 'é', b: '2' },
      isPattern: false,
    });
    expect(String(type)).toBe('image/svg+xml; a=z; q="é"; b=2');
    expect(Object.isFrozen(type) && Object.isFrozen(type.parameters)).toBe(true);
  });

  test.each(['', '*', 'text', 'a/b, c/d', '*/b', 'a/b;p', 'a/b\n'])('%j is not one', (text) => {
    expect(MediaType.tryParse(text)).toBeUndefined();
    expect(() => MediaType.parse(text)).toThrow(ParseError);
  });

  test('refuses a parameter that would break a header', () => {
    expect(() => MediaType.parse('a/b', { p: 'x\r\ny' })).toThrow(/"p" cannot stand in a header/);
    expect(MediaType.tryParse('a/b', { 'p q': 'x' })).toBeUndefined();
  });

  test.each([
    ['*/*', 'a/*', true],
    ['a/*', '*/*', false],
    ['a/*', 'ab/c', false],
    ['a/*+json', 'a/b+json', true],
    ['a/*+json', 'a/json', false],
    ['a/b', 'a/b;v=1', true],
    ['a/b;v=1', 'a/b', false],
    ['multipart/related;type="a/*"', 'multipart/related;type="a/b"', true],
    ['*/*', 'junk', false],
  ])('%s contains %s: %s', (outer, inner, contains) => {
    expect(MediaType.parse(outer).contains(inner)).toBe(contains);
  });

  test.each([
    ['a/b;x=1;y=2', 'A/B; y="2"; X=1', true],
    ['a/b;charset=UTF-8', 'a/b;charset=utf8', true],
    ['a/b;x=A', 'a/b;x=a', false],
    ['a/b', 'a/b;x=1', false],
  ])('%s equals %s: %s', (one, other, equals) => {
    expect(MediaType.parse(one).equals(other)).toBe(equals);
  });

  test('adds and removes a suffix', () => {
    const type = MediaType.parse('a/b;v=1').withSuffix('+xml');
    expect([type, type.withSuffix('json'), type.withoutSuffix()].map(String)).toEqual([
      'a/b+xml; v=1',
      'a/b+json; v=1',
      'a/b; v=1',
    ]);
    expect(() => type.withSuffix('a b')).toThrow(/not a suffix/);
  });
});

describe('Accept', () => {
  test.each([
    ['text/plain;format=flowed', 1],
    ['text/plain', 0.7],
    ['text/html', 0.3],
    ['image/jpeg', 0.5],
    ['text/plain;format=fixed', 0.4],
    ['text/html;level=3', 0.3],
  ])('RFC 9110, 12.5.1 with erratum 7138: %s is %d', (type, quality) => {
    const header =
      'text/*;q=0.3, text/plain;q=0.7, text/plain;format=flowed, text/plain;format=fixed;q=0.4, */*;q=0.5';
    expect(Accept.parse(header, { strict: true }).quality(type)).toBe(quality);
  });

  test.each([
    ['text/html;level=1', 1],
    ['text/html', 0.7],
    ['text/plain', 0.3],
    ['image/jpeg', 0.5],
    ['text/html;level=2', 0.4],
    ['text/html;level=3', 0.7],
  ])('RFC 7231, 5.3.2: %s is %d', (type, quality) => {
    const header =
      'text/*;q=0.3, text/html;q=0.7, text/html;level=1, text/html;level=2;q=0.4, */*;q=0.5';
    expect(Accept.parse(header, { strict: true }).quality(type)).toBe(quality);
  });

  const accept = Accept.parse('*/*;q=0.1, a/*;q=0.2, a/b;q=0.5;flag;e=1, a/b;v=2, c/d;q=0');

  test('lists its ranges in order of precedence', () => {
    expect(accept.ranges.map(String)).toEqual([
      'a/b;v=2',
      'a/b;q=0.5;flag;e=1',
      'c/d;q=0',
      'a/*;q=0.2',
      '*/*;q=0.1',
    ]);
    expect(accept.ranges[1]).toMatchObject({
      type: 'a',
      subtype: 'b',
      parameters: {},
      quality: 0.5,
    });
    expect(accept.ranges.map((range) => range.matches('a/b'))).toEqual([
      false,
      true,
      false,
      true,
      true,
    ]);
  });

  test('weighs types and patterns', () => {
    expect(['a/*', 'c/*', '*/*', 'c/d'].map((type) => accept.quality(type))).toEqual([
      0.2, 0.1, 0.1, 0,
    ]);
    expect(accept.weight('a/b')).toMatchObject({ quality: 0.5, position: 2 });
    expect(accept.weight('a/b').specificity).toBeGreaterThan(accept.weight('a/z').specificity);
    expect(accept.best(['c/d', 'z/z', 'a/z'])).toBe('a/z');
  });

  test('tells what is named, and with which parameters', () => {
    expect(['a/b', 'a/z', 'c/d'].map((type) => accept.names(type))).toEqual([true, false, false]);
    expect(accept.namedTypes().map(String)).toEqual(['a/b; v=2', 'a/b']);
    expect(accept.parameterSets('a/b')).toEqual([{ v: '2' }, {}]);
    expect(accept.extensionSets('a/b').map(Object.entries)).toEqual([
      [],
      [
        ['flag', undefined],
        ['e', '1'],
      ],
    ]);
  });

  test('builds a header', () => {
    const built = Accept.NONE.with('a/b')
      .with(MediaType.parse('c/d;p="x y"'), 0.00001)
      .with('a/b', 1 / 3);
    expect(String(built)).toBe('c/d;p="x y";q=0.001, a/b;q=0.333');
    expect(String(built.without('c/d;p="x y"'))).toBe('a/b;q=0.333');
    expect(String(Accept.from('a/b').without('a/b'))).toBe('*/*;q=0');
    expect([Accept.ANY.best(['a/b']), Accept.NONE.best(['a/b'])]).toEqual(['a/b', undefined]);
    expect(Accept.parse(undefined)).toBe(Accept.ANY);
  });

  test.each([
    ['a/b, c', 6],
    ['a/b;q=2', 6],
    ['a/b;q=.2', 6],
    ['*', 1],
    ['a/b;t=c/d', 7],
    ['a/b;p="x', 6],
  ])('strictly, %s fails at %d', (header, position) => {
    expect(() => Accept.parse(header, { strict: true })).toThrow(
      expect.objectContaining({ name: 'ParseError', position }),
    );
  });
});
