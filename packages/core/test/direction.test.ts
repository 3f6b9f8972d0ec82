import { createNegotiator } from '@conneg/core';

const choose = (language) => createNegotiator({ languages: [language] }).negotiate({});

test.each([
  ['ltr', ['en', 'ja', 'zh-TW', 'az', 'ku', 'pa', 'ar-Latn', 'sd-Deva', 'x-pirate', 'qqq']],
  ['rtl', ['ar', 'AR_eg', 'he', 'iw', 'yi', 'fa', 'ur', 'ps', 'ckb', 'dv', 'nqo', 'syr']],
  ['rtl', ['az-Arab', 'az-IR', 'pa-PK', 'uz-AF', 'ff-Adlm', 'ur-Aran', 'ar-u-nu-latn']],
])('the direction is %s for %j', (direction, tags) => {
  expect(tags.filter((tag) => choose(tag).direction !== direction)).toEqual([]);
});

test('a choice without a language has no direction', () => {
  expect(createNegotiator({ types: ['text/html'] }).negotiate({}).direction).toBeUndefined();
});

test("the direction is not in a choice's JSON", () => {
  expect(JSON.stringify(choose('ar'))).not.toContain('direction');
});
