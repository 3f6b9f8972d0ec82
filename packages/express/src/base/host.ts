import { Readable } from 'node:stream';
import { Exchange, type ResponseHeaders, type Scope } from '@conneg/core/adapter';
import { decisionLine } from '@conneg/core/features/explaining';
import { formatTags } from '@conneg/core/features/values';
import {
  isRows,
  mapRows,
  ownerOf,
  type Interception,
  type MadeDecision,
  type OwnHost,
} from '@conneg/core/internal';
import createDebug from 'debug';
import type { NextFunction, Request, Response } from 'express';
import onHeaders from 'on-headers';
import { interceptJson } from '../values/json-path.js';
import { outermostJson } from '../automatic/json-wrappers.js';
import { pause } from '../values/pause.js';
import { SendWatcher } from './send-watcher.js';
import type { Context } from '../types.js';

type Replacer = Parameters<typeof JSON.stringify>[1];

const debug = /* @__PURE__ */ createDebug('conneg');

export class ExpressHost implements OwnHost {
  readonly tags: typeof formatTags = formatTags;
  readonly errorHeadersNeedStatus = true;
  readonly rawRequest: Request;
  readonly headers: Response;
  readonly exchange: Exchange;
  readonly watcher: SendWatcher;
  /** Whether `res.sendProblem()` is running, after which a route takes the response for sent. */
  isInSendProblem = false;
  /** Whether the body has been through the application's wrappers as JSON. They run only once. */
  private isPastWrappers = false;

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
    const { rawResponse: response } = this;
    // Node would keep the words that were meant for the status before.
    if (status !== response.statusCode) Reflect.deleteProperty(response, 'statusMessage');
    response.status(status);
  }

  // As a Buffer, because Express relabels a string.
  send(body: string | Uint8Array): void {
    const { rawResponse: response } = this;
    const owner = this.isPastWrappers ? ownerOf(response, 'send') : undefined;
    (owner ?? response).send.call(
      response,
      typeof body === 'string'
        ? Buffer.from(body)
        : Buffer.from(body.buffer, body.byteOffset, body.length),
    );
  }

  sendJson(value: object): void {
    const { rawResponse: response } = this;
    // Under `automatic`, these are collected rows.
    const outermost = this.exchange.outgoing.delivery?.isAutomatic && outermostJson(response);
    if (outermost) outermost.call(response, value);
    else response.json(value);
  }

  sendStream(chunks: AsyncIterable<Uint8Array>): void {
    Readable.from(chunks, { objectMode: false }).once('error', this.next).pipe(this.rawResponse);
  }

  fail(error: Error): void {
    this.isPastWrappers = false;
    this.watcher.restoreNext();
    this.next(error);
  }

  context(): Context {
    return [this.request, this.rawResponse, this.next];
  }

  decided(decision: MadeDecision): void {
    if (debug.enabled) debug('%s', decisionLine(this, decision, this.request.originalUrl));
  }

  isResponse(result: unknown): boolean {
    return result === this.rawResponse;
  }

  handling(): void {
    this.watcher.watchHandler();
  }

  intercept(given: Interception): boolean {
    const { request, rawResponse: response } = this;
    const { value, isAutomatic, keepsObjects } = given;
    if (keepsObjects || !(isAutomatic || (typeof value === 'object' && value))) return false;
    const convert: Interception['convert'] = (text) => {
      const send = given.convert(text);
      this.isPastWrappers = send !== undefined;
      return send;
    };
    const run = (isAutomatic && this.watcher.resumeJson) || (() => response.json(value));
    interceptJson(request, response, { ...given, convert }, run);
    return true;
  }

  needsArray(isAutomatic: boolean): boolean {
    return isAutomatic && !this.watcher.isPathPlain;
  }

  pause(): (() => void) | undefined {
    const { delivery } = this.exchange.outgoing;
    // A handler may still send by itself.
    const isOver = delivery?.isReplaced === false ? delivery.isAutomatic : this.isInSendProblem;
    return isOver && !this.rawResponse.headersSent ? pause(this.rawResponse) : undefined;
  }

  /** For what does not go through `res.json`. Its `json replacer` setting may hide fields. */
  expose(value: unknown): unknown {
    const replacer = this.setting('json replacer') as Replacer;
    if (!replacer) return value;
    const replace = (item: unknown): unknown =>
      JSON.parse(JSON.stringify(item, replacer) || 'null');
    return isRows(value) ? mapRows(value, replace) : replace(value);
  }

  /** As Express's final handler logs, and where pino-http looks. */
  report(error: Error, status: number): void {
    if (status < 500) return;
    Object.assign(this.rawResponse, { err: error });
    if (this.setting('env') !== 'test') console.error(error.stack ?? String(error));
  }

  /** A mocked request has no application. */
  private setting(name: string): unknown {
    return (this.request as Partial<Request>).app?.get(name);
  }
}
