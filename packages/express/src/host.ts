import { Readable } from 'node:stream';
import { Exchange, type Host, type ResponseHeaders, type Scope } from '@conneg/core/adapter';
import type { NextFunction, Request, Response } from 'express';
import onHeaders from 'on-headers';
import { SendWatcher } from './send-watcher.js';
import type { Context } from './types.js';

type Replacer = Parameters<typeof JSON.stringify>[1];

async function* mapItems(
  items: AsyncIterable<unknown>,
  change: (item: unknown) => unknown,
): AsyncIterable<unknown> {
  for await (const item of items) yield change(item);
}

export class ExpressHost implements Host {
  readonly rawRequest: Request;
  readonly headers: Response;
  readonly exchange: Exchange;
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
    this.exchange = new Exchange(this, scope);
    this.watcher = new SendWatcher(request, rawResponse, this);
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
    this.rawResponse.status(status);
  }

  // As a Buffer, because Express relabels a string.
  send(body: string | Uint8Array): void {
    this.rawResponse.send(
      typeof body === 'string'
        ? Buffer.from(body)
        : Buffer.from(body.buffer, body.byteOffset, body.length),
    );
  }

  sendJson(value: object): void {
    (this.watcher.remainingJson ?? this.rawResponse.json).call(this.rawResponse, value);
  }

  canSendJson(): boolean {
    return !this.watcher.isValueShown;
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

  /** The `json replacer` setting is how an Express application hides fields. */
  expose(value: unknown): unknown {
    const replacer = this.request.app.get('json replacer') as Replacer;
    if (!replacer || this.watcher.isValueShown) return value;
    const replace = (item: unknown): unknown =>
      JSON.parse(JSON.stringify(item, replacer) || 'null');
    return Symbol.asyncIterator in Object(value)
      ? mapItems(value as AsyncIterable<unknown>, replace)
      : replace(value);
  }

  /** As Express's final handler logs, and where pino-http looks. */
  report(error: Error, status: number): void {
    if (status < 500) return;
    Object.assign(this.rawResponse, { err: error });
    if (this.request.app.get('env') !== 'test') console.error(error.stack ?? String(error));
  }
}
