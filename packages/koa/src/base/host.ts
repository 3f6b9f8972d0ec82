// One request and its response, as the core needs them.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import type { ResponseHeaders, Scope } from '@conneg/core/adapter';
import { BaseExchange, type Extensions, type OwnHost } from '@conneg/core/internal';
import type { ParameterizedContext as Context } from 'koa';
import onHeaders from 'on-headers';
import { answerFor, DONE } from './answer.js';
import { isStatusUnset } from './unset-status.js';

export class KoaHost implements OwnHost {
  readonly rawRequest: IncomingMessage;
  readonly rawResponse: ServerResponse;
  readonly headers: ServerResponse;
  readonly exchange: BaseExchange;
  /** Work that the response needs. The middleware waits for it at the end. */
  private pending: Promise<void> | undefined = undefined;
  /** Once the application has followed `pending`: whether it has since answered in another way. */
  private isOvertaken: (() => boolean) | undefined = undefined;
  /** The first byte of a stream that is the body already. */
  private firstByte: Promise<void> | undefined = undefined;
  private runningMiddleware = 0;

  constructor(
    readonly request: Context,
    scope: Scope,
  ) {
    this.rawRequest = request.req;
    this.rawResponse = this.headers = request.res;
    this.exchange = new BaseExchange(this, scope, this as Extensions);
  }

  /** Runs one of conneg's middleware, and then waits for what the response still needs. */
  async run(middleware: () => unknown): Promise<void> {
    const { exchange } = this;
    this.runningMiddleware++;
    try {
      await middleware();
      for (let work = this.takeWork(); work; work = this.takeWork()) await work;
      // `ctx.body` is a slow way to the same.
      exchange.noticeBody(this.request.response.body);
    } catch (error) {
      exchange.withdraw();
      throw error;
    } finally {
      this.runningMiddleware--;
    }
  }

  /** What `ctx.respondWith()` and its kin return. */
  answer(): Promise<void> {
    let { pending } = this;
    const { response } = this.request;
    this.exchange.noticeBody(response.body);
    if (pending === undefined) return DONE;
    const [body, status]: unknown[] = [response.body, response.status];
    return answerFor(pending, (end) => {
      const isCurrent = this.pending === pending;
      this.reportUnlessAwaited(end, () => this.pending === end);
      if (!isCurrent) return;
      this.pending = pending = end;
      this.isOvertaken = () => response.body !== body || response.status !== status;
    });
  }

  beforeHeaders(listener: (headers: ResponseHeaders) => void): void {
    onHeaders(this.rawResponse, listener.bind(undefined, this.rawResponse));
  }

  setStatus(status: number): void {
    this.request.status = status;
  }

  isStatusUnset(): boolean {
    return isStatusUnset(this.request);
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
    const { request: context } = this;
    const stream = Readable.from(chunks, { objectMode: false });
    context.body = stream;
    // Koa 3 listens only to the stream that it sends, which middleware may put in this one's place.
    if (stream.listenerCount('error') > 0) return;
    stream.on('error', (error) => {
      if (context.body !== stream) context.onerror(error);
    });
  }

  attachStream(chunks: AsyncIterable<Uint8Array>, start: Promise<void>): void {
    this.sendStream(chunks);
    const firstByte = (this.firstByte = start.catch((error: unknown) => {
      this.dropStream();
      throw error;
    }));
    this.reportUnlessAwaited(firstByte, () => this.firstByte === firstByte);
  }

  fail(error: Error): void {
    if (this.firstByte) this.dropStream();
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
    this.isOvertaken = undefined;
    const pending = (this.pending = work.then(() => {
      this.exchange.noticeBody(this.request.body);
    }));
    this.reportUnlessAwaited(pending, () => this.pending === pending);
  }

  report(error: Error, status: number): void {
    // Where pino-http looks.
    if (status >= 500) Object.assign(this.rawResponse, { err: error });
    const { app } = this.request;
    // Koa's logger goes by the error's own fields, and would print one that `describe` made a 4xx.
    const own = error as { status?: unknown; statusCode?: unknown };
    const isLowered = status < 500 && (own.status ?? own.statusCode) !== status;
    if (isLowered && app.listeners('error').every((each) => each === app.onerror)) return;
    app.emit('error', error, this.request);
  }

  private takeWork(): Promise<void> | undefined {
    const { pending, firstByte } = this;
    this.pending = undefined;
    // A time limit may have won a race against it.
    if (pending && !this.isOvertaken?.()) return pending;
    if (firstByte === undefined) return undefined;
    this.firstByte = undefined;
    // The application may have put another body in the stream's place. A failure leaves null.
    const { body, status } = this.request;
    const isWanted = body === null ? status >= 400 : body instanceof Readable && status !== 304;
    return isWanted ? firstByte : undefined;
  }

  /** Middleware that swallows the error must not be left with a success and an empty stream. */
  protected dropStream(): void {
    const { request: context } = this;
    if (context.headerSent) return;
    const { status } = context;
    context.body = null;
    context.status = status < 400 ? 500 : status;
  }

  /** Outside conneg's middleware, a failure that nobody waits for has only Koa's last resort. */
  private reportUnlessAwaited(work: Promise<void>, isUnclaimed: () => boolean): void {
    work.catch((error: unknown) => {
      if (this.runningMiddleware === 0 && isUnclaimed()) this.request.onerror(error as Error);
    });
  }
}
