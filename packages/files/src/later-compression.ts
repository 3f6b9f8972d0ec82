// Compression middleware keeps a file's strong ETag and its offer of ranges, though both are for
// the plain bytes. A client that resumed such a download would get plain bytes after compressed ones.
import type { IncomingHttpHeaders } from 'node:http';
import type { Answer } from './answer.js';
import { weakened } from './conditions.js';

type Setter = (name: string, value: never) => unknown;

/** Node's response, or Fastify's reply. */
export type OwnResponse = {
  getHeader(name: string): unknown;
  removeHeader(name: string): unknown;
} & ({ setHeader: Setter } | { header: Setter });

/**
 * Corrects those labels if the response gets a Content-Encoding later. Express's `compression`
 * decides after every other hook has run, so its setting that header is the only sign.
 */
export function watchForCompression(
  response: OwnResponse,
  request: IncomingHttpHeaders,
  { status, headers }: Answer,
): void {
  if (status !== 200 || headers['content-encoding'] || !request['accept-encoding']) return;
  const method = 'setHeader' in response ? 'setHeader' : 'header';
  const setters = response as unknown as Record<
    typeof method,
    (name: string, value: unknown) => unknown
  >;
  const set = setters[method];
  setters[method] = function setAndRelabel(name, value) {
    const result = set.call(response, name, value);
    if (name.toLowerCase() === 'content-encoding' && value !== 'identity') {
      const etag = response.getHeader('etag');
      if (typeof etag === 'string') set.call(response, 'etag', weakened(etag));
      response.removeHeader('accept-ranges');
    }
    return result;
  };
}
