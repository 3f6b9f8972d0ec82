import { likelySubtagsOf } from './likely-subtags.js';
import { normalLanguageName } from './names.js';
import { currentName, languageOf, readTag } from './tag.js';

export type Direction = 'ltr' | 'rtl';

/** The scripts in modern use that run from right to left, and a few old ones that are still typeset. */
const RIGHT_TO_LEFT = /^(adlm|ara[bn]|gara|hebr|mand|mend|nkoo|rohg|samr|syr[cejn]|thaa|yezi)$/;

/** By the tag's script, or else its likely one. Not every runtime has `Intl.Locale#getTextInfo`. */
export function directionOf(tag: string): Direction {
  const name = currentName(normalLanguageName(tag));
  const language = languageOf(name);
  const { script } = readTag(name, language.length, likelySubtagsOf(language));
  return RIGHT_TO_LEFT.test(script) ? 'rtl' : 'ltr';
}
