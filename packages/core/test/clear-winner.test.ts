// The best language is often found without assessing each offer. These headers start like one
// where that works, and then say something that changes the answer.
import { createNegotiator, preferredLanguage, preferredLanguages } from '@conneg/core';

test.each([
  ['de-AT,de;q=0.9,en;q=0.8', ['en', 'de'], 'de'],
  ['de;q=0.8,en;q=0.9', ['de', 'en'], 'en'],
  ['de;q=0.8,*;q=0.9', ['de', 'en'], 'en'],
  ['*,de;q=0.8', ['de', 'en'], 'en'],
  ['en-US,de;q=0.9', ['de', 'en'], 'en'],
  ['en-US,de;q=0.9,en;q=0.8', ['en', 'de'], 'de'],
  ['de,de-Latn;q=0,en;q=0.5', ['de', 'en'], 'en'],
  ['de,en;q=0.8', [{ value: 'de', quality: 0.5 }, 'en'], 'en'],
  ['de,en;q=0.8', ['en', { value: 'fr', aliases: ['de'] }], 'fr'],
  ['es-MX,es;q=0.9', ['es', 'es-419'], 'es-419'],
])('%s among %j gives %s', (header, languages, wanted) => {
  expect(preferredLanguages(header, languages)[0]).toBe(wanted);
  expect(preferredLanguage(header, languages)).toBe(wanted);
  expect(createNegotiator({ languages }).negotiate({ 'accept-language': header })).toMatchObject({
    language: wanted,
  });
});

test.each(['de,en', 'de;q=0.9,en;q=0.899999999'])('%s is a tie for the server', (header) => {
  expect(preferredLanguage(header, ['en', 'de'], { tieBreak: 'server' })).toBe('en');
});

test('an offer of quality 0 does not win by being named', () => {
  expect(preferredLanguage('nn', [{ value: 'nn', quality: 0 }, 'nb'])).toBe('nb');
});

test('variants fall back on a lighter language where the first has no acceptable type', () => {
  const { negotiate } = createNegotiator({
    variants: [
      { type: 'text/csv', language: 'de' },
      { type: 'text/html', language: 'fr' },
      { type: 'text/html', language: 'en' },
    ],
  });
  expect(negotiate({ accept: 'text/html', 'accept-language': 'de,en;q=0.8' })).toMatchObject({
    language: 'en',
  });
});
