import { isDecoded } from './content-coding.js';
import { removeHeaders, type ResponseHeaders } from './headers.js';
import type { Label } from './label.js';
import type { PreparedBody } from './prepared-body.js';

/** They belong to the connection that the response came by (RFC 9110, 7.6.1). */
const HOP_BY_HOP = /^(connection|keep-alive|proxy-.*|te|trailer|transfer-encoding|upgrade)$/;
/** They are true of the encoded bytes alone. */
const OF_ENCODED_BYTES = /^(content-(encoding|length|md5)|(content-|repr-)?digest|accept-ranges)$/;
/** What `new Response('…')` says when it is told nothing. */
const IMPLIED_TEXT = /^text\/plain; ?charset=UTF-8$/;
/** What `Response.json()` says, and with a charset `c.json()` in Hono 4.6. */
const IMPLIED_JSON = /^application\/json(; charset=UTF-8)?$/;
const NOT_MODIFIED = 304;

export interface Unpacked extends PreparedBody {
  /** Whether the body is known to be plain UTF-8 text. */
  readonly isText: boolean;
  /** Whether it says for itself how its body is encoded, if at all. */
  readonly knowsEncoding: boolean;
  /** Corrects the headers that it has been put on, once the body's first piece is known. */
  readonly settle: (headers: ResponseHeaders, first: Uint8Array | undefined) => void;
}

/** Cookies are a list, since no one line can hold them. */
export function headerFields(headers: Headers): Record<string, string | string[]> {
  const fields = Object.create(null) as Record<string, string | string[]>;
  headers.forEach((value, name) => {
    fields[name] = name === 'set-cookie' ? [fields[name] ?? [], value].flat() : value;
  });
  return fields;
}

function endToEndFields(headers: Headers): Record<string, string | string[]> {
  const named = new Set(
    headers
      .get('connection')
      ?.toLowerCase()
      .match(/[^\s,]+/g),
  );
  return Object.fromEntries(
    Object.entries(headerFields(headers)).filter(
      ([name]) => !HOP_BY_HOP.test(name) && !named.has(name) && name !== '__proto__',
    ),
  );
}

/** Whether it is another server's redirect or error. A copy has no `url`, but has the server's Date. */
function isUpstreamFailure({ status, url, headers }: Response): boolean {
  if (status < 300 || status === NOT_MODIFIED) return false;
  return url !== '' || headers.has('date') || status === 502 || status === 504;
}

/** A handler's `Response`, as what to put on the response that is under way. */
export function unpackResponse(response: Response, label?: Label): Unpacked {
  const fields = endToEndFields(response.headers);
  const wasFetched = response.url !== '';
  const isUntyped = !('content-type' in fields);
  const isEncoded = 'content-encoding' in fields;
  const type = wasFetched ? '' : String(fields['content-type']);
  const isJson = IMPLIED_JSON.test(type);
  const isText = isJson || IMPLIED_TEXT.test(type);
  const fitsLabel = isJson ? label?.isJson : label && isText && response.ok;
  if (fitsLabel) delete fields['content-type'];

  return {
    // 200 is also what a `Response` says when it is told nothing.
    status: response.status === 200 ? undefined : response.status,
    headers: fields,
    body: response.body ?? undefined,
    isText,
    knowsEncoding: wasFetched || isEncoded,
    settle(headers, first) {
      if (isUntyped && isUpstreamFailure(response)) removeHeaders(headers, ['content-type']);
      if (!isEncoded || !isDecoded(response, first)) return;
      removeHeaders(
        headers,
        Object.keys(fields).filter((name) => OF_ENCODED_BYTES.test(name)),
      );
      // The content is the same, but not byte for byte (RFC 9110, 8.8.1).
      const { etag } = fields;
      if (typeof etag === 'string' && !etag.startsWith('W/'))
        headers.setHeader('ETag', `W/${etag}`);
    },
  };
}
