// The requests of a site with visitors from many countries. Seeded: each call gives the same ones.

/** The languages that the site offers. */
export const SITE_LANGUAGES = 'en de fr es pt-BR it nl pl ru ja ko zh-CN'.split(' ');

/** The most common first. */
const LOCALES = `en-US en-GB de-DE es-ES fr-FR zh-CN pt-BR ru-RU ja-JP es-MX it-IT en-IN ko-KR pl-PL
  nl-NL tr-TR en-CA en-AU zh-TW id-ID es-419 vi-VN sv-SE fr-CA uk-UA cs-CZ pt-PT ar-SA de-AT es-AR
  th-TH de-CH hu-HU ro-RO da-DK fi-FI nb-NO he-IL el-GR hi-IN zh-HK bg-BG sk-SK ms-MY`.split(/\s+/);

const SHARE_WITH_ONE_LOCALE = 0.2;
const MOST_FURTHER_LOCALES = 3;
const SHARE_OF_CHROME = 0.85;

const CHROME = {
  accept:
    'text/html,application/xhtml+xml,application/xml;q=0.9,image/avif,image/webp,image/apng,*/*;q=0.8,application/signed-exchange;v=b3;q=0.7',
  weight: (place) => Math.max(1 - place / 10, 0.1),
};
const FIREFOX = {
  accept: 'text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8',
  weight: (place, count) => 1 - place / count,
};

function seededRandom(seed) {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

/** Zipf's law: the nth item is drawn in proportion to 1 / n^exponent. */
function zipf(items, exponent, random) {
  let total = 0;
  const bounds = items.map((_, index) => (total += (index + 1) ** -exponent));
  return () => {
    const point = random() * total;
    return items[bounds.findIndex((bound) => point < bound)];
  };
}

/** Browsers follow the last locale of each language with the bare language. */
function acceptLanguage(locales, { weight }) {
  const languages = locales.map((locale) => locale.split('-')[0]);
  const tags = locales.flatMap((locale, index) =>
    languages.includes(languages[index], index + 1) ? [locale] : [locale, languages[index]],
  );
  const weighted = (tag, place) => `${tag};q=${weight(place, tags.length).toFixed(1)}`;
  return tags.map((tag, place) => (place === 0 ? tag : weighted(tag, place))).join();
}

/** Gives the headers of another visitor at each call, drawn without regard to earlier ones. */
function visitors(locales, exponent, seed) {
  const random = seededRandom(seed);
  const locale = zipf(locales, exponent, random);
  return () => {
    const browser = random() < SHARE_OF_CHROME ? CHROME : FIREFOX;
    const further =
      random() < SHARE_WITH_ONE_LOCALE ? 0 : Math.ceil(random() * MOST_FURTHER_LOCALES);
    const own = new Set(Array.from({ length: 1 + further }, locale));
    return {
      accept: browser.accept,
      'accept-language': acceptLanguage([...own], browser),
      'accept-encoding': 'gzip, deflate, br, zstd',
    };
  };
}

/** The headers of `count` requests. Of 30,000, some 5,000 differ in Accept-Language. */
export const siteMix = (count = 30_000, seed = 1) =>
  Array.from({ length: count }, visitors(LOCALES.slice(0, 40), 1.55, seed));

/** The harder mix: rare locales are less rare, and the visitors never run out. */
export const newVisitors = (seed = 1) => visitors(LOCALES, 1, seed);
