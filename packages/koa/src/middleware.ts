import type { Choice } from '@conneg/core';
import {
  Exchange,
  Mount,
  type AdapterOptions,
  type Handlers,
  type Negotiate,
} from '@conneg/core/adapter';
import { registry } from '@conneg/mime';
import codec from 'iconv-lite';
import type { Middleware, ParameterizedContext as Context } from 'koa';
import { KoaHost } from './host.js';

export type NegotiationOptions = AdapterOptions<Context, [context: Context]>;

type KoaNegotiate = Negotiate<Context, [context: Context]>;

declare module 'koa' {
  interface ExtendableContext {
    negotiate: KoaNegotiate;
    /** Runs the handler of the best type, and labels and sends what it gives. */
    respondWith(handlers: Handlers): Promise<void>;
    /** Sends a value through the serializer of the best type. */
    sendNegotiated(value: unknown): Promise<void>;
  }
  interface Request {
    negotiate: KoaNegotiate;
  }
}

interface State {
  readonly host: KoaHost;
  readonly exchange: Exchange;
}

const STATE = Symbol('conneg');
const DONE = Promise.resolve();

type Tracked = Context & { [STATE]?: State };

/** A promise that tells when it is awaited, and so whose job it is to wait and to catch. */
class Answer extends Promise<void> {
  onAwaited: (() => void) | undefined;

  override then<Fulfilled = void, Rejected = never>(
    ...callbacks: Parameters<typeof DONE.then<Fulfilled, Rejected>>
  ): Promise<Fulfilled | Rejected> {
    this.onAwaited?.();
    return super.then(...callbacks);
  }
}

function answerOf({ host }: State): Promise<void> {
  const { pending } = host;
  if (pending === undefined) return DONE;
  const answer = new Answer((resolve, reject) => void pending.then(resolve, reject));
  answer.catch(() => undefined);
  answer.onAwaited = () => (host.pending = undefined);
  return answer;
}

const stateOf = (context: Tracked): State => context[STATE] as State;

function negotiate(this: Context, offers?: unknown): Choice | undefined {
  return stateOf(this).exchange.negotiate(offers);
}

function negotiateOnRequest(this: Context['request'], offers?: unknown): Choice | undefined {
  return stateOf(this.ctx).exchange.negotiate(offers);
}

function respondWith(this: Context, handlers: Handlers): Promise<void> {
  stateOf(this).exchange.respondWith(handlers);
  return answerOf(stateOf(this));
}

function sendNegotiated(this: Context, value: unknown): Promise<void> {
  stateOf(this).exchange.sendNegotiated(value);
  return answerOf(stateOf(this));
}

/**
 * Attaches `ctx.negotiate()`, `ctx.respondWith()` and `ctx.sendNegotiated()`. Offers given here
 * are negotiated here, so a refusal comes before the handler.
 *
 * @example
 * app.use(negotiation());
 * router.get('/report', negotiation({ types: ['json', 'csv'] }), (ctx) => { … });
 */
export function negotiation(options?: NegotiationOptions): Middleware {
  const mount = new Mount({ registry, codec }, options);

  return async function conneg(context: Tracked, next) {
    let state = context[STATE];
    const scope = mount.under(state?.exchange.scope);
    if (state === undefined) {
      const host = new KoaHost(context);
      state = context[STATE] = { host, exchange: new Exchange(host, scope) };
      context.negotiate = negotiate as KoaNegotiate;
      context.request.negotiate = negotiateOnRequest as KoaNegotiate;
      context.respondWith = respondWith;
      context.sendNegotiated = sendNegotiated;
    }
    if (state.exchange.enter(scope)) await next();
    for (let work = state.host.pending; work; work = state.host.pending) {
      state.host.pending = undefined;
      await work;
    }
  };
}
