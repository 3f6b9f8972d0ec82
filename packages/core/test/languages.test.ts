import { createNegotiator, preferredLanguage, preferredLanguages } from '@conneg/core';

const list = (text) => text.split(' ').filter(Boolean);

test.each([
  ['en-US,de;q=0.9,en;q=0.8', 'en-GB de en-US', 'en-US de en-GB'],
  ['fr-FR,en', 'en fr', 'fr en'],
  ['*', 'en-GB de en-US', 'en-GB de en-US'],
  ['*, de-CH', 'en de', 'de en'],
  ['de', 'de-AT de-DE', 'de-DE de-AT'],
  ['de-AT', 'de-CH de-DE de', 'de de-DE de-CH'],
  ['de-CH-1996', 'de de-CH', 'de-CH de'],
  ['en-GB, en-US', 'en-US en-GB', 'en-GB en-US'],
  ['en-AU,en;q=0.9', 'en-US en-NZ en-GB en-001', 'en-001 en-GB en-NZ en-US'],
  ['en-DE', 'en en-GB en-001 en-150', 'en-150 en-001 en-GB en'],
  ['en-CA', 'en-GB en-US', 'en-US en-GB'],
  ['es-AR', 'es es-MX', 'es-MX es'],
  ['es-419', 'es-ES es-MX', 'es-MX es-ES'],
  ['es-GQ', 'es-419 es-ES', 'es-ES es-419'],
  ['pt-AO', 'pt pt-BR pt-PT', 'pt-PT pt pt-BR'],
  ['pt', 'pt-PT pt-BR', 'pt-BR pt-PT'],
  ['zh-MO', 'zh-CN zh-TW zh-HK', 'zh-HK zh-TW'],
  ['zh-Hant', 'zh-HK zh-TW zh', 'zh-TW zh-HK'],
  ['zh-Hans-HK', 'zh-HK zh-CN', 'zh-CN'],
  ['zh-cmn-Hant', 'zh-CN zh-TW', 'zh-TW'],
  ['zh, en', 'zh-TW en', 'en zh-TW'],
  ['zh, en;q=0.9', 'en zh-TW', 'zh-TW en'],
  ['zh, en;q=0.5, zh-HK;q=0.3', 'zh-TW en', 'en zh-TW'],
  ['zh;q=0, *', 'zh-TW en', 'en'],
  ['sr-ME', 'sr sr-Latn', 'sr-Latn sr'],
  ['in-ID, he;q=0.5', 'iw id', 'id iw'],
  ['nb', 'no nb', 'nb no'],
  ['nn', 'nb no', 'nb no'],
  ['en, en-US;q=0', 'en-US en-GB', 'en-GB'],
  ['en;q=0, en-US', 'en en-GB en-US', 'en-US'],
  ['en-US;q=0, *', 'en-US en-GB', 'en-GB'],
  ['en-US;q=0', 'en', ''],
  ['en-GB, *;q=0', 'en-US en-GB', 'en-GB'],
  ['x-pirate, i-klingon;q=0.5', 'x-ninja i-klingon x-pirate', 'x-pirate i-klingon'],
  ['en-a-b-c-d, en-US-US-US;q=0.5, abcdefgh-001', 'abcdefgh en', 'en abcdefgh'],
])('%s among %s ranks %s', (header, offers, ranking) => {
  expect(preferredLanguages(header, list(offers))).toEqual(list(ranking));
});

test.each([
  ['basic', 'en', 'en-US en eng', 'en en-US'],
  ['basic', 'en, en-US;q=0.1, de;q=0.5', 'en-US de', 'de en-US'],
  ['basic', 'iw', 'he', ''],
  ['lookup', 'zh-Hant-TW', 'zh zh-Hant zh-TW', 'zh-Hant zh'],
  ['lookup', '*, fr-CA;q=0.1', 'en fr', 'fr en'],
  ['lookup', 'de-CH, de;q=0', 'de', ''],
])('%s: %s among %s ranks %s', (languageMatching, header, offers, ranking) => {
  expect(preferredLanguages(header, list(offers), { languageMatching })).toEqual(list(ranking));
});

test('offers take quality, explicit and aliases', () => {
  expect(preferredLanguage('de, en;q=0.8', ['en', { value: 'de', quality: 0.5 }])).toBe('en');
  expect(preferredLanguage('nn-NO', ['en', { value: 'no', aliases: ['nn'] }])).toBe('no');
  const pseudo = { value: 'en-XA', explicit: true };
  expect(preferredLanguages('en, *', [pseudo, 'de'])).toEqual(['de']);
  expect(preferredLanguage('en-XA', ['en', pseudo])).toBe('en-XA');
});

test("tieBreak: 'server' holds between groups and within one", () => {
  const options = { tieBreak: { language: 'server' } };
  expect(preferredLanguage('fr, de', ['de', 'fr'], options)).toBe('de');
  expect(preferredLanguage('en-GB, en-US', ['en-US', 'en-GB'], options)).toBe('en-US');
});

test('Intl.Locale sees each offered language and region once, and no other text', () => {
  const { negotiate } = createNegotiator({ languages: ['sw', 'en'] });
  const { Locale } = Intl;
  const spy = jest.spyOn(Intl, 'Locale').mockImplementation((tag) => new Locale(tag));
  for (let n = 0; n < 50; n++) {
    const header = `xx-US, sw-UG-x-${n};q=0.9, sw-v${n}0000;q=0.1`;
    expect(negotiate({ 'accept-language': header }).language).toBe('sw');
  }
  expect(spy.mock.calls).toEqual([['sw-ug']]);
  spy.mockRestore();
});
