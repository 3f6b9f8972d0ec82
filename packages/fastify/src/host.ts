import type { IncomingMessage, ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import type { Host, ResponseHeaders } from '@conneg/core/adapter';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { beforeHeaders } from './before-headers.js';
import { escapesSchema, filterBySchema } from './schema.js';
import { guardAgainstSecondSend } from './single-send.js';

export type Context = [request: FastifyRequest, reply: FastifyReply];

export class FastifyHost implements Host, ResponseHeaders {
  readonly request: FastifyRequest;
  readonly rawRequest: IncomingMessage;
  readonly rawResponse: ServerResponse;
  /** Fastify keeps response headers apart from Node's until it sends them. */
  readonly headers: ResponseHeaders = this;

  constructor(private readonly reply: FastifyReply) {
    this.request = reply.request;
    this.rawRequest = reply.request.raw;
    this.rawResponse = reply.raw;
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

  setStatus(status: number): void {
    this.reply.code(status);
  }

  send(body: string | Uint8Array): void {
    this.deliver(
      typeof body === 'string' ? body : Buffer.from(body.buffer, body.byteOffset, body.length),
    );
  }

  sendJson(value: object, contentType: string): void {
    this.deliver(escapesSchema(this.reply, contentType) ? this.expose(value, contentType) : value);
  }

  sendStream(chunks: AsyncIterable<Uint8Array>): void {
    this.deliver(Readable.from(chunks, { objectMode: false }));
  }

  fail(error: Error): void {
    if (this.rawResponse.headersSent) this.reply.log.error({ err: error }, error.message);
    else this.deliver(error);
  }

  context(): Context {
    return [this.request, this.reply];
  }

  isResponse(result: unknown): boolean {
    return result === this.reply || result === this.rawResponse;
  }

  refusing(): void {
    guardAgainstSecondSend(this.reply, false);
  }

  waitFor(): void {
    guardAgainstSecondSend(this.reply, false);
  }

  expose(value: unknown, contentType: string): unknown {
    return filterBySchema(this.reply, value, contentType);
  }

  private deliver(payload: unknown): void {
    const { reply } = this;
    reply.send(payload);
    if (!reply.sent) guardAgainstSecondSend(reply, true);
  }
}
