// A proxy in front of a shared cache. It rewrites the negotiated request headers to one form for
// each variant, so that the cache stores each variant once.
import { request, type RequestListener } from 'node:http';
import { pipeline } from 'node:stream';
import type { Negotiator } from '@conneg/core';

/** `negotiator` has the same options as the application behind the cache. */
export function normalizingProxy(
  negotiator: Pick<Negotiator, 'normalize'>,
  cacheUrl: string,
): RequestListener {
  return (incoming, outgoing) => {
    const headers = { ...incoming.headers, ...negotiator.normalize(incoming.headers, incoming) };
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
