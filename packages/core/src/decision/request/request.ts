// Reading the parts of a request. All of them are client text.
import { headerText, type HeaderValue } from '../../syntax/entry.js';

/** A Node header object, or Fetch `Headers`. */
export type RequestHeaders =
  Readonly<Record<string, HeaderValue>> | { get(name: string): string | null | undefined };

/** Empty if the header is absent. Objects written by hand often spell it as in `name`. */
export function readHeader(headers: RequestHeaders, lowerCaseName: string, name: string): string {
  if (typeof headers.get === 'function') return headerText(headers.get(lowerCaseName));
  const fields = headers as Readonly<Record<string, HeaderValue>>;
  return headerText(fields[lowerCaseName] ?? fields[name]);
}

export function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

const before = (text: string, mark: string): string => text.split(mark, 1)[0] ?? '';

/** A `+` stays one, since names hold no spaces but `application/ld+json` is often sent raw. */
export function queryValue(url: string, name: string): string | undefined {
  const target = before(url, '#');
  const start = target.indexOf('?');
  if (start === -1) return undefined;
  const query = target.slice(start + 1).replaceAll('+', '%2B');
  return new URLSearchParams(query).get(name) ?? undefined;
}

export function cookieValue(headers: RequestHeaders, name: string): string | undefined {
  for (const pair of readHeader(headers, 'cookie', 'Cookie').split(';')) {
    const equals = pair.indexOf('=');
    if (equals === -1 || pair.slice(0, equals).trim() !== name) continue;
    const value = pair.slice(equals + 1).trim();
    return decode(value.startsWith('"') && value.endsWith('"') ? value.slice(1, -1) : value);
  }
  return undefined;
}

export const pathOf = (url: string): string =>
  before(before(url, '#'), '?').replace(/^[a-z]+:\/\/[^/]*/i, '');

export const firstSegment = (path: string): string => path.split('/', 2)[1] ?? '';

export function pathExtension(url: string): string | undefined {
  const path = pathOf(url);
  const segment = path.slice(path.lastIndexOf('/') + 1);
  const dot = segment.lastIndexOf('.');
  return dot > 0 ? segment.slice(dot + 1) : undefined;
}
