import type { Shorthands } from '../options/shorthands.js';
import type { OverrideSources, RequestLine } from '../options/options.js';
import { cookieValue, pathExtension, queryValue, type RequestHeaders } from './request.js';

/** No offer has a longer name, and look-ups need not see more. */
const MAX_LENGTH = 512;
const NAME_OF_NO_OFFER = ' ';

/** The dot in `/users/jo.doe` or `/v1.2` starts no extension. */
function knownExtension(url: string, shorthands: Shorthands | undefined): string | undefined {
  const extension = pathExtension(url);
  return extension && shorthands?.peek(extension) ? extension : undefined;
}

/** What a request names outside the header. Empty if it names nothing. */
export function overrideName(
  { read, extension, query, cookie }: OverrideSources,
  shorthands: Shorthands | undefined,
  headers: RequestHeaders,
  request: RequestLine,
): string {
  const url = request.url ?? '';
  // Unknown, because a function may pass on whatever a query parser made of the client's text.
  const name: unknown =
    read?.(request) ||
    (extension && knownExtension(url, shorthands)) ||
    (query && queryValue(url, query)) ||
    (cookie && cookieValue(headers, cookie));
  if (!name) return '';
  return typeof name === 'string' && name.length <= MAX_LENGTH ? name : NAME_OF_NO_OFFER;
}
