// The members of Express that conneg wraps, for one request. Express has no hook between a
// handler's `res.send()` and the wire, and keeps any Content-Type that is set already.
import type { Exchange } from '@conneg/core/adapter';
import type { NextFunction, Request, Response } from 'express';
import { expressPrototypeOf } from './extend.js';

const A_VALUE = {};

export class SendWatcher {
  /** What is left of `res.json` once `automatic` has taken its value. */
  remainingJson: Response['json'] | undefined = undefined;
  /** Whether the value has been through the whole of `res.json` already. */
  isValueShown = false;
  private isInstalled = false;
  private awaitsJsonText = false;
  /** Express gives each layer its own, so they tell whether the request has left the handler. */
  private handlerParameters: object | undefined = undefined;
  private ownNext: NextFunction | undefined = undefined;
  private routerNext: NextFunction | undefined = undefined;

  constructor(
    private readonly request: Request,
    private readonly response: Response,
    private readonly host: { readonly exchange: Exchange; next: NextFunction },
  ) {}

  /** For the time that a handler of `respondWith` may send by itself. */
  watchHandler(): void {
    const { request } = this;
    this.restoreNext();
    this.watchSending();
    this.handlerParameters = request.params;
    const { next } = request;
    this.routerNext = next;
    // res.render() and res.sendFile() report their failures here, past the handler.
    this.ownNext = request.next = (error?: unknown) => {
      this.restoreNext();
      this.host.exchange.withdraw();
      next?.(error);
    };
  }

  restoreNext(): void {
    if (this.ownNext && this.request.next === this.ownNext) this.request.next = this.routerNext;
  }

  watchSending(): void {
    if (this.isInstalled) return;
    this.isInstalled = true;
    const { response } = this;
    const { send, json } = response;
    response.send = (...body) => this.send(send, body);
    response.json = (...body) => this.json(json, body);
  }

  private send(send: Response['send'], parameters: [unknown?]): Response {
    const [body] = parameters;
    const { exchange } = this.host;
    if (this.awaitsJsonText && typeof body === 'string' && exchange.takesAutomatically(A_VALUE)) {
      this.isValueShown = true;
      return this.sendAutomatically(JSON.parse(body));
    }
    this.notice(body);
    return send.apply(this.response, parameters);
  }

  private json(json: Response['json'], parameters: [unknown?]): Response {
    const { response } = this;
    const [value] = parameters;
    if (parameters.length === 1 && this.host.exchange.takesAutomatically(value)) {
      // Middleware that wrapped `res.json` before this may still hide fields, so it goes first.
      const isWrapped = json !== expressPrototypeOf(response, 'format')?.json;
      this.remainingJson = json;
      this.awaitsJsonText = isWrapped && !(Symbol.asyncIterator in Object(value));
      if (!this.awaitsJsonText) return this.sendAutomatically(value);
    }
    this.notice(A_VALUE);
    return json.apply(response, parameters);
  }

  private sendAutomatically(value: unknown): Response {
    const { host } = this;
    this.awaitsJsonText = false;
    host.next = this.request.next ?? host.next;
    host.exchange.sendAutomatically(value);
    return this.response;
  }

  private notice(body: unknown): void {
    const { handlerParameters, request, response } = this;
    const hasMovedOn = handlerParameters !== undefined && handlerParameters !== request.params;
    if (hasMovedOn) this.handlerParameters = undefined;
    this.host.exchange.noticeBody(body, hasMovedOn && response.statusCode >= 400);
  }
}
