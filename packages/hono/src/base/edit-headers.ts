import { pinHeaders } from '@conneg/fetch/internal';
import type { Context } from 'hono';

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
