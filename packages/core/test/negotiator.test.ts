import { createNegotiator } from '@conneg/core';

const decide = (options, headers = {}, request = undefined) =>
  createNegotiator(options).negotiate(headers, request);
const registry = {
  lookup: (name) => ({ json: 'application/json', csv: 'text/csv', pdf: 'application/pdf' })[name],
};

test('a choice tells what was chosen and why, and cannot be changed', () => {
  const choice = decide(
    {
      types: ['text/html;v=1'],
      languages: ['en', 'ja'],
      encodings: ['br'],
      charsets: ['UTF8', 'latin1'],
    },
    { accept: 'text/*;v=1;q=0.5', 'accept-language': 'ja-JP', 'accept-charset': 'koi8-r' },
  );
  expect(choice).toEqual({
    ok: true,
    type: 'text/html;v=1',
    language: 'ja',
    encoding: 'identity',
    charset: 'UTF8',
    contentType: 'text/html; v=1; charset=utf-8',
    vary: ['Accept', 'Accept-Language', 'Accept-Encoding', 'Accept-Charset'],
    key: expect.stringMatching(/^[\da-z]{13}$/),
    matches: {
      type: { quality: 0.5, range: 'text/*', parameters: { v: '1' }, via: 'wildcard' },
      language: { quality: 1, range: 'ja-JP', parameters: {}, via: 'related' },
      encoding: { quality: 1, parameters: {}, via: 'absent' },
      charset: { quality: 0, parameters: {}, via: 'fallback' },
    },
  });
  const { vary, matches } = choice;
  for (const part of [choice, vary, matches, matches.type, matches.type.parameters]) {
    expect(Object.isFrozen(part)).toBe(true);
  }
});

test.each([
  ['application/json', ['latin1'], 'application/json'],
  ['image/png', ['latin1'], 'image/png'],
  ['application/xml', undefined, 'application/xml'],
  ['application/xml', ['latin1'], 'application/xml; charset=iso-8859-1'],
  ['TEXT/CSV', undefined, 'text/csv; charset=utf-8'],
  ['text/csv;charset=utf-16', ['latin1'], 'text/csv; charset=utf-16'],
])('%s with charsets %j is labelled %s', (type, charsets, contentType) => {
  expect(decide({ types: [type], charsets }).contentType).toBe(contentType);
});

describe('key', () => {
  // Users store these. They must never change.
  test.each([
    [{ types: ['application/json'] }, '1ty3g33jgjxmy'],
    [{ types: ['text/html;b=X;a=1'], languages: ['de-CH'], charsets: ['utf-8'] }, '2k0eqixvrmjp5'],
    [{ encodings: ['br'] }, '2ep9epjl1ca3h'],
  ])('of %j is %s', (options, key) => {
    expect(decide(options, { 'accept-encoding': 'br' }).key).toBe(key);
  });

  test('names the representation, however it was offered and reached', () => {
    const { key } = decide({ types: ['application/json'] });
    expect(decide({ types: ['csv', 'json'], registry }, { accept: 'application/*' }).key).toBe(key);
    expect(decide({ variants: [{ type: 'Application/JSON', encoding: 'identity' }] }).key).toBe(
      key,
    );
  });

  test('tells Breton from Brotli', () => {
    const brotli = decide({ encodings: ['br'] }, { 'accept-encoding': 'br' });
    expect(decide({ languages: ['br'] }).key).not.toBe(brotli.key);
  });
});

test.each([
  [undefined, 'x/y', undefined],
  [true, 'x/y', 'a/a'],
  [true, 'a/a;q=0', 'b/b'],
  [true, '*/*;q=0', 'a/a'],
  [{ type: 'c/c' }, 'x/y', 'c/c'],
  [{ type: 'c/c' }, 'c/c;q=0', 'a/a'],
  [{ language: true }, 'x/y', undefined],
])('fallback %j on %s gives %s', (fallback, accept, type) => {
  const types = [{ value: 'e/e', explicit: true }, 'a/a', 'b/b', 'c/c'];
  expect(decide({ types, fallback }, { accept }).type).toBe(type);
});

test('a refusal spells out what is available', () => {
  expect(decide({ types: ['json', 'csv'], registry }, { accept: 'x/y' })).toMatchObject({
    ok: false,
    status: 406,
    header: 'Accept',
    available: ['application/json', 'text/csv'],
    vary: ['Accept'],
  });
});

test.each([
  [{ types: ['a/a'] }, ['Accept']],
  [{ languages: ['en'] }, []],
  [{ languages: ['en'], fallback: false }, ['Accept-Language']],
  [{ languages: ['en'], malformed: 'reject' }, ['Accept-Language']],
  [{ types: ['a/a'], encodings: ['br'], ignore: ['Accept'] }, ['Accept-Encoding']],
  [{ types: ['a/a'], vary: false }, []],
  [
    { languages: ['en', 'de'], override: { language: { cookie: 'l' } } },
    ['Accept-Language', 'Cookie'],
  ],
  [{ types: ['a/a'], override: { language: { cookie: 'l' } } }, ['Accept']],
])('%j varies on %j', (options, vary) => {
  expect(decide(options).vary).toEqual(vary);
});

test('an ignored header counts as absent', () => {
  expect(decide({ types: ['a/a'], ignore: ['accept'] }, { accept: 'x/y' }).type).toBe('a/a');
});

test.each([
  ['/r?format=csv', 'text/csv'],
  ['/r?x=%&format=application/ld+json#y', 'application/ld+json'],
  ['/r?format=', 'json'],
  ['/r.csv?format=json', 'text/csv'],
  ['/v1.csv/jo.doe', 'json'],
  ['http://host.csv', 'json'],
  ['/r.pdf', undefined],
  ['/r?format=*/*', undefined],
  ['/r?format=%E0%A4%A', undefined],
])('an override in %s gives %s', (url, type) => {
  const override = { type: { query: 'format', extension: true } };
  const types = ['json', 'text/csv', 'application/ld+json'];
  expect(decide({ types, override, registry }, {}, { url }).type).toBe(type);
});

test('consumes sees the body of a Fetch request', () => {
  const request = new Request('http://localhost/', { method: 'POST', body: 'text' });
  expect(decide({ consumes: ['application/json'] }, request.headers, request).status).toBe(415);
  expect(decide({ consumes: ['text/*'] }, request.headers, request).ok).toBe(true);
});

test('consumes takes a boundary that lacks its quotes', () => {
  const headers = { 'content-length': '1', 'content-type': 'multipart/mixed; boundary=--=_Part' };
  expect(decide({ consumes: ['multipart/*'] }, headers).ok).toBe(true);
});

test('explain tells why an identity that was not named ranks last', () => {
  const { offers } = createNegotiator({ encodings: ['br'] }).explain({ 'accept-encoding': 'br' });
  expect(offers[1]).toMatchObject({
    offer: 'identity',
    weight: 0,
    outcome: 'acceptable',
    reason: 'no range covers it, so it ranks last',
  });
});

test('an override follows a change of the registry', () => {
  const types = { doc: 'a/a' };
  const { negotiate } = createNegotiator({
    types: ['a/a', 'b/b'],
    override: { type: { query: 'format' } },
    registry: { lookup: (name) => types[name] },
  });
  for (let round = 0; round < 500; round++) negotiate({}, { url: '/?format=doc' });
  types.doc = 'b/b';
  expect(negotiate({}, { url: '/?format=doc' }).type).toBe('b/b');
});

test('later changes to the options have no effect', () => {
  const options = { types: [{ value: 'a/a' }] };
  const { negotiate } = createNegotiator(options);
  options.types[0].value = 'b/b';
  expect(negotiate({}).type).toBe('a/a');
});

test.each([
  [undefined, /options must be an object/],
  [{}, /nothing is offered/],
  [{ type: ['a/b'] }, /"type" is unknown in options. Did you mean "types"\?/],
  [{ types: 'a/b' }, /types must be an array/],
  [{ types: [] }, /types is empty/],
  [{ types: ['a/b', 7] }, /types\[1\] must be a string or/],
  [{ types: [['a/b']] }, /spread a list/],
  [{ types: ['json'] }, /types\[0\]: "json" is not a known media type.*registry/],
  [{ types: ['text/*'] }, /"text\/\*" is a wildcard/],
  [{ types: ['a/b;q=0.5'] }, /Write { value, quality }/],
  [{ types: ['a/b, c/d'] }, /not one type\/subtype/],
  [{ types: ['a/b\r\nX: y'] }, /not one type\/subtype/],
  [{ types: [{ value: 'a/b', qualty: 1 }] }, /unknown in types\[0\]. Did you mean "quality"/],
  [{ types: [{ value: 'a/b', quality: 2 }] }, /types\[0\].quality must be a number from 0 to 1/],
  [{ types: [{ value: 'a/b', parameters: { v: 'same' } }] }, /parameters.v must be 'exact'/],
  [{ types: ['a/b'], wildcards: { 'a/*': 'a/c' } }, /"a\/c", which is not offered/],
  [{ types: ['a/b'], wildcards: { 'a/b': 'a/b' } }, /is not a wildcard/],
  [{ languages: ['*'] }, /not a language tag/],
  [{ languages: ['en;q=1'] }, /not a language tag/],
  [{ languages: ['en'], fallback: { language: 'de' } }, /fallback.language is "de".*one of: en/],
  [{ languages: ['en'], fallback: 'en' }, /per header, such as/],
  [{ encodings: ['g zip'] }, /not an encoding/],
  [{ types: ['a/b'], tieBreak: { types: 'server' } }, /Did you mean "type"/],
  [{ types: ['a/b'], ignore: ['cookie'] }, /ignore\[0\] must be 'accept' or/],
  [{ types: ['a/b'], maxHeaderLength: 0 }, /a whole number above 0/],
  [{ types: ['a/b'], registry: {} }, /an object with lookup/],
  [{ types: ['a/b'], override: { language: { extension: true } } }, /only a type/],
  [{ types: ['a/b'], variants: [{ language: 'en' }] }, /cannot be given with types/],
  [{ variants: [{ type: 'a/b' }, { language: 'en' }] }, /variants\[1\] has no type/],
  [{ variants: [{ type: 'a/b', href: '/a\r\nb' }] }, /without control characters/],
])('%j throws at set-up', (options, message) => {
  expect(() => createNegotiator(options)).toThrow(TypeError);
  expect(() => createNegotiator(options)).toThrow(message);
});
