// The Markdown's ETag, and the conditions that the route was not shown (RFC 9110, 13).
import type { OutgoingValue } from '../../response/vary.js';

const MARK = '.markdown';
const MARKS = /\.markdown(?="|\s*(?:,|$))/g;
/** A comma may be part of a tag. An application's own tag may lack its quotes. */
const ENTITY_TAG = /(?:W\/)?"[^"]*"|[^\s,]+/g;

export const marked = (tag: string): string => tag.replace(/"?$/, `${MARK}$&`);
export const withoutMarks = (tags: string): string => tags.replace(MARKS, '');

const opaquePart = (tag: string): string => tag.replace(/^W\//, '');

const lists = (field: string, isMatch: (tag: string) => boolean): boolean =>
  field === '*' || (field.match(ENTITY_TAG) ?? []).some(isMatch);

type Conditions = Readonly<Record<string, string | undefined>>;

export function isUnchanged(
  { 'if-none-match': known, 'if-modified-since': since }: Conditions,
  tag: string | undefined,
  modified: OutgoingValue,
): boolean {
  if (known === undefined) {
    // `Date.parse` alone takes "1".
    return since?.endsWith(' GMT') === true && Date.parse(String(modified)) <= Date.parse(since);
  }
  return tag !== undefined && lists(known, (each) => opaquePart(each) === opaquePart(tag));
}

/** Whether the client may hold a compressed copy, under the weak form of a strong tag. */
export function isKnownAsWeak(sent: Conditions, tag: string): boolean {
  const known: readonly string[] = sent['if-none-match']?.match(ENTITY_TAG) ?? [];
  return sent['accept-encoding'] !== undefined && known.includes(`W/${tag}`);
}

/** Without a tag, the condition is left to whatever makes one further out. */
export const failsMatch = (
  { 'if-match': required }: Conditions,
  tag: string | undefined,
): boolean =>
  required !== undefined &&
  tag !== undefined &&
  !lists(required, (each) => each === tag && !each.startsWith('W/'));
