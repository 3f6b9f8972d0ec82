// Carries a reply and its payload to the core's `markdownPages`, and the answer back.
import { Readable } from 'node:stream';
import type { ResponseHeaders } from '@conneg/core/adapter';
import {
  answerFrom,
  isHtml,
  type Answer,
  type Conversion,
  type Source,
} from '@conneg/core/features/markdown';
import { headerFields, isFetchResponse } from '@conneg/core/internal';
import type { FastifyReply } from 'fastify';

/** What is kept for a client that prefers Markdown. */
export interface Asked {
  readonly conversion: Conversion;
  readonly restoreRequest: () => void;
  isConverting: boolean;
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
  if (!ofAnyType && !isHtml(payload.headers.get('content-type'))) return payload;
  void reply.code(payload.status).headers(headerFields(payload.headers));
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

/** What is no page goes on at once, so that `reply.sent` is as true as it would be without this. */
export function convertReply(
  asked: Asked,
  reply: FastifyReply,
  given: unknown,
  done: (error: Error | null, payload?: unknown) => void,
): void {
  // An async handler that sends and returns nothing makes Fastify send again.
  if (asked.isConverting) return;
  asked.restoreRequest();
  const payload = unpacked(given, reply, true);
  const isHead = reply.request.method === 'HEAD';
  const facts = { status: reply.statusCode, headers: headersOf(reply), isHead };
  const answer = answerFrom(asked.conversion, facts, () => sourceOf(payload));
  if (!(answer instanceof Promise)) {
    done(null, answer ? payloadOf(answer, reply) : payload);
    return;
  }
  asked.isConverting = true;
  const settle = (error: Error | null, made?: Answer): void => {
    asked.isConverting = false;
    done(error, made && payloadOf(made, reply));
  };
  answer.then(settle.bind(undefined, null), settle);
}
