import fc from 'fast-check';
import { createNegotiator } from '@conneg/core';
import { Registry, registry } from '@conneg/mime';

const decide = (options, url, headers = {}) =>
  createNegotiator(options).negotiate(headers, { url });

describe('a language', () => {
  const options = {
    languages: ['de', 'en-US', 'fr', 'es-ES', 'es-419', 'sr', 'sr-Latn'],
    override: { language: { query: 'lang', cookie: 'lang' } },
  };

  test.each([
    ['/', 'lang=xx', 'fr', 'named'],
    ['/?lang=xx', 'lang=en', 'en-US', 'override'],
    ['/?lang=xx', 'lang=yy', 'fr', 'named'],
    ['/?lang=es-MX', 'lang=de', 'es-419', 'override'],
    ['/?lang=de_AT', '', 'de', 'override'],
    ['/?lang=sh', '', 'sr-Latn', 'override'],
    ['/?lang=*', '', 'fr', 'named'],
    ['/?lang=de,en', '', 'fr', 'named'],
    ['/?lang=de;q=0', '', 'fr', 'named'],
    [`/?lang=de${'-a'.repeat(300)}`, '', 'fr', 'named'],
  ])('in %.20s with the cookie %j is %s', (url, cookie, language, via) => {
    expect(decide(options, url, { cookie, 'accept-language': 'fr' })).toMatchObject({
      language,
      matches: { language: { via } },
      vary: ['Accept-Language', 'Cookie'],
    });
  });

  test('with no fallback, is refused for the URL but not for a cookie', () => {
    const strict = { ...options, fallback: false };
    const headers = { 'accept-language': 'fr', cookie: 'lang=xx' };
    expect(decide(strict, '/', headers).language).toBe('fr');
    expect(decide(strict, '/?lang=xx', { ...headers, cookie: 'lang=de' }).status).toBe(406);
    expect(decide({ ...strict, override: { language: () => 'xx' } }, '/').status).toBe(406);
  });

  test('that is named outright wins at any quality, and a near one must not be explicit', () => {
    const languages = ['de', { value: 'en-XA', explicit: true }, { value: 'fr', quality: 0 }];
    const of = (url) => decide({ ...options, languages }, url).language;
    expect(['/?lang=en-xa', '/?lang=fr', '/?lang=en'].map(of)).toEqual(['en-XA', 'fr', 'de']);
  });

  test('reaches a near variant where the named one has another type', () => {
    const variants = [
      { type: 'text/html', language: 'en' },
      { type: 'text/html', language: 'de-AT' },
      { type: 'application/pdf', language: 'de' },
    ];
    const among = { variants, override: options.override };
    expect(decide(among, '/?lang=de').variant).toBe(variants[2]);
    expect(decide(among, '/?lang=de', { accept: 'text/html' }).variant).toBe(variants[1]);
  });

  test('in the header is never taken for an override', () => {
    const { matches } = decide(options, '/', { 'accept-language': '\nfr' });
    expect(matches.language.via).toBe('absent');
  });
});

describe('path', () => {
  const override = { language: { path: true, query: 'lang', cookie: 'lang' } };
  const options = { languages: ['en', 'de', 'pt-BR', 'id'], override };
  const ALL = ['Accept-Language', 'Cookie'];

  test.each([
    ['/de/about', 'de', []],
    ['/de', 'de', []],
    ['/pt-br/?lang=de', 'pt-BR', []],
    ['https://example.com/de?a=b', 'de', []],
    ['/about/de', 'en', ALL],
    ['/de-luxe/', 'en', ALL],
    ['/in/ada', 'en', ALL],
    ['/fr/?lang=de', 'de', ALL],
    ['*', 'en', ALL],
  ])('%s is %s and varies on %j', (url, language, vary) => {
    const headers = { 'accept-language': 'en', cookie: 'lang=en' };
    expect(decide(options, url, headers)).toMatchObject({ language, vary });
  });

  test('leaves the Vary of other headers and of read, also in a refusal', () => {
    const language = { ...override.language, read: () => undefined, vary: ['X-Language'] };
    const both = { ...options, types: ['a/a'], override: { language, type: { cookie: 'type' } } };
    const vary = ['Accept', 'Cookie', 'X-Language'];
    expect(decide(both, '/de/')).toMatchObject({ ok: true, vary });
    expect(decide(both, '/de/', { accept: 'b/b' })).toMatchObject({ status: 406, vary });
  });

  test('is read from before a router cut it off', () => {
    const request = { url: '/about', originalUrl: '/de/about' };
    expect(createNegotiator(options).negotiate({}, request).language).toBe('de');
  });

  test('a header outside Vary never changes the answer, and the key is the same', () => {
    const { negotiate } = createNegotiator(options);
    const headers = fc.record({
      'accept-language': fc.constantFrom('', 'de', 'pt', 'x'.repeat(9000)),
      cookie: fc.constantFrom('', 'lang=id', 'lang=xx'),
    });
    const url = fc.constantFrom('/', '/de/', '/?lang=de', '/xx/', '/id?lang=xx');
    const property = fc.property(url, headers, headers, (url, first, second) => {
      const result = negotiate(first, { url });
      for (const name of result.vary) second[name.toLowerCase()] = first[name.toLowerCase()];
      expect(negotiate(second, { url })).toEqual(result);
    });
    fc.assert(property, { seed: 20261220, numRuns: 300 });
    expect(negotiate({}, { url: '/de' }).key).toBe(negotiate({}, { url: '/?lang=de' }).key);
  });

  test('is for languages, and needs the request', () => {
    const forType = { types: ['a/a'], override: { type: { path: true } } };
    expect(() => createNegotiator(forType)).toThrow(/only a language/);
    const { negotiate } = createNegotiator({ ...options, override: { language: { path: true } } });
    expect(() => negotiate({})).toThrow(/needs the request/);
  });
});

describe.each([
  ['with', registry],
  ['without', undefined],
])('a type, %s a registry', (_, registry) => {
  const override = { type: { query: 'format', extension: 'offered', cookie: 'format' } };

  test.each([
    ['/?format=yaml', 'application/json application/yaml', 'application/yaml'],
    ['/a.YAML', 'application/json application/x-yaml', 'application/x-yaml'],
    ['/?format=xml', 'application/fhir+json application/fhir+xml', 'application/fhir+xml'],
    ['/?format=xml', 'application/atom+xml text/xml', 'text/xml'],
    ['/?format=json', 'application/ld+json application/json', 'application/json'],
    ['/?format=jsonl', 'text/csv application/x-ndjson', 'application/x-ndjson'],
    ['/?format=csv;v=2', 'text/csv;v=1 text/csv;v=2', 'text/csv;v=2'],
    ['/?format=application/json;charset=utf-8', 'a/a application/json', 'application/json'],
    ['/users/a@example.com', 'application/json application/xml', 'application/json'],
    ['/a.pdf?format=xml', 'application/json application/xml', 'application/xml'],
    ['/?format=pdf', 'application/json application/xml', undefined],
    ['/?format=text/*', 'text/csv', undefined],
    ['/?format=constructor', 'text/csv', undefined],
  ])('in %s among %s is %s', (url, types, type) => {
    const result = decide({ types: types.split(' '), override, registry }, url);
    expect(result).toMatchObject(type ? { type } : { status: 406 });
  });

  test('gives way to Accept if it is a stale cookie, or if the type falls back', () => {
    const options = { types: ['a/a', 'b/b'], override, registry };
    expect(decide(options, '/', { accept: 'b/b', cookie: 'format=pdf' }).type).toBe('b/b');
    const lenient = { ...options, fallback: true };
    expect(decide(lenient, '/?format=pdf', { accept: 'b/b' }).type).toBe('b/b');
  });

  test('is not explicit if only its suffix is named', () => {
    const types = [{ value: 'a/beta+json', explicit: true }, 'a/b+json'];
    expect(decide({ types, override, registry }, '/?format=json').type).toBe('a/b+json');
  });
});

test('a short name means any type that the registry has for it', () => {
  const override = { type: { extension: true } };
  const options = { types: ['text/csv', 'application/javascript'], override, registry };
  expect(decide(options, '/a.js').type).toBe('application/javascript');
  expect(decide({ ...options, types: ['text/csv', 'application/yaml'] }, '/a.yml').ok).toBe(true);
  expect(decide(options, '/users/a@example.com').status).toBe(406);
  expect(decide(options, '/a.cbor').type).toBe('text/csv');

  const versioned = new Registry().register('a/b; v=2', 'two');
  const types = ['a/b;v=1', 'a/b;v=2'];
  expect(decide({ types, override, registry: versioned }, '/a.two').type).toBe('a/b;v=2');
});

test('an encoding that is not offered gives way only where there is a fallback', () => {
  const options = { encodings: ['br', 'gzip'], override: { encoding: { query: 'e' } } };
  const headers = { 'accept-encoding': 'br' };
  expect(decide(options, '/?e=x-gzip', headers).encoding).toBe('gzip');
  expect(decide(options, '/?e=zstd', headers).status).toBe(406);
  expect(decide({ ...options, fallback: true }, '/?e=zstd', headers).encoding).toBe('br');
});
