// The route that normalizing.nginx.conf and normalizing.vcl ask. It tells a cache which headers to
// forward in place of the client's, so that the cache stores each variant once.
import type { RequestListener } from 'node:http';
import type { Negotiator } from '@conneg/core';

const NAMES = ['accept', 'accept-language', 'accept-encoding'] as const;

/** `negotiator` has the same offers as the pages that the cache asks about. */
export function normalizingRoute(negotiator: Pick<Negotiator, 'normalize'>): RequestListener {
  return (request, response) => {
    const normalized = negotiator.normalize(request.headers);
    for (const name of NAMES) {
      // A header that has no offers goes on as it came.
      const value = normalized[name] ?? request.headers[name];
      if (value !== undefined) response.setHeader(`X-${name}`, value);
    }
    response.writeHead(204, { 'Cache-Control': 'max-age=3600', Vary: NAMES.join(', ') }).end();
  };
}
