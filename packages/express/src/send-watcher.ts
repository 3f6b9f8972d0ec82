// The members of Express that conneg wraps, for one request. Express has no hook between a
// handler's `res.send()` and the wire, and keeps any Content-Type that is set already.
import type { Exchange } from '@conneg/core/adapter';
import type { NextFunction, Request, Response } from 'express';
import { expressPrototypeOf } from './extend.js';

const A_VALUE = {};

/** A method as it would be without conneg's. A sub-application brings a prototype of its own. */
function current<Name extends 'send' | 'json'>(
  response: Response,
  name: Name,
): () => Response[Name] {
  const own = Object.hasOwn(response, name) ? response[name] : undefined;
  return () => own ?? (Reflect.getPrototypeOf(response) as Response)[name];
}

export class SendWatcher {
  /** What is left of `res.json` once `automatic` has taken its value. */
  remainingJson: Response['json'] | undefined = undefined;
  /** Whether the value has been through the whole of `res.json` already. */
  isValueShown = false;
  private isInstalled = false;
  private awaitsJsonText = false;
  private catchUp: (() => void) | undefined = undefined;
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
    const ownNext = (error?: unknown): void => {
      this.restoreNext();
      this.host.exchange.withdraw();
      next?.(error);
    };
    this.ownNext = request.next = ownNext;
  }

  restoreNext(): void {
    if (this.ownNext && this.request.next === this.ownNext) this.request.next = this.routerNext;
  }

  watchSending(): void {
    if (this.isInstalled) return;
    this.isInstalled = true;
    const { response } = this;
    const [send, json] = [current(response, 'send'), current(response, 'json')];
    // Named first: V8 puts a function that is written straight into a property among the old objects,
    // where it keeps the whole request alive. That costs half of a small request's time.
    const watchedSend: Response['send'] = (...body) => this.send(send(), body);
    const watchedJson: Response['json'] = (...body) => this.json(json(), body);
    response.send = watchedSend;
    response.json = watchedJson;
  }

  /** `catchUp` ends the mounts of a route that the request has left. */
  watchValues(catchUp: () => void): void {
    this.catchUp = catchUp;
    this.watchSending();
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
    this.catchUp?.();
    if (parameters.length === 1 && this.host.exchange.takesAutomatically(value)) {
      // Middleware that wrapped `res.json` before this may still hide fields, so it goes first.
      const isWrapped = json !== expressPrototypeOf(response, 'format')?.json;
      this.remainingJson = json;
      if (!isWrapped) return this.sendAutomatically(value);
      if (Symbol.asyncIterator in Object(value)) {
        this.sendAsArray(json, value as AsyncIterable<unknown>).catch(this.host.next);
        return response;
      }
      this.awaitsJsonText = true;
    }
    this.notice(A_VALUE);
    return json.apply(response, parameters);
  }

  /** What wraps `res.json` expects the whole array. */
  private async sendAsArray(json: Response['json'], items: AsyncIterable<unknown>): Promise<void> {
    const all: unknown[] = [];
    for await (const item of items) {
      if (this.response.destroyed) return;
      all.push(item);
    }
    this.json(json, [all]);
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
