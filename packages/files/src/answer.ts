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
