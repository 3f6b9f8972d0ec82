// Keeps the labels true when a handler of `respondWith` sends by itself. Express has no hook between
// `res.send()` and the wire, and keeps any Content-Type that is set already. So `send`, `json` and
// `req.next` are wrapped, for this one request.
import type { BaseExchange } from '@conneg/core/internal';
import type { NextFunction, Request, Response } from 'express';

const A_VALUE = {};

type Name = 'send' | 'json';

export class SendWatcher {
  /** What the response has in place of its own methods. */
  wrappers: Pick<Response, Name> | undefined = undefined;
  /** For a feature that wants the calls of `res.json`, which it passes on to `sendJson`. */
  onJson: ((parameters: [unknown?]) => Response) | undefined = undefined;
  /** What `res.send` was last given. Express passes a value on to `res.json`. */
  sent: unknown = undefined;
  private inner: Partial<Pick<Response, Name>> | undefined = undefined;
  /** Express gives each layer its own, so they tell whether the request has left the handler. */
  private handlerParameters: object | undefined = undefined;
  private ownNext: NextFunction | undefined = undefined;
  private routerNext: NextFunction | undefined = undefined;

  constructor(
    private readonly request: Request,
    private readonly response: Response,
    private readonly exchange: BaseExchange,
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
      this.exchange.withdraw();
      next?.(error);
    };
    this.ownNext = request.next = ownNext;
  }

  restoreNext(): void {
    if (this.ownNext && this.request.next === this.ownNext) this.request.next = this.routerNext;
  }

  /** `putJson` is another way to set `res.json`. */
  watchSending(putJson?: (response: Response, json: Response['json']) => void): void {
    if (this.inner) return;
    const { response } = this;
    const own = <Key extends Name>(name: Key): Response[Key] | undefined =>
      Object.hasOwn(response, name) ? response[name] : undefined;
    this.inner = { send: own('send'), json: own('json') };
    // Named first: V8 puts a function that is written straight into a property among the old objects,
    // where it keeps the whole request alive. That costs half of a small request's time.
    const send: Response['send'] = (...parameters) => {
      this.notice((this.sent = parameters[0]));
      return this.innerMethod('send').apply(response, parameters);
    };
    const json: Response['json'] = (...parameters) =>
      this.onJson ? this.onJson(parameters) : this.sendJson(parameters);
    response.send = send;
    if (putJson) putJson(response, json);
    else response.json = json;
    this.wrappers = { send, json };
  }

  sendJson(parameters: [unknown?]): Response {
    this.notice(A_VALUE);
    return this.innerMethod('json').apply(this.response, parameters);
  }

  /** A sub-application brings a prototype of its own, so that is asked each time. */
  innerMethod(name: Name): Response[Name] {
    return this.inner?.[name] ?? (Reflect.getPrototypeOf(this.response) as Response)[name];
  }

  private notice(body: unknown): void {
    const { handlerParameters, request, response } = this;
    const hasMovedOn = handlerParameters !== undefined && handlerParameters !== request.params;
    if (hasMovedOn) this.handlerParameters = undefined;
    this.exchange.noticeBody(body, hasMovedOn && response.statusCode >= 400);
  }
}
