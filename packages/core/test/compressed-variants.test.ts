import fc from 'fast-check';
import { createNegotiator } from '@conneg/core';

test.each([
  ['text/markdown, text/html, */*', 'text/markdown', 'identity'],
  ['text/html, text/markdown', 'text/html', 'br'],
  ['*/*', 'text/html', 'br'],
])('%s gets %s in %s', (accept, type, encoding) => {
  const { negotiate } = createNegotiator({
    variants: [
      { type: 'text/html' },
      { type: 'text/html', encoding: 'br' },
      { type: 'text/markdown' },
    ],
  });
  expect(negotiate({ accept, 'accept-encoding': 'gzip, br' })).toMatchObject({ type, encoding });
});

test('while identity is acceptable, Accept-Encoding never changes the type or the language', () => {
  const quality = fc.constantFrom(undefined, 1, 0.5);
  const withRules = { value: 'a/a', parameters: { v: 'ignore' } };
  const original = fc.record({
    type: fc.constantFrom('text/html', 'text/markdown', 'image/png', withRules),
    language: fc.constantFrom(undefined, 'en', 'de', 'de-AT'),
    charset: fc.constantFrom(undefined, undefined, 'utf-8', 'latin1'),
    quality,
  });
  const copies = fc.array(fc.record({ encoding: fc.constantFrom('br', 'gzip'), quality }), {
    maxLength: 2,
  });
  const variants = fc
    .array(fc.tuple(original, copies), { minLength: 1, maxLength: 5 })
    .map((all) => all.flatMap(([one, more]) => [one, ...more.map((copy) => ({ ...one, ...copy }))]))
    .chain((all) => fc.shuffledSubarray(all, { minLength: all.length }));
  const header = (...names) =>
    fc
      .array(fc.tuple(fc.constantFrom(...names), fc.constantFrom('', '', ';q=0.5', ';q=0')), {
        maxLength: 3,
      })
      .map((entries) => entries.map((entry) => entry.join('')).join());
  const headers = fc.record({
    accept: header('text/html', 'text/markdown', 'text/*', '*/*', 'a/a', 'text/*;charset=latin1'),
    'accept-language': header('en', 'de', 'de-AT', 'fr', '*'),
    'accept-charset': header('utf-8', 'latin1'),
  });
  const encodings = fc.constantFrom('br', 'gzip, br', '*', 'gzip, identity;q=0.1', 'br;q=0, gzip');
  const options = fc.record({
    tieBreak: fc.constantFrom(undefined, 'client', 'server'),
    fallback: fc.constantFrom(undefined, true, false),
  });
  const property = fc.property(
    variants,
    options,
    headers,
    encodings,
    (variants, given, sent, e) => {
      const { negotiate } = createNegotiator({ ...given, variants });
      const { ok, type, language } = negotiate(sent);
      const result = negotiate({ ...sent, 'accept-encoding': e });
      expect([result.ok, result.type, result.language]).toEqual([ok, type, language]);
    },
  );
  fc.assert(property, { seed: 20261220, numRuns: 1000 });
});
