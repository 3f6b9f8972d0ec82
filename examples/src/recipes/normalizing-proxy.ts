// For a shared cache that cannot ask normalizing-route.ts. A proxy in front of it rewrites the
// negotiated request headers to one form for each variant, so that each variant is stored once.
import { request, type RequestListener } from 'node:http';
import { pipeline } from 'node:stream';
import type { Negotiator } from '@conneg/core';

/**
 * `negotiator` has the same options as the pages whose addresses start with `prefix`. Other requests
 * go on as they came, since a page's Accept would get an image refused.
 */
export function normalizingProxy(
  negotiator: Pick<Negotiator, 'normalize'>,
  cacheUrl: string,
  prefix = '/',
): RequestListener {
  return (incoming, outgoing) => {
    const isPage = incoming.url?.startsWith(prefix);
    const normalized = isPage ? negotiator.normalize(incoming.headers, incoming) : {};
    const headers = { ...incoming.headers, ...normalized };
    // As an option, the client's path cannot name another host.
    const forwarded = request(cacheUrl, { method: incoming.method, path: incoming.url, headers });

    forwarded.on('response', (answer) => {
      // Vary goes on as it is: the browser's own cache sees the headers that the browser sent.
      outgoing.writeHead(answer.statusCode ?? 502, answer.headers);
      pipeline(answer, outgoing, (error) => {
        if (error) forwarded.destroy();
      });
    });
    forwarded.on('error', () => {
      if (outgoing.headersSent) outgoing.destroy();
      else outgoing.writeHead(502).end();
    });
    outgoing.on('close', () => {
      if (!outgoing.writableFinished) forwarded.destroy();
    });
    incoming.pipe(forwarded);
  };
}
