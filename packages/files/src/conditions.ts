// Validators and conditional requests (RFC 9110, 8.8 and 13).
import { createHash } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';
import type { Fields } from './answer.js';
import type { Content } from './content.js';

/** A short name for a variant, the same on every machine. */
export const keyOf = (name: string): string =>
  createHash('sha256').update(name).digest('hex').slice(0, 12);

/** Earlier times are what tools put in place of the real one: 1970 in Nix, 1980 in zip, 1985 in npm. */
const EARLIEST_REAL_TIME = /* @__PURE__ */ Date.UTC(1990, 0);

export function addValidators(headers: Fields, { version, stats }: Content, key: string): void {
  headers.etag = `"${version}-${key}"`;
  if (stats.mtimeMs < EARLIEST_REAL_TIME) return;
  const now = Date.now();
  headers['last-modified'] = new Date(Math.min(stats.mtimeMs, now)).toUTCString();
  // It must not be later than Date (8.8.2.1), for which Node's clock may lag.
  if (stats.mtimeMs > now) headers.date = headers['last-modified'];
}

/** The application's ETag, made distinct for one of the representations that would share it. */
export const etagFor = (etag: string, distinction: string): string =>
  etag.endsWith('"') ? `${etag.slice(0, -1)}-${distinction}"` : `${etag}-${distinction}`;

const isWeak = (tag: string): boolean => tag.startsWith('W/');
const opaquePart = (tag: string): string => (isWeak(tag) ? tag.slice(2) : tag);
export const weakened = (tag: string): string => `W/${opaquePart(tag)}`;

/** A comma may be part of a tag. An application's own tag may lack its quotes. */
const ENTITY_TAG = /(?:W\/)?"[^"]*"|[^\s,]+/g;
/** The three forms of 5.6.7, and so no list of dates. `Date.parse` alone takes "1". */
const HTTP_DATE =
  /^[A-Z][a-z]{2,8}(?:, \d\d[ -]\w{3}[ -]\d{2,4} [\d:]{8} GMT| \w{3} [ \d]\d [\d:]{8} \d{4})$/;

function lists(field: string, isMatch: (tag: string) => boolean): boolean {
  return field === '*' || (field.match(ENTITY_TAG) ?? []).some(isMatch);
}

/** `NaN`, which fails every comparison, for what is no HTTP date. */
function timeOf(date: Fields[string] | undefined): number {
  if (typeof date !== 'string' || !HTTP_DATE.test(date)) return NaN;
  return Date.parse(date.endsWith(' GMT') ? date : `${date} GMT`);
}

/** The status that takes the place of the file, if any, in the order of RFC 9110, 13.2.2. */
export function unmetCondition(request: IncomingHttpHeaders, own: Fields): 304 | 412 | undefined {
  const etag = String(own.etag ?? '');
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

/** For a 304. A client that got the file compressed by middleware holds it under the weak tag. */
export function tagAsKnown(request: IncomingHttpHeaders, etag: string): string {
  const known: readonly string[] = request['if-none-match']?.match(ENTITY_TAG) ?? [];
  return request['accept-encoding'] && known.includes(weakened(etag)) ? weakened(etag) : etag;
}

/** The Range header, unless If-Range says that the client's other parts are of another file. */
export function rangeToServe(request: IncomingHttpHeaders, own: Fields): string | undefined {
  const { range, 'if-range': condition } = request;
  if (condition === undefined) return range;
  if (condition === own.etag) return isWeak(String(condition)) ? undefined : range;
  // Within its own second a date is weak, since the file may change once more (8.8.2.2).
  const isSame = condition === own['last-modified'] && timeOf(condition) <= Date.now() - 1000;
  return isSame ? range : undefined;
}
