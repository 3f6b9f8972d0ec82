// An essence is `type/subtype` in lower case. It is a pattern if it has a wildcard.
import { PLUS, SLASH, STAR } from './characters.js';
import { ANY_SUBTYPE, ANY_SUBTYPE_WITH_SUFFIX, ANY_WITH_SUFFIX, ANYTHING, NAMED } from './entry.js';

/**
 * How much of a name a range spells out, from none of it to `text/html`. Undefined for a wildcard
 * type with a named subtype, which means nothing.
 */
export function levelOf(essence: string): number | undefined {
  const star = essence.indexOf('*');
  if (star === -1) return NAMED;
  const slash = essence.indexOf('/');
  const isAnyType = star === 0 && essence.charCodeAt(1) === SLASH;
  if (essence.charCodeAt(slash + 1) === STAR) {
    const afterStar = slash + 2;
    if (afterStar === essence.length) return isAnyType ? ANYTHING : ANY_SUBTYPE;
    if (essence.charCodeAt(afterStar) === PLUS) {
      return isAnyType ? ANY_WITH_SUFFIX : ANY_SUBTYPE_WITH_SUFFIX;
    }
  }
  return isAnyType ? undefined : NAMED;
}

/** Whether all that `essence` stands for is within `range`, which has the given level. */
export function coversEssence(range: string, level: number, essence: string): boolean {
  if (level === NAMED) return range === essence;
  if (level === ANYTHING) return true;
  const subtypeStart = range.indexOf('/') + 1;
  return (
    (level === ANY_WITH_SUFFIX || essence.startsWith(range.slice(0, subtypeStart))) &&
    (level === ANY_SUBTYPE || essence.endsWith(range.slice(subtypeStart + 1)))
  );
}

export const isMultipart = (essence: string): boolean => essence.startsWith('multipart/');

export const isJson = (essence: string): boolean =>
  essence.endsWith('/json') || essence.endsWith('+json');

export const isXml = (essence: string): boolean =>
  essence.endsWith('/xml') || essence.endsWith('+xml');
