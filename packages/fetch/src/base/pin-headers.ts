let probed: { readonly of: unknown; readonly forgets: boolean } | undefined;

/**
 * `@hono/node-server` 1 puts a class of its own in place of `Response`. That forgets a change to its
 * headers when its body is first asked for, as `etag()` and each HEAD do.
 */
function forgetsChanges(): boolean {
  if (probed?.of !== Response) {
    const probe = new Response('');
    probe.headers.set('Vary', '*');
    probed = { of: Response, forgets: probe.body !== null && !probe.headers.has('Vary') };
  }
  return probed.forgets;
}

/** Asks for the body now, and puts back what that has lost. From then on, changes last. */
export function pinHeaders(response: Response): Response {
  if (!forgetsChanges()) return response;
  const before = response.headers;
  if (response.body === null || response.headers === before) return response;
  const { headers } = response;
  for (const name of [...headers.keys()]) headers.delete(name);
  for (const [name, value] of before) headers.append(name, value);
  return response;
}
