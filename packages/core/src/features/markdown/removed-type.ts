// Express and Koa take Content-Type off a response as they make it a 304, and tell nobody what it
// was. So for a conditional request, this wraps `removeHeader`.
import type { ResponseHeaders } from '../../response/headers.js';
import type { OutgoingValue } from '../../response/vary.js';
import type { Fields } from './hiding.js';

/** Gives a function that tells the type, or nothing for a request that has no condition. */
export function watchRemovedType(
  request: Fields,
  response: ResponseHeaders,
): (() => OutgoingValue) | undefined {
  if ((request['if-none-match'] ?? request['if-modified-since']) === undefined) return undefined;
  let type: OutgoingValue;
  const removeHeader = response.removeHeader.bind(response);
  response.removeHeader = (name) => {
    if (name.toLowerCase() === 'content-type') type = response.getHeader(name) ?? type;
    return removeHeader(name);
  };
  return () => type;
}
