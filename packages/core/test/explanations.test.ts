import { createNegotiator } from '@conneg/core';

const JSON_TYPE = 'application/json';

describe('an explanation names the source of an override', () => {
  const sources = { path: true, query: 'lang', cookie: 'locale' };
  const { explain } = createNegotiator({
    languages: ['en', 'de'],
    override: { language: { ...sources, read: ({ user }) => user } },
  });

  test.each([
    ['read', "the override's function", { url: '/?lang=en', user: 'de' }],
    ['path', 'the path', { url: '/de/about?lang=en' }],
    ['query', 'the query "lang"', { url: '/?lang=de' }],
    ['cookie', 'the cookie "locale"', { url: '/?lang=xx' }],
  ])('%s', (source, name, request) => {
    expect(explain({ cookie: 'locale=de' }, request).offers).toMatchObject([
      { source, outcome: 'unacceptable', reason: `${name} names another offer` },
      { source, outcome: 'chosen', reason: `named by ${name}` },
    ]);
  });

  test('and none where the header decided', () => {
    expect(explain({}, { url: '/' }).offers[0]).not.toHaveProperty('source');
  });

  test('extension', () => {
    const options = { types: [JSON_TYPE], override: { type: { extension: true } } };
    expect(createNegotiator(options).explain({}, { url: '/a.json' }).offers).toMatchObject([
      { source: 'extension', reason: 'named by the extension' },
    ]);
  });

  test('also where it names nothing on offer', () => {
    const options = { types: [JSON_TYPE], override: { type: { query: 'format' } } };
    expect(createNegotiator(options).explain({}, { url: '/?format=x' }).offers).toMatchObject([
      { source: 'query', reason: 'the query "format" names no offer' },
    ]);
  });
});

describe('a type that is on offer, but not with the parameters of its range', () => {
  const versioned = { value: 'a/b;v=2', defaults: { v: '1' } };

  test.each([
    [{ types: ['text/csv', JSON_TYPE] }, 'application/json;odata=verbose', JSON_TYPE, 'odata'],
    [{ variants: [{ type: JSON_TYPE }] }, 'Application/JSON;odata=verbose', JSON_TYPE, 'odata'],
    [{ types: ['a/b;v=2;w=1'] }, 'a/b;w=1;v=verbose', 'a/b', 'v'],
    [{ types: [{ value: 'a/b', aliases: ['c/d'] }] }, 'c/d;odata=verbose', 'c/d', 'odata'],
    [{ types: [versioned] }, 'a/b', 'a/b', 'v'],
  ])('is named in the 406 of %j for %s', (options, accept, type, parameter) => {
    const { explain, negotiate, normalize } = createNegotiator(options);
    const { result, offers } = explain({ accept });
    expect(result.message).toBe(
      `The type ${type} is available, but not with the parameters that this request asks for.`,
    );
    expect(offers.at(-1)).toMatchObject({ parameter, reason: expect.stringContaining(parameter) });
    expect(negotiate(normalize({ accept }))).toEqual(result);
    expect(normalize({ accept }).accept).not.toContain('verbose');
  });

  test.each([
    [{ types: [JSON_TYPE] }, 'text/csv;odata=verbose'],
    [{ types: [JSON_TYPE] }, 'application/json;odata=verbose;q=0'],
    [{ types: [JSON_TYPE] }, 'application/json;odata=verbose, application/json;q=0'],
    [{ types: ['a/b', { value: JSON_TYPE, quality: 0 }] }, 'application/json;odata=verbose'],
  ])('is not blamed by %j for %s', (options, accept) => {
    expect(createNegotiator(options).negotiate({ accept }).message).toMatch(/^No available type/);
  });

  test('is explained where a wildcard lets another type win', () => {
    const { explain } = createNegotiator({ types: ['text/html', JSON_TYPE] });
    expect(explain({ accept: 'application/json;odata=verbose, */*;q=0.1' }).offers).toMatchObject([
      { outcome: 'chosen' },
      { range: '*/*', parameter: 'odata' },
    ]);
  });
});
