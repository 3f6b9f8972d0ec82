import { inspect } from 'node:util';
import { createNegotiator } from '@conneg/core';

const variants = [
  { type: 'text/html', language: 'en', href: '/en.html' },
  { type: 'text/html', language: 'de', href: '/de.html' },
  { type: 'text/html', language: 'de', encoding: 'br', href: '/de.html.br', secret: 1 },
  { type: 'application/pdf', language: 'fr', quality: 0.8, href: '/fr.pdf' },
];
const headersOf = (accept, language, encoding) => ({
  accept,
  'accept-language': language,
  'accept-encoding': encoding,
});

test.each([
  ['*/*', 'de', 'br', '/de.html.br'],
  ['*/*', 'de', 'gzip', '/de.html'],
  ['*/*', undefined, 'br', '/en.html'],
  ['*/*', 'ja', 'br', '/en.html'],
  ['*/*', 'en;q=0', undefined, '/de.html'],
  ['*/*', 'fr', undefined, '/fr.pdf'],
  ['*/*', 'fr, de;q=0.1', undefined, '/de.html'],
  ['application/pdf', 'de', undefined, '/fr.pdf'],
  ['*/*', 'en', 'br, identity;q=0', '/de.html.br'],
  ['application/pdf', 'fr', 'br, identity;q=0', undefined],
])('%s, %s, %s gets %s', (accept, language, encoding, href) => {
  const result = createNegotiator({ variants }).negotiate(headersOf(accept, language, encoding));
  expect(result.variant).toBe(variants.find((variant) => variant.href === href));
});

test('a named type beats a wildcard before the language is asked', () => {
  const { negotiate } = createNegotiator({
    variants: [variants[1], { type: 'application/json', language: 'en' }],
  });
  expect(negotiate(headersOf('application/json, */*', 'de, en;q=0.5')).type).toBe(
    'application/json',
  );
  expect(negotiate(headersOf('application/json, text/html', 'de, en;q=0.5')).type).toBe(
    'text/html',
  );
});

test('a variant without a language serves those whom no other suits', () => {
  const { negotiate } = createNegotiator({ variants: [{ language: 'de' }, { href: '/any' }] });
  expect(negotiate({ 'accept-language': 'de;q=0.1' }).language).toBe('de');
  expect(negotiate({ 'accept-language': 'fr' })).toMatchObject({
    variant: { href: '/any' },
    vary: ['Accept-Language'],
  });
});

test('a named fallback and an override pick among variants', () => {
  const { negotiate } = createNegotiator({
    variants,
    fallback: { language: 'de' },
    override: { language: { query: 'lang' } },
  });
  expect(negotiate(headersOf('*/*', 'ja'), { url: '/' }).variant.href).toBe('/de.html');
  expect(negotiate(headersOf('*/*', 'en'), { url: '/?lang=FR' }).variant.href).toBe('/fr.pdf');
});

test("Vary and the refusal come from the variants, without the caller's fields", () => {
  const refusal = createNegotiator({ variants }).negotiate({ accept: 'image/*' });
  expect(refusal.vary).toEqual(['Accept', 'Accept-Language', 'Accept-Encoding']);
  expect(refusal.available).toEqual(['text/html', 'application/pdf']);
  expect(refusal.variants[2]).toEqual({ ...variants[2], secret: undefined });
});

describe('explain', () => {
  test('is data, and prints as a table', () => {
    const explanation = createNegotiator({
      types: ['a/a', 'b/b', 'c/c', 'd/d', 'e/e'],
      languages: ['en'],
    }).explain(headersOf('b/*, a/a, c/c;q=0, d/d;q=0.5', 'de'));
    expect(explanation.result.type).toBe('a/a');
    expect(JSON.parse(JSON.stringify(explanation)).offers[1]).toMatchObject({
      range: 'b/*',
      via: 'wildcard',
    });
    expect(inspect(explanation)).toBe(String(explanation));
    expect(String(explanation).split('\n')).toEqual([
      'header           offer  range  weight  quality  outcome       reason',
      '---------------  -----  -----  ------  -------  ------------  ------------------------------',
      'Accept           a/a    a/a    1       1        chosen        the most specific range',
      'Accept           b/b    b/*    1       1        acceptable    a less specific range',
      'Accept           c/c    c/c    0       1        unacceptable  refused with q=0',
      'Accept           d/d    d/d    0.5     1        acceptable    a lower weight × quality',
      'Accept           e/e    -      0       1        unacceptable  no range matches',
      'Accept-Language  en     -      0       1        chosen        the fallback; no range matches',
      '',
      'Chosen: a/a, en',
      'Vary: Accept',
    ]);
  });

  test('tells where each variant dropped out', () => {
    const explanation = createNegotiator({ variants }).explain(headersOf('*/*', 'de, fr', 'br'));
    expect(explanation.variants.map(({ reason }) => reason)).toEqual([
      'its language is not acceptable',
      'a less wanted encoding',
      'chosen',
      'a lower type weight × quality',
    ]);
  });
});
