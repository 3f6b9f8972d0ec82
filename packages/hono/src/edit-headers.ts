import type { Context } from 'hono';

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

/** Changes the headers of the context's response. `edit` may be called twice. */
export function editHeaders(context: Context, edit: (headers: Headers) => void): void {
  const response = pinHeaders(context.res);
  try {
    edit(response.headers);
  } catch {
    // Those of `fetch` and `Response.redirect` are immutable.
    const copy = pinHeaders(new Response(response.body, response));
    edit(copy.headers);
    context.res = undefined;
    context.res = copy;
  }
}
