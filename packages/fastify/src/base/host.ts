// One request and its response, as the core needs them.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import type { ResponseHeaders, Scope } from '@conneg/core/adapter';
import { BaseExchange, type Extensions, type OwnHost } from '@conneg/core/internal';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Context } from '../types.js';
import { beforeHeaders } from './final-headers.js';
import { ownSerializer } from './own-serializer.js';
import { ReplyGuard } from './reply-guard.js';

export type Payload = string | Buffer | Readable | Error;

export class FastifyHost implements OwnHost, ResponseHeaders {
  readonly request: FastifyRequest;
  readonly rawRequest: IncomingMessage;
  readonly rawResponse: ServerResponse;
  /** Fastify keeps response headers apart from Node's until it sends them. */
  readonly headers: ResponseHeaders = this;
  readonly exchange: BaseExchange;
  readonly guard: ReplyGuard;
  /** Set by a feature while Fastify has a response that still waits for its body. */
  late: { readonly done: unknown } | undefined = undefined;

  constructor(
    protected readonly reply: FastifyReply,
    scope: Scope,
  ) {
    this.request = reply.request;
    this.rawRequest = reply.request.raw;
    this.rawResponse = reply.raw;
    this.exchange = new BaseExchange(this, scope, this as Extensions);
    this.guard = new ReplyGuard(reply, this);
  }

  /** Tells a feature that another response takes the place of the one that it has on its way. */
  abandon?(): void;

  sending(_reply: FastifyReply, payload: unknown): boolean {
    this.abandon?.();
    if (!(payload instanceof Error)) this.exchange.noticeBody(payload);
    return true;
  }

  withdraw(): void {
    this.abandon?.();
    this.exchange.withdraw();
  }

  getHeader(name: string): string | number | string[] | undefined {
    return this.reply.getHeader(name);
  }

  setHeader(name: string, value: string): void {
    // Each response has these two, and a name that Fastify lowers anew is slow to store a value under.
    const key = name === 'Vary' ? 'vary' : name === 'Content-Type' ? 'content-type' : name;
    this.reply.header(key, value);
  }

  removeHeader(name: string): void {
    this.reply.removeHeader(name);
    this.rawResponse.removeHeader(name);
  }

  beforeHeaders(listener: (headers: ResponseHeaders) => void): void {
    beforeHeaders(this.reply, this, listener);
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
      this.deliver(ownSerializer(this.reply) ? Buffer.from(body) : body);
    } else this.deliver(Buffer.from(body.buffer, body.byteOffset, body.length));
  }

  sendJson(value: object): void {
    this.guard.current.send(value);
  }

  sendStream(chunks: AsyncIterable<Uint8Array>): void {
    this.deliver(Readable.from(chunks, { objectMode: false }));
  }

  fail(error: Error): void {
    const isOnItsWay = this.guard.progress === 'sent' && !this.late && !this.request.is404;
    if (this.rawResponse.headersSent || isOnItsWay) this.report(error, 500);
    else this.deliver(error);
  }

  context(): Context {
    return [this.request, this.guard.current];
  }

  isResponse(result: unknown): boolean {
    const raw = this.rawResponse;
    return result === raw || (result as Partial<FastifyReply> | undefined)?.raw === raw;
  }

  refusing(): void {
    this.abandon?.();
    this.guard.progress = 'calling';
    this.guard.hold(this.guard.current);
  }

  waitFor(): void {
    if (this.guard.progress === 'calling') this.guard.progress = 'waiting';
  }

  /** As Fastify's default error handler logs. */
  report(error: Error, status: number): void {
    const { reply, request } = this;
    if (status < 500) reply.log.info({ res: reply, err: error }, error.message);
    else reply.log.error({ req: request, res: reply, err: error }, error.message);
  }

  protected deliver(payload: Payload): void {
    this.guard.current.send(payload);
  }
}
