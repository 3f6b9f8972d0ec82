// The members of Express that conneg wraps, for one request. Express has no hook between a
// handler's `res.send()` and the wire, and keeps any Content-Type that is set already.
import type { Exchange } from '@conneg/core/adapter';
import { ownerOf } from '@conneg/core/internal';
import type { NextFunction, Request, Response } from 'express';
import { noteJsonWrappers, outermostJson } from '../automatic/json-wrappers.js';

const A_VALUE = {};
/** Of two copies of conneg, the one with the inner `automatic` mount takes the values. */
const TAKER = Symbol.for('conneg.automatic');

type Watched = Response & { [TAKER]?: SendWatcher };
type Name = 'send' | 'json';

/**
 * Express keeps no copy of its methods, so one that was replaced on `express.response` itself shows
 * only by not reading these. A wrong "no" costs only memory.
 */
const SETTING_READ_BY = { send: 'etag fn', json: 'json replacer' };

export class SendWatcher {
  /** Runs the rest of `res.json`, for the value that `automatic` is deciding on. */
  resumeJson: (() => void) | undefined = undefined;
  /** The response's own methods, before and after they were wrapped. */
  private inner: Partial<Pick<Response, Name>> | undefined = undefined;
  private wrappers: Pick<Response, Name> | undefined = undefined;
  private catchUp: (() => void) | undefined = undefined;
  /** Express gives each layer its own, so they tell whether the request has left the handler. */
  private handlerParameters: object | undefined = undefined;
  private ownNext: NextFunction | undefined = undefined;
  private routerNext: NextFunction | undefined = undefined;

  constructor(
    private readonly request: Request,
    private readonly response: Watched,
    private readonly host: { readonly exchange: Exchange },
  ) {}

  /** Whether the application has put no code of its own around `res.json` and `res.send`. */
  get isPathPlain(): boolean {
    const { response } = this;
    if (outermostJson(response)) return false;
    return (['send', 'json'] as const).every((name) => {
      const inner = this.innerMethod(name);
      return (
        response[name] === this.wrappers?.[name] &&
        inner === ownerOf(response, name)?.[name] &&
        String(inner).includes(SETTING_READ_BY[name])
      );
    });
  }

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

  /** `catchUp` ends the mounts of a route that the request has left. */
  watchValues(catchUp: () => void): void {
    this.catchUp = catchUp;
    this.response[TAKER] = this;
    this.watchSending();
    noteJsonWrappers(this.response);
  }

  private watchSending(): void {
    if (this.inner) return;
    const { response } = this;
    const own = <Key extends Name>(name: Key): Response[Key] | undefined =>
      Object.hasOwn(response, name) ? response[name] : undefined;
    this.inner = { send: own('send'), json: own('json') };
    // Named first: V8 puts a function that is written straight into a property among the old objects,
    // where it keeps the whole request alive. That costs half of a small request's time.
    const send: Response['send'] = (...parameters) => {
      this.notice(parameters[0]);
      return this.innerMethod('send').apply(response, parameters);
    };
    const json: Response['json'] = (...parameters) => this.json(parameters);
    response.send = send;
    response.json = json;
    this.wrappers = { send, json };
  }

  /** A sub-application brings a prototype of its own, so that is asked each time. */
  private innerMethod(name: Name): Response[Name] {
    return this.inner?.[name] ?? (Reflect.getPrototypeOf(this.response) as Response)[name];
  }

  private json(parameters: [unknown?]): Response {
    const { response } = this;
    const { exchange } = this.host;
    const [value] = parameters;
    const resume = (): Response => this.innerMethod('json').apply(response, parameters);
    this.catchUp?.();
    if (response[TAKER] === this && parameters.length === 1 && exchange.takesAutomatically(value)) {
      this.resumeJson = resume;
      if (exchange.sendUnlessJson(value)) return response;
    }
    this.notice(A_VALUE);
    try {
      return resume();
    } catch (error) {
      if (exchange.outgoing.delivery?.isAutomatic) exchange.withdraw();
      throw error;
    }
  }

  private notice(body: unknown): void {
    const { handlerParameters, request, response } = this;
    const hasMovedOn = handlerParameters !== undefined && handlerParameters !== request.params;
    if (hasMovedOn) this.handlerParameters = undefined;
    this.host.exchange.noticeBody(body, hasMovedOn && response.statusCode >= 400);
  }
}
