// One request and its response, as the core needs them.
import { Readable } from 'node:stream';
import type { ResponseHeaders, Scope } from '@conneg/core/adapter';
import { BaseExchange, type Extensions, type OwnHost } from '@conneg/core/internal';
import type { NextFunction, Request, Response } from 'express';
import onHeaders from 'on-headers';
import type { Context } from '../types.js';
import { SendWatcher } from './send-watcher.js';

export class ExpressHost implements OwnHost {
  readonly errorHeadersNeedStatus = true;
  readonly rawRequest: Request;
  readonly headers: Response;
  readonly exchange: BaseExchange;
  readonly watcher: SendWatcher;

  /** `next` is replaced as the request moves on, so that errors go forward from where it is. */
  constructor(
    readonly request: Request,
    readonly rawResponse: Response,
    public next: NextFunction,
    scope: Scope,
  ) {
    this.rawRequest = request;
    this.headers = rawResponse;
    this.exchange = new BaseExchange(this, scope, this as Extensions);
    this.watcher = new SendWatcher(request, rawResponse, this.exchange);
  }

  beforeHeaders(listener: (headers: ResponseHeaders) => void): void {
    onHeaders(this.rawResponse, () => {
      this.watcher.restoreNext();
      listener(this.rawResponse);
    });
  }

  isStatusUnset(): boolean {
    return false;
  }

  setStatus(status: number): void {
    const { rawResponse: response } = this;
    // Node would keep the words that were meant for the status before.
    if (status !== response.statusCode) Reflect.deleteProperty(response, 'statusMessage');
    response.status(status);
  }

  // As a Buffer, because Express relabels a string.
  send(body: string | Uint8Array, sender = this.rawResponse): void {
    sender.send.call(
      this.rawResponse,
      typeof body === 'string'
        ? Buffer.from(body)
        : Buffer.from(body.buffer, body.byteOffset, body.length),
    );
  }

  sendJson(value: object): void {
    this.rawResponse.json(value);
  }

  sendStream(chunks: AsyncIterable<Uint8Array>): void {
    Readable.from(chunks, { objectMode: false }).once('error', this.next).pipe(this.rawResponse);
  }

  fail(error: Error): void {
    this.watcher.restoreNext();
    this.next(error);
  }

  context(): Context {
    return [this.request, this.rawResponse, this.next];
  }

  isResponse(result: unknown): boolean {
    return result === this.rawResponse;
  }

  handling(): void {
    this.watcher.watchHandler();
  }

  /** As Express's final handler logs, and where pino-http looks. */
  report(error: Error, status: number): void {
    if (status < 500) return;
    Object.assign(this.rawResponse, { err: error });
    if (this.setting('env') !== 'test') console.error(error.stack ?? String(error));
  }

  /** A mocked request has no application. */
  protected setting(name: string): unknown {
    return (this.request as Partial<Request>).app?.get(name);
  }
}
