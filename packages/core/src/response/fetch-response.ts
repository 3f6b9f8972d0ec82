import type { Label } from './label.js';
import type { PreparedBody } from './prepared-body.js';

/** They belong to the connection that the response came by (RFC 9110, 7.6.1). */
const HOP_BY_HOP = /^(connection|keep-alive|proxy-.*|te|trailer|transfer-encoding|upgrade)$/;
/** What `new Response('…')` says when it is told nothing. */
const IMPLIED_TEXT = /^text\/plain; ?charset=UTF-8$/;

interface Unpacked extends PreparedBody {
  /** Whether the body is known to be plain UTF-8 text. */
  readonly isText: boolean;
  /** Whether it says for itself how its body is encoded, if at all. */
  readonly knowsEncoding: boolean;
}

/** A handler's `Response`, as what to put on the response that is under way. */
export function unpackResponse(response: Response, label: Label): Unpacked {
  const headers: Record<string, string | string[]> = {};
  response.headers.forEach((value, name) => {
    if (HOP_BY_HOP.test(name) || name === '__proto__') return;
    headers[name] = name === 'set-cookie' ? [headers[name] ?? [], value].flat() : value;
  });

  const wasFetched = response.url !== '';
  // `fetch` has decoded the body, but leaves the headers as they came.
  if (wasFetched && headers['content-encoding']) {
    delete headers['content-encoding'];
    delete headers['content-length'];
  }
  const type = wasFetched ? '' : String(headers['content-type']);
  const isText = IMPLIED_TEXT.test(type) || type === 'application/json';
  const fitsLabel = type === 'application/json' ? label.isJson : isText && response.ok;
  if (fitsLabel) delete headers['content-type'];

  return {
    // 200 is also what a `Response` says when it is told nothing.
    status: response.status === 200 ? undefined : response.status,
    headers,
    body: response.body ?? undefined,
    isText,
    knowsEncoding: wasFetched || 'content-encoding' in headers,
  };
}
