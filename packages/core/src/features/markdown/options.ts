// The options of `markdownPages`, and their checks.
import { expected, functionOf, listOf, readFields, type Reader } from '../../options/mistakes.js';
import { convert } from './convert/convert.js';

/** `url` is the address that the client asked for, with the Host that it sent. */
export type Convert = (html: string, page: { readonly url: string }) => string | Promise<string>;

export interface MarkdownOptions<Request> {
  /** Gives the whole of a page's Markdown, in place of conneg's converter. */
  readonly convert?: Convert | undefined;
  /** What to leave alone: paths and all below them, or a function of the request. */
  readonly skip?: readonly string[] | ((request: Request) => boolean) | undefined;
  /** A page of more bytes than this goes out as HTML. Default: 2 MiB. */
  readonly limit?: number | undefined;
}

export interface Settings<Request> {
  readonly convert: Convert;
  readonly skip: readonly string[] | ((request: Request) => boolean);
  readonly limit: number;
}

const DEFAULT_LIMIT = 2 ** 21;

const readStart: Reader<string> = (value, place) => {
  if (typeof value === 'string' && /^\/[^?#*]*$/.test(value)) return value;
  throw expected(place, "a path without *, such as '/admin', which covers all below it", value);
};

export function readOptions<Request>(options: unknown): Settings<Request> {
  const given = readFields<Settings<Request>>(options ?? {}, 'options', {
    convert: functionOf('a function from HTML to Markdown'),
    skip: (value, place) =>
      typeof value === 'function'
        ? (value as never)
        : listOf(readStart, "['/admin'], or a function")(value, place),
    limit(value, place) {
      if (Number.isSafeInteger(value) && (value as number) > 0) return value as number;
      throw expected(place, 'a whole number of bytes above 0', value);
    },
  });
  return { convert, skip: [], limit: DEFAULT_LIMIT, ...given };
}
