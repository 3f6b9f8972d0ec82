import type { Choice } from '@conneg/core';
import {
  Exchange,
  Mount,
  type AdapterOptions,
  type Handlers,
  type Negotiate,
} from '@conneg/core/adapter';
import { registry } from '@conneg/mime';
import type { NextFunction, Request, Response } from 'express';
import codec from 'iconv-lite';
import { makeCheapToExtend } from './cheap-to-extend.js';
import { ExpressHost, type Context } from './host.js';

export type NegotiationOptions = AdapterOptions<Request, Context>;

type ExpressNegotiate = Negotiate<Request, Context>;

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- Express's types are extended so.
  namespace Express {
    interface Request {
      negotiate: ExpressNegotiate;
    }
    interface Response {
      /** Runs the handler of the best type, and labels and sends what it gives. */
      respondWith(handlers: Handlers): void;
      /** Sends a value through the serializer of the best type. */
      sendNegotiated(value: unknown): void;
    }
  }
}

interface State {
  readonly host: ExpressHost;
  readonly exchange: Exchange;
}

const STATE = Symbol('conneg');

type Tracked = Request & { [STATE]?: State };

/** The exchange, made to pass errors on from the route that is running now. */
function exchangeOf(request: Tracked): Exchange {
  const { host, exchange } = request[STATE] as State;
  host.next = request.next ?? host.next;
  return exchange;
}

function negotiate(this: Request, offers?: unknown): Choice | undefined {
  return exchangeOf(this).negotiate(offers);
}

function respondWith(this: Response, handlers: Handlers): void {
  const { req: request } = this;
  const { next } = request;
  const exchange = exchangeOf(request);
  // res.render() and res.sendFile() report their failures here, past the handler.
  request.next = (error?: unknown) => {
    exchange.withdraw();
    next?.(error);
  };
  exchange.respondWith(handlers);
}

function sendNegotiated(this: Response, value: unknown): void {
  exchangeOf(this.req).sendNegotiated(value);
}

/**
 * Attaches `req.negotiate()`, `res.respondWith()` and `res.sendNegotiated()`. Offers given here
 * are negotiated here, so a refusal comes before the handler.
 *
 * @example
 * app.use(negotiation());
 * app.get('/report', negotiation({ types: ['json', 'csv'] }), (req, res) => { … });
 */
export function negotiation(
  options?: NegotiationOptions,
): (request: unknown, response: unknown, next: NextFunction) => void {
  const mount = new Mount({ registry, codec }, options);

  function conneg(request: Tracked, response: Response, next: NextFunction): void {
    let state = request[STATE];
    const scope = mount.under(state?.exchange.scope);
    if (state === undefined) {
      makeCheapToExtend(request, 'res');
      makeCheapToExtend(response, 'req');
      const host = new ExpressHost(request, response, next);
      state = request[STATE] = { host, exchange: new Exchange(host, scope) };
      request.negotiate = negotiate as ExpressNegotiate;
      response.respondWith = respondWith;
      response.sendNegotiated = sendNegotiated;
    }
    state.host.next = next;
    if (state.exchange.enter(scope)) next();
  }
  // Not typed as a RequestHandler, which would erase the route's own parameter types.
  return conneg as (request: unknown, response: unknown, next: NextFunction) => void;
}
