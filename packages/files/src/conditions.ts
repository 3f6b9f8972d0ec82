// Validators and conditional requests (RFC 9110, 13). @fastify/send can only compare an ETag of its
// own, which is the same for two variants of one size and time.
import { createHash } from 'node:crypto';
import type { Stats } from 'node:fs';
import type { IncomingHttpHeaders } from 'node:http';
import type { Fields } from './answer.js';

/** A short name for a variant, the same on every machine. */
export const keyOf = (name: string): string =>
  createHash('sha256').update(name).digest('hex').slice(0, 12);

export function addValidators(headers: Fields, { size, mtimeMs }: Stats, key: string): void {
  headers.etag = `"${size.toString(36)}.${Math.round(mtimeMs * 1000).toString(36)}-${key}"`;
  headers['last-modified'] = new Date(mtimeMs).toUTCString();
}

const isWeak = (tag: string): boolean => tag.startsWith('W/');
const opaquePart = (tag: string): string => (isWeak(tag) ? tag.slice(2) : tag);

function lists(field: string, isMatch: (tag: string) => boolean): boolean {
  return field === '*' || field.split(',').some((tag) => isMatch(tag.trim()));
}

/** `NaN`, which fails every comparison, for what is no HTTP date. `Date.parse` alone takes "1". */
function timeOf(date: Fields[string] | undefined): number {
  if (typeof date !== 'string' || !/^[A-Z][a-z]{2}.* \d\d:\d\d:\d\d /.test(date)) return NaN;
  return Date.parse(date.endsWith(' GMT') ? date : `${date} GMT`);
}

/** The status that takes the place of the file, if any, in the order of RFC 9110, 13.2.2. */
export function unmetCondition(request: IncomingHttpHeaders, own: Fields): 304 | 412 | undefined {
  const etag = String(own.etag);
  const { 'if-match': match, 'if-unmodified-since': unmodifiedSince } = request;
  const hasChanged = match
    ? !lists(match, (tag) => tag === etag && !isWeak(tag))
    : unmodifiedSince && timeOf(own['last-modified']) > timeOf(unmodifiedSince);
  if (hasChanged) return 412;

  const { 'if-none-match': noneMatch, 'if-modified-since': modifiedSince } = request;
  const isKnown = noneMatch
    ? lists(noneMatch, (tag) => opaquePart(tag) === opaquePart(etag))
    : modifiedSince && timeOf(own['last-modified']) <= timeOf(modifiedSince);
  return isKnown ? 304 : undefined;
}

/** The Range header, unless If-Range says that the client's other parts are of another file. */
export function rangeToServe(request: IncomingHttpHeaders, own: Fields): string | undefined {
  const { range, 'if-range': condition } = request;
  if (condition === undefined) return range;
  const isSame = condition === own.etag || condition === own['last-modified'];
  return isSame && !isWeak(String(condition)) ? range : undefined;
}
