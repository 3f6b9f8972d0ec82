import { mergeVary, type OutgoingValue } from './vary.js';

/** The headers of a response that has not gone out yet. Node's response fits. */
export interface ResponseHeaders {
  getHeader(name: string): OutgoingValue;
  /** Is given a list for a header of several lines, such as Set-Cookie. */
  setHeader(name: string, value: string): unknown;
  removeHeader(name: string): unknown;
}

export type HeaderFields = Readonly<Record<string, string | string[]>>;

/** Sets headers that come from elsewhere. Vary and cookies add to the response's own. */
export function addHeaders(headers: ResponseHeaders, fields: HeaderFields): void {
  for (const [name, given] of Object.entries(fields)) {
    const current = headers.getHeader(name);
    const key = name.toLowerCase();
    let value = key === 'vary' ? mergeVary(current, String(given)) : given;
    if (key === 'set-cookie' && current !== undefined) {
      value = [current, given].flat().map(String);
      headers.removeHeader(name); // Fastify would append to them once more.
    }
    headers.setHeader(name, value as string);
  }
}

export function removeHeaders(headers: ResponseHeaders, names: readonly string[]): void {
  for (const name of names) if (headers.getHeader(name) !== undefined) headers.removeHeader(name);
}

/** They say which representation this is. */
export const IDENTIFYING_HEADERS = [
  'etag',
  'last-modified',
  'content-disposition',
  'content-digest',
  'repr-digest',
  'accept-ranges',
];

/** They say how to read a body. */
export const BODY_HEADERS = [
  'content-type',
  'content-length',
  'content-encoding',
  'content-language',
  'content-location',
];

/** Clears the way for a refusal or a failure: nothing of the representation that it replaces stays. */
export function clearRepresentation(headers: ResponseHeaders): void {
  removeHeaders(headers, [...BODY_HEADERS, ...IDENTIFYING_HEADERS, 'content-range']);
  // A limit on caching is as right for an error; a lifetime would keep the error alive.
  if (/\b(no-store|no-cache|private)\b/i.test(String(headers.getHeader('cache-control')))) return;
  removeHeaders(headers, ['cache-control', 'cdn-cache-control', 'surrogate-control', 'expires']);
}
