// The last look at a reply's headers. An `onSend` hook would not have it: later hooks and
// `reply.raw` come after that.
import type { ServerResponse } from 'node:http';
import type { ResponseHeaders } from '@conneg/core/adapter';
import type { FastifyReply } from 'fastify';
import onHeaders from 'on-headers';
import { privateSymbol } from './private-member.js';

type WriteHead = (this: ServerResponse, status: number, ...rest: unknown[]) => ServerResponse;

/** Node's headers as they go out. Fastify's copy is kept in step, since `onResponse` hooks read it. */
class NodeHeaders implements ResponseHeaders {
  constructor(private readonly reply: FastifyReply) {}

  getHeader(name: string): string | number | string[] | undefined {
    return this.reply.raw.getHeader(name);
  }

  setHeader(name: string, value: string): void {
    this.reply.header(name, value).raw.setHeader(name, value);
  }

  removeHeader(name: string): void {
    this.reply.removeHeader(name).raw.removeHeader(name);
  }
}

let keyOfHeaders: symbol | undefined;

/** Whether it is the very object that `reply.header()` writes to. A wrong "no" costs only time. */
function isOwnHeaders(reply: FastifyReply, given: unknown): boolean {
  keyOfHeaders ??= privateSymbol(reply, 'fastify.reply.headers') ?? Symbol();
  return given !== undefined && given === Reflect.get(reply, keyOfHeaders);
}

/**
 * Fastify mostly gives Node its own headers as one object, which `own` changes in place. on-headers
 * would set them one by one, at a twelfth of a small route's rate, so it has only the other cases.
 */
export function beforeHeaders(
  reply: FastifyReply,
  own: ResponseHeaders,
  listener: (headers: ResponseHeaders) => void,
): void {
  const { raw } = reply;
  const target: { writeHead: WriteHead } = raw as never;
  const { writeHead: plain } = target;
  let hasLooked = false;
  onHeaders(raw, () => {
    hasLooked = true;
    listener(new NodeHeaders(reply));
  });
  const { writeHead: watched } = target;
  const writeHead: WriteHead = (status, ...rest) => {
    if (hasLooked) return plain.call(raw, status, ...rest);
    if (!isOwnHeaders(reply, rest[0])) return watched.call(raw, status, ...rest);
    hasLooked = true;
    raw.statusCode = status;
    listener(own);
    return plain.call(raw, status, rest[0]);
  };
  target.writeHead = writeHead;
}
