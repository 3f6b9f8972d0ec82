// What a visitor can read when none of their own languages is on offer. The pairs are a selection
// from the language matching data of Unicode CLDR; docs/matching.md tells which are left out.
import { likelySubtagsOf } from './likely-subtags.js';
import { languageOf } from './tag.js';

/** For a language, those whose readers can read it. Its own code stands for its other scripts. */
export type Readers = Readonly<Record<string, string>>;

/** Two written forms of one language. */
export const SAME_LANGUAGE: Readers = { nb: 'nn', nn: 'nb', sr: 'sr' };

export const NEAR_LANGUAGES: Readers = {
  ...SAME_LANGUAGE,
  ar: 'acm aeb apc arq ars ary arz',
  cs: 'sk',
  da: 'fo nb',
  de: 'gsw lb rm',
  es: 'ay gn qu',
  fil: 'ceb',
  hi: 'hi mai sa',
  id: 'jv ms su',
  it: 'la scn',
  ms: 'id',
  nb: 'da nn',
  nl: 'af fy',
  sk: 'cs',
  und: 'und',
  zh: 'zh gan hak hsn nan wuu yue',
};

/** What a range asks for in a neighbouring language. Its region stays, so `gsw` gives `de-ch`. */
export function inLanguage(name: string, neighbour: string): string {
  const code = languageOf(name);
  // A bare language reaches all its scripts.
  if (code === neighbour) return code;
  return neighbour + (name.slice(code.length) || `-${likelySubtagsOf(code).usualRegion}`);
}
