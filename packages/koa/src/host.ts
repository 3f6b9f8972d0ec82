import type { IncomingMessage, ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import type { Host, ResponseHeaders } from '@conneg/core/adapter';
import type { ParameterizedContext as Context } from 'koa';
import onHeaders from 'on-headers';

export class KoaHost implements Host {
  readonly rawRequest: IncomingMessage;
  readonly rawResponse: ServerResponse;
  readonly headers: ServerResponse;
  /** Work that nobody has undertaken to wait for. The middleware does, at the end. */
  pending: Promise<void> | undefined = undefined;

  constructor(readonly request: Context) {
    this.rawRequest = request.req;
    this.rawResponse = this.headers = request.res;
  }

  beforeHeaders(listener: (headers: ResponseHeaders) => void): void {
    onHeaders(this.rawResponse, listener.bind(undefined, this.rawResponse));
  }

  setStatus(status: number): void {
    this.request.status = status;
  }

  send(body: string | Uint8Array): void {
    this.request.body =
      typeof body === 'string' ? body : Buffer.from(body.buffer, body.byteOffset, body.length);
  }

  sendJson(value: object): void {
    const label = this.headers.getHeader('content-type');
    this.request.body = value;
    // Koa 2 has just replaced it with application/json.
    if (label !== undefined) this.headers.setHeader('Content-Type', label);
  }

  sendStream(chunks: AsyncIterable<Uint8Array>): void {
    this.request.body = Readable.from(chunks, { objectMode: false });
  }

  fail(error: Error): void {
    throw error;
  }

  context(): [Context] {
    return [this.request];
  }

  isResponse(result: unknown): boolean {
    return (
      result === this.request || result === this.request.response || result === this.rawResponse
    );
  }

  waitFor(work: Promise<void>): void {
    this.pending = work;
    work.catch(() => undefined); // It is reported by whoever waits for it, however late.
  }
}
