import { STATUS_CODES, validateHeaderName, validateHeaderValue } from 'node:http';
import type { Readable } from 'node:stream';

/** Response headers, by their names in lower case. */
export type Fields = Record<string, string | string[]>;

/** A response for a framework to send. */
export interface Answer {
  readonly status: number;
  readonly headers: Fields;
  /** A stream is open: whoever does not read it to its end must destroy it. */
  readonly body?: Buffer | Readable | undefined;
}

/** Response headers that have not gone out yet. */
export interface PendingHeaders {
  getHeader(name: string): string | number | readonly string[] | undefined;
  setHeader(name: string, value: string | number | readonly string[]): void;
  removeHeader(name: string): void;
}

/** What the application has set so far. */
export type EarlierHeaders = Pick<PendingHeaders, 'getHeader'> & {
  setHeader?(name: string, value: string): unknown;
  removeHeader?(name: string): unknown;
};

/** What earlier middleware may have said of the file that was to come. */
const OF_THE_FILE = [
  ...['etag', 'last-modified', 'content-disposition', 'content-encoding', 'content-language'],
  ...['cache-control', 'cdn-cache-control', 'surrogate-control', 'expires'],
];
const LIMITS_ON_CACHING = /\b(?:no-store|no-cache|private)\b/gi;

/** So that no cache keeps a refusal as the file. A limit on caching is as right for a refusal. */
export function clearForFailure(headers: EarlierHeaders): void {
  const limits = String(headers.getHeader('cache-control')).match(LIMITS_ON_CACHING);
  for (const name of OF_THE_FILE) {
    if (headers.getHeader(name) !== undefined) headers.removeHeader?.(name);
  }
  if (limits) headers.setHeader?.('Cache-Control', limits.join(', '));
}

export const editorOf = (headers: Fields): PendingHeaders => ({
  getHeader: (name) => headers[name.toLowerCase()],
  setHeader(name, value) {
    // A framework would find out with half of the file's headers set, which spoils its error page.
    validateHeaderName(name);
    validateHeaderValue(name, value as string);
    headers[name.toLowerCase()] = typeof value === 'object' ? [...value] : String(value);
  },
  removeHeader(name) {
    Reflect.deleteProperty(headers, name.toLowerCase());
  },
});

export function textAnswer(
  status: number,
  given: Readonly<Fields> = {},
  text = STATUS_CODES[status] ?? '',
): Answer {
  const body = Buffer.from(text);
  const headers: Fields = { 'content-type': 'text/plain; charset=utf-8' };
  for (const [name, value] of Object.entries(given)) headers[name.toLowerCase()] = value;
  headers['content-length'] = String(body.length);
  return { status, headers, body };
}
