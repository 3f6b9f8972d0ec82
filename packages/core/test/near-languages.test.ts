import fc from 'fast-check';
import { createNegotiator, preferredLanguages } from '@conneg/core';

const list = (text) => text.split(' ').filter(Boolean);
const rank = (header, offers, options?) => preferredLanguages(header, list(offers), options);
const NEAREST = { languageMatching: 'nearest' };

describe.each(['best', 'nearest'])("'%s'", (languageMatching) => {
  test.each([
    ['es-MX,es;q=0.9', 'es es-419', 'es-419 es'],
    ['es-AR,es;q=0.9,en;q=0.8', 'en es es-MX', 'es-MX es en'],
    ['en-AU,en;q=0.9', 'en en-GB', 'en-GB en'],
    ['pt-AO,pt;q=0.9', 'pt pt-PT', 'pt-PT pt'],
    ['de-CH-1996,de;q=0.9', 'de de-CH', 'de-CH de'],
    ['en-US,en;q=0.9', 'en-GB en', 'en en-GB'],
    ['en-CA,en;q=0.9', 'en-US en', 'en en-US'],
    ['es-GQ,es;q=0.9', 'es-ES es-419 es', 'es es-ES es-419'],
    ['de-AT,de;q=0.9', 'de-CH de', 'de de-CH'],
    ['es,es-MX;q=0.9', 'es-419 es', 'es es-419'],
    ['es-MX,es;q=0.9,es-419;q=0.8', 'es-419 es', 'es es-419'],
    ['es-MX,es-ES;q=0.9,es;q=0.8', 'es es-419 es-ES', 'es-ES es-419 es'],
    ['es-MX,es;q=0.9,es-419;q=0', 'es-419 es', 'es'],
  ])('beside the bare tag, %s among %s ranks %s', (header, offers, ranking) => {
    expect(rank(header, offers, { languageMatching })).toEqual(list(ranking));
  });

  test.each([
    ['nn-NO,nn;q=0.9', 'en no', 'no'],
    ['no', 'en nn-NO', 'nn-NO'],
    ['nb-NO', 'nn nb', 'nb nn'],
    ['nn, en;q=0.001', 'nb en', 'en nb'],
    ['nn, *;q=0.5', 'en nb', 'nb en'],
    ['nn, no;q=0', 'nb', ''],
    ['nn, *;q=0', 'nb', ''],
    ['nn;q=0', 'nb', ''],
    ['sr-Latn-RS', 'en sr', 'sr'],
    ['sr-RS', 'en sr-Latn', 'sr-Latn'],
    ['sr-Latn, en;q=0.1', 'sr en', 'en sr'],
    ['sr-Latn, sr-Cyrl;q=0', 'sr', ''],
    ['sr-Latn;q=0.5, nn', 'sr nb', 'nb sr'],
    ['sh', 'sr sr-Latn', 'sr-Latn sr'],
    ['sh-Cyrl', 'sr-Latn sr', 'sr sr-Latn'],
    ['sr-Latn-RS', 'sr sh', 'sh sr'],
    ['shi', 'sr-Latn', ''],
  ])('as a last resort, %s among %s ranks %s', (header, offers, ranking) => {
    expect(rank(header, offers, { languageMatching })).toEqual(list(ranking));
  });
});

test.each([
  ['af', 'en nl', 'nl'],
  ['gsw', 'de-DE de-CH', 'de-CH de-DE'],
  ['gn', 'es-ES es-419', 'es-419 es-ES'],
  ['zh-TW', 'en zh-CN', 'zh-CN'],
  ['zh-Hans', 'en zh-TW', 'zh-TW'],
  ['yue', 'zh-CN zh-TW', 'zh-TW'],
  ['hi-Latn', 'en hi', 'hi'],
  ['in', 'en ms', 'ms'],
  ['sk, af;q=0.5', 'nl cs', 'cs nl'],
  ['und-TW', 'en zh-Hant', 'zh-Hant'],
])("only 'nearest' takes %s among %s to %s", (header, offers, ranking) => {
  expect(rank(header, offers, NEAREST)).toEqual(list(ranking));
  expect(rank(header, offers)).toEqual([]);
});

test.each([
  ['nl', 'af'],
  ['uk, be, kk', 'ru'],
  ['ca, eu', 'es'],
  ['bo, ug', 'zh'],
  ['af, nl;q=0', 'nl'],
])("'nearest' does not take %s to %s", (header, offers) => {
  expect(rank(header, offers, NEAREST)).toEqual([]);
});

test('a last resort is related, names the range that the client sent, and is never explicit', () => {
  const { explain } = createNegotiator({ languages: ['en', 'nb'] });
  const { result, offers } = explain({ 'accept-language': 'nn-NO;q=0.8' });
  expect(result.matches.language).toMatchObject({ via: 'related', range: 'nn-NO', quality: 0.8 });
  expect(offers[1].reason).toMatch(/last resort/);
  expect(preferredLanguages('nn', [{ value: 'nb', explicit: true }])).toEqual([]);
});

test("without a wildcard, 'nearest' only adds to the end of what 'best' ranks", () => {
  const tags = list('en en-GB af nl da gsw de zh-TW zh-CN yue cs sk es es-419 es-MX');
  const entry = fc.tuple(fc.constantFrom(...tags), fc.constantFrom('', ';q=0', ';q=0.001'));
  const offered = fc.shuffledSubarray(tags, { minLength: 1 });
  const property = fc.property(fc.array(entry, { maxLength: 4 }), offered, (entries, offers) => {
    const header = entries.map((each) => each.join('')).join();
    const best = preferredLanguages(header, offers);
    expect(preferredLanguages(header, offers, NEAREST).slice(0, best.length)).toEqual(best);
  });
  fc.assert(property, { seed: 20261220, numRuns: 400 });
});

test.each([
  ['zh-Hant-CN-x-private1-private2', 'zh-Hant-CN-x zh-Hant', 'zh-Hant'],
  ['de-u-co-phonebk', 'de-u de de-u-co', 'de-u-co de'],
  ['x-pirate', 'x', ''],
])("'lookup' leaves no single letter at the end of %s", (header, offers, ranking) => {
  expect(rank(header, offers, { languageMatching: 'lookup' })).toEqual(list(ranking));
});
