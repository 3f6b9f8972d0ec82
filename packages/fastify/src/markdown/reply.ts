// Carries a reply and its payload to the core's `markdownPages`, and the answer back.
import { Readable } from 'node:stream';
import type { ResponseHeaders } from '@conneg/core/adapter';
import {
  answerFrom,
  clearRepresentation,
  isHtml,
  type Answer,
  type Conversion,
  type Source,
} from '@conneg/core/features/markdown';
import { isFetchResponse, unpackResponse } from '@conneg/core/internal';
import type { FastifyReply } from 'fastify';
import { showAsSent } from './show-as-sent.js';

const NOT_MODIFIED = 304;

/** What is kept for a client that prefers Markdown. */
export interface Asked {
  readonly conversion: Conversion;
  readonly restoreRequest: () => void;
}

export const headersOf = (reply: FastifyReply): ResponseHeaders => ({
  getHeader: (name) => reply.getHeader(name),
  setHeader: (name, value) => reply.header(name, value),
  removeHeader(name) {
    reply.raw.removeHeader(name);
    return reply.removeHeader(name);
  },
});

/** Fastify would put the status and the headers of a `Response` on the reply after the last hook. */
export function unpacked(payload: unknown, reply: FastifyReply, ofAnyType: boolean): unknown {
  if (!isFetchResponse(payload)) return payload;
  const mayBePage = payload.status === NOT_MODIFIED || isHtml(payload.headers.get('content-type'));
  if (!ofAnyType && !mayBePage) return payload;
  const headers = { ...unpackResponse(payload).headers };
  // `fetch` decodes a body, and leaves the length of the encoded one.
  if ('content-encoding' in headers) delete headers['content-length'];
  void reply.code(payload.status).headers(headers);
  return payload.body;
}

function sourceOf(payload: unknown): Source | undefined {
  const isOldStream =
    typeof payload === 'object' &&
    payload !== null &&
    'pipe' in payload &&
    !(Symbol.asyncIterator in payload);
  return isOldStream ? new Readable().wrap(payload as Readable) : (payload as Source | undefined);
}

function payloadOf({ status, body }: Answer, reply: FastifyReply): unknown {
  void reply.code(status);
  if (ArrayBuffer.isView(body)) return Buffer.from(body.buffer, body.byteOffset, body.length);
  // For a HEAD, Fastify would take anything but a stream for a length of 0.
  const isStream = body !== undefined || reply.request.method === 'HEAD';
  return isStream ? Readable.from(body ?? [], { objectMode: false }) : null;
}

/** What is no page goes on at once. */
export function convertReply(
  asked: Asked,
  reply: FastifyReply,
  given: unknown,
  done: (error: Error | null, payload?: unknown) => void,
): void {
  // A second answer that began while the first was in a slow hook before this one.
  if (reply.sent) return;
  asked.restoreRequest();
  const payload = unpacked(given, reply, true);
  const isHead = reply.request.method === 'HEAD';
  const facts = { status: reply.statusCode, headers: headersOf(reply), isHead };
  const answer = answerFrom(asked.conversion, facts, () => sourceOf(payload));
  if (!(answer instanceof Promise)) {
    done(null, answer ? payloadOf(answer, reply) : payload);
    return;
  }
  const release = showAsSent(reply);
  answer
    .then((made) => {
      release();
      done(null, payloadOf(made, reply));
    })
    // The page's stream has failed, or `done` has thrown, as it does for a header that Node refuses.
    .catch((error: unknown) => {
      release();
      clearRepresentation(facts.headers);
      done(error as Error);
    })
    .catch((error: unknown) => reply.raw.destroy(error as Error));
}
