import { Readable } from 'node:stream';
import type { Host, ResponseHeaders } from '@conneg/core/adapter';
import type { NextFunction, Request, Response } from 'express';
import onHeaders from 'on-headers';

export type Context = [request: Request, response: Response, next: NextFunction];

export class ExpressHost implements Host {
  readonly rawRequest: Request;
  readonly headers: Response;

  /** `next` is replaced as the request moves on, so that errors go forward from where it is. */
  constructor(
    readonly request: Request,
    readonly rawResponse: Response,
    public next: NextFunction,
  ) {
    this.rawRequest = request;
    this.headers = rawResponse;
  }

  beforeHeaders(listener: (headers: ResponseHeaders) => void): void {
    onHeaders(this.rawResponse, () => {
      listener(this.rawResponse);
    });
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
    this.rawResponse.json(value);
  }

  sendStream(chunks: AsyncIterable<Uint8Array>): void {
    Readable.from(chunks, { objectMode: false }).once('error', this.next).pipe(this.rawResponse);
  }

  fail(error: Error): void {
    this.next(error);
  }

  context(): Context {
    return [this.request, this.rawResponse, this.next];
  }

  isResponse(result: unknown): boolean {
    return result === this.rawResponse;
  }
}
