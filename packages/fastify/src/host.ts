import type { IncomingMessage, ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import { Exchange, type Host, type ResponseHeaders, type Scope } from '@conneg/core/adapter';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { beforeHeaders } from './before-headers.js';
import { expose, isAsyncIterable } from './expose.js';
import { ReplyGuard } from './reply-guard.js';
import { isFoundByFastify } from './schema.js';
import {
  hasOwnSerializer,
  serializationHooksOf,
  type SerializationHook,
} from './serialization-hooks.js';
import type { Context } from './types.js';

/** Fastify binds hooks, so conneg's own is known by its name. */
const isAutomaticHook = ({ name }: SerializationHook): boolean =>
  name.endsWith('connegSendAutomatically');

export class FastifyHost implements Host, ResponseHeaders {
  readonly request: FastifyRequest;
  readonly rawRequest: IncomingMessage;
  readonly rawResponse: ServerResponse;
  /** Fastify keeps response headers apart from Node's until it sends them. */
  readonly headers: ResponseHeaders = this;
  readonly exchange: Exchange;
  readonly guard: ReplyGuard;
  /** Goes on with the `preSerialization` hooks from which `automatic` has taken a value. */
  resumeHooks: ((error: null, value: object) => void) | undefined = undefined;

  constructor(
    private readonly reply: FastifyReply,
    scope: Scope,
  ) {
    this.request = reply.request;
    this.rawRequest = reply.request.raw;
    this.rawResponse = reply.raw;
    this.exchange = new Exchange(this, scope);
    this.guard = new ReplyGuard(reply, this);
  }

  getHeader(name: string): string | number | string[] | undefined {
    return this.reply.getHeader(name);
  }

  setHeader(name: string, value: string): void {
    this.reply.header(name, value);
  }

  removeHeader(name: string): void {
    this.reply.removeHeader(name);
    this.rawResponse.removeHeader(name);
  }

  beforeHeaders(listener: (headers: ResponseHeaders) => void): void {
    beforeHeaders(this.rawResponse, listener);
  }

  isStatusUnset(): boolean {
    return false;
  }

  setStatus(status: number): void {
    this.reply.code(status);
  }

  send(body: string | Uint8Array): void {
    if (typeof body === 'string') {
      // Fastify would put a string through the reply's serializer again.
      this.deliver(hasOwnSerializer(this.reply) ? Buffer.from(body) : body);
    } else this.deliver(Buffer.from(body.buffer, body.byteOffset, body.length));
  }

  sendJson(value: object): void {
    if (this.resumeHooks === undefined) {
      this.deliver(value);
      return;
    }
    this.guard.markSending();
    this.resumeHooks(null, value);
  }

  canSendJson(contentType: string): boolean {
    return isFoundByFastify(this.reply, contentType);
  }

  sendStream(chunks: AsyncIterable<Uint8Array>): void {
    this.deliver(Readable.from(chunks, { objectMode: false }));
  }

  fail(error: Error): void {
    if (this.rawResponse.headersSent || this.guard.isSending) this.report(error, 500);
    else this.deliver(error);
  }

  context(): Context {
    return [this.request, this.guard.face];
  }

  isResponse(result: unknown): boolean {
    const { rawResponse } = this;
    return (
      result === rawResponse || (result as Partial<FastifyReply> | undefined)?.raw === rawResponse
    );
  }

  refusing(): void {
    this.guard.hold(this.guard.face);
  }

  waitFor(): void {
    this.guard.isPending = true;
  }

  expose(value: unknown, contentType: string): unknown {
    const all = serializationHooksOf(this.request);
    // Those before conneg's own have seen the value, but could not look into an async iterable.
    const skipped =
      this.resumeHooks && !isAsyncIterable(value) ? all.findIndex(isAutomaticHook) : 0;
    const hooks = all.filter((hook, at) => at >= skipped && !isAutomaticHook(hook));
    return expose(this.guard.face, value, contentType, hooks);
  }

  /** As Fastify's default error handler logs. */
  report(error: Error, status: number): void {
    const { reply, request } = this;
    if (status < 500) reply.log.info({ res: reply, err: error }, error.message);
    else reply.log.error({ req: request, res: reply, err: error }, error.message);
  }

  private deliver(payload: unknown): void {
    this.resumeHooks = undefined;
    this.guard.face.send(payload);
  }
}
