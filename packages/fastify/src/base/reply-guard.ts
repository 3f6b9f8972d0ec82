// When an async hook or handler returns, Fastify goes on unless `reply.sent` is true, and that is
// false until the last byte is out. So while conneg answers, it holds the caller's reply: `sent` says
// true, and a bare `return` neither runs the route nor sends a second, empty response.
//
// Hooks and error handlers must get the truth. What is sent on a held reply goes on with a proxy of
// it, which is not held.
import type { FastifyReply } from 'fastify';

interface Hold {
  /**
   * `open` until something is sent, and `passed` once that has gone on with a proxy. A proxy is slow,
   * so a success that is ready at once is sent first and held after: `shared`.
   */
  state: 'open' | 'passed' | 'shared';
  isActive: boolean;
  /** As the reply was when the hold began. */
  readonly status: number;
  readonly hadType: boolean;
}

interface Listener {
  /** With `done`, the response waits in conneg's own hook. */
  readonly late: { readonly done: unknown } | undefined;
  /** Hears of each payload for Fastify. Gives `false` if it has taken that over. */
  sending(reply: FastifyReply, payload: unknown): boolean;
  /** Hears that the response makes way for an error's, or the 404 handler's. */
  withdraw(): void;
}

/** Timers and `elapsedTime` do not agree to the millisecond. */
const CLOCK_SLACK = 5;

/** `handlerTimeout` would take a held reply for one that is sent, and never end it. */
function isOutOfTime(reply: FastifyReply): boolean {
  const { handlerTimeout: limit = 0 } = reply.request.routeOptions as { handlerTimeout?: number };
  return limit > 0 && reply.elapsedTime >= limit - CLOCK_SLACK && !reply.raw.headersSent;
}

export class ReplyGuard {
  /** The reply, or the proxy of it, that conneg answers on. */
  current: FastifyReply;
  /** How far conneg's latest call has come. */
  progress: 'calling' | 'waiting' | 'sent' | undefined = undefined;
  private isInCall = false;
  private holds: Map<FastifyReply, Hold> | undefined = undefined;
  private innerSend: FastifyReply['send'] | undefined = undefined;

  constructor(
    private readonly reply: FastifyReply,
    private readonly listener: Listener,
  ) {
    this.current = reply;
  }

  /** Runs `respondWith` or the like, and gives what that returns to the application. */
  answer(reply: FastifyReply, work: () => void): FastifyReply {
    this.call(reply, work);
    if (reply.raw.writableEnded) return reply;
    const hold = this.hold(reply);
    // A handler that sends by itself later may ask `sent` first, as @fastify/reply-from does.
    if (this.progress === 'calling' && reply.statusCode < 400) {
      setImmediate(() => (hold.isActive = false));
    }
    // A caller that waits for the reply goes no further, so until it does it needs no hold.
    const then: FastifyReply['then'] = (fulfilled, rejected) => {
      hold.isActive = false;
      reply.then(() => {
        hold.isActive = true;
        fulfilled();
      }, rejected);
    };
    return new Proxy(reply, {
      get: (target, name): unknown => (name === 'then' ? then : Reflect.get(target, name)),
    });
  }

  call<Result>(reply: FastifyReply, work: () => Result): Result {
    const { isInCall } = this;
    this.watch();
    this.current = reply;
    this.progress = 'calling';
    this.isInCall = true;
    try {
      return work();
    } finally {
      this.isInCall = isInCall;
    }
  }

  hold(reply: FastifyReply): Hold {
    this.watch();
    const holds = (this.holds ??= this.overrideSent());
    const known = holds.get(reply);
    if (known?.isActive) return known;
    const state = this.progress === 'sent' ? 'shared' : 'open';
    const hadType = reply.hasHeader('content-type');
    const hold: Hold = { state, isActive: true, status: reply.statusCode, hadType };
    holds.set(reply, hold);
    return hold;
  }

  release(reply: FastifyReply): void {
    this.holds?.delete(reply);
  }

  /** Fastify's error handling is about to get this reply. A hold must first stop its caller. */
  beforeError(reply: FastifyReply, goOn: () => void): void {
    const release = (): void => {
      this.release(reply);
      if (this.current === reply) this.progress = undefined;
      this.listener.withdraw();
      try {
        goOn();
      } catch (error) {
        // Fastify 4.23 leaves an error handler's own error to its caller, which is this hook.
        reply.send(error);
      }
    };
    if (reply === this.reply && (this.isInCall || this.activeHold(reply))) {
      this.hold(reply);
      setImmediate(release);
    } else release();
  }

  /** Wraps `send` and `callNotFound`, for this request. */
  watch(): void {
    if (this.innerSend) return;
    const { reply } = this;
    // eslint-disable-next-line @typescript-eslint/unbound-method -- They are called on a reply.
    const { send, callNotFound } = reply;
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- `this` is a reply in the wrappers.
    const guard = this;
    this.innerSend = send;
    reply.send = function guardedSend(this: FastifyReply, payload?: unknown): FastifyReply {
      guard.send(this, payload);
      return this;
    };
    reply.callNotFound = function guardedCallNotFound(this: FastifyReply): unknown {
      guard.listener.withdraw();
      callNotFound.call(guard.pass(this, true));
      return this;
    };
  }

  /** Whether it is too late for another response. That is logged. */
  drops(reply: FastifyReply, payload: unknown): boolean {
    if ((this.activeHold(reply)?.state ?? 'open') === 'open') return false;
    const err = payload instanceof Error ? payload : undefined;
    reply.log.warn({ err }, 'conneg: the reply is on its way already. Return after a refusal.');
    return true;
  }

  /** `before` runs unless the payload is dropped. */
  send(reply: FastifyReply, payload: unknown, before?: () => void): void {
    // Out of time, no hold stops a bare `return`, whose empty response would come before the timeout's.
    if (payload === undefined && this.progress === 'waiting' && isOutOfTime(reply)) return;
    if (this.drops(reply, payload) || !this.listener.sending(reply, payload)) return;
    before?.();
    const passed = this.pass(reply, payload instanceof Error || reply.statusCode >= 400);
    try {
      this.innerSend?.call(passed, payload);
    } catch (error) {
      this.reopen(reply);
      throw error;
    }
  }

  /** Fastify has thrown, so nothing is on its way. */
  reopen(reply: FastifyReply): void {
    const hold = this.holds?.get(reply);
    if (hold) hold.state = 'open';
    this.current = reply;
    this.progress = 'waiting';
  }

  /** The reply for Fastify to go on with. */
  private pass(reply: FastifyReply, mayMeetHandler: boolean): FastifyReply {
    const hold = this.isInCall && mayMeetHandler ? this.hold(reply) : this.activeHold(reply);
    this.progress = 'sent';
    if (hold === undefined) return reply;
    hold.state = 'passed';
    return (this.current = new Proxy(this.reply, {}));
  }

  private activeHold(reply: FastifyReply): Hold | undefined {
    const hold = this.holds?.get(reply);
    if (!hold?.isActive) return undefined;
    if (hold.status < 400 && isOutOfTime(reply)) return undefined;
    if (hold.state !== 'shared' || this.listener.late?.done) return hold;
    // `onError` hooks hear of the first error only, but Fastify drops the type for each.
    const { status, hadType } = hold;
    const isNewError = reply.statusCode >= 400 && (reply.statusCode !== status || !hadType);
    const hasFailed = isNewError || (hadType && !reply.hasHeader('content-type'));
    // For good, or the error handler's own label would bring it back and its answer be dropped.
    if (hasFailed) hold.isActive = false;
    return hasFailed ? undefined : hold;
  }

  private overrideSent(): Map<FastifyReply, Hold> {
    const { reply } = this;
    const prototype = Reflect.getPrototypeOf(reply) as FastifyReply;
    const isSent = (asked: FastifyReply): boolean =>
      this.activeHold(asked) !== undefined || Reflect.get(prototype, 'sent', reply);
    Object.defineProperty(reply, 'sent', {
      configurable: true,
      get(this: FastifyReply) {
        return isSent(this);
      },
    });
    reply.then = (fulfilled, rejected) => {
      prototype.then.call(new Proxy(reply, {}), fulfilled, rejected);
    };
    return new Map();
  }
}
