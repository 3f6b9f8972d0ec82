import { ignore, isBodiless } from '@conneg/core/internal';
import type { ResponseDraft } from './draft.js';

export type Body = string | Uint8Array | ReadableStream<Uint8Array> | null;

/** The `Response` for a finished draft. `given` is the handler's own, if the body comes from one. */
export function responseOf(draft: ResponseDraft, body: Body, given?: Response): Response {
  const status = draft.statusCode;
  const headers = draft.allHeaders();
  const isDropped = isBodiless(status) || draft.request.method === 'HEAD';
  const isStream = typeof body === 'object' && body !== null && 'cancel' in body;
  draft.headersSent = true;
  draft.writableEnded = !isStream;
  if (isStream) {
    if (isDropped) body.cancel().catch(ignore);
  } else if (isDropped && !isBodiless(status) && body !== null) {
    const bytes = typeof body === 'string' ? new TextEncoder().encode(body) : body;
    headers.set('Content-Length', String(bytes.length));
  }
  const sent = isDropped ? null : body;
  if (given?.status === status && leavesBrotliToWorkerd(given) && headers.has('content-encoding')) {
    return withHeaders(new Response(sent, given), headers);
  }
  // Unless it is told, workerd encodes a body that has a Content-Encoding a second time.
  const init = { status, headers, encodeBody: 'manual' };
  return new Response(sent, init);
}

/**
 * Brotli has no signature, so only the maker's `encodeBody` says whether the body is encoded yet.
 * That cannot be read, but a copy inherits it. No other runtime's `Response` has `webSocket`.
 */
const leavesBrotliToWorkerd = (given: Response): boolean =>
  'webSocket' in given && given.headers.get('content-encoding') === 'br';

function withHeaders(response: Response, headers: Headers): Response {
  for (const name of [...response.headers.keys()]) response.headers.delete(name);
  headers.forEach((value, name) => {
    response.headers.append(name, value);
  });
  return response;
}
