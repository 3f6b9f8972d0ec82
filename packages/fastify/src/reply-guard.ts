// The members of Fastify's reply that conneg wraps, for one request.
//
// When an async hook or handler returns, Fastify goes on unless `reply.sent` is true, and that is
// false until the last byte is out. So while conneg answers, it holds the reply: `sent` says true,
// and a bare `return` neither runs the route nor sends a second, empty response.
//
// Error handlers and the 404 handler read `sent` too, and must get the truth. They are given a new
// face of the reply, a proxy that is not held.
import type { Exchange } from '@conneg/core/adapter';
import type { FastifyReply } from 'fastify';

interface Hold {
  readonly face: FastifyReply;
  isActive: boolean;
}

export class ReplyGuard {
  /** The face through which conneg answers. */
  face: FastifyReply;
  /** Whether the answer waits for a promise. */
  isPending = false;
  private holds: Hold[] | undefined = undefined;
  /** The face whose response is in Fastify's hooks, or on the wire. */
  private sending: FastifyReply | undefined = undefined;
  private isInstalled = false;
  private isInSend = false;
  private depthOfCalls = 0;
  private hasFailed = false;

  constructor(
    private readonly reply: FastifyReply,
    private readonly host: { readonly exchange: Exchange },
  ) {
    this.face = reply;
  }

  get isSending(): boolean {
    return this.sending === this.face && !this.reply.request.is404;
  }

  /** Runs `respondWith` or the like, and gives what that returns to the application. */
  answer(face: FastifyReply, work: () => void): FastifyReply {
    this.face = face;
    this.isPending = false;
    this.call(work);
    if (this.reply.raw.writableEnded) return face;
    const hold = this.hold(face);
    // A handler that sends by itself later may ask `sent` first, as @fastify/reply-from does.
    if (!(this.isPending as boolean) && !this.sending && face.statusCode < 400) {
      setImmediate(() => (hold.isActive = false));
    }
    return this.waitable(hold);
  }

  /** Runs conneg's code, after which `hold` may follow. */
  private call(work: () => void): void {
    this.install();
    this.depthOfCalls++;
    try {
      work();
    } finally {
      this.depthOfCalls--;
    }
  }

  hold(face: FastifyReply): Hold {
    this.install();
    if (this.holds === undefined) this.overrideSent();
    const hold = { face, isActive: true };
    (this.holds ??= []).push(hold);
    return hold;
  }

  /** For a response that goes on through Fastify's hooks without a `send`. */
  markSending(): void {
    this.sending = this.face;
  }

  /** Fastify begins its error handling with `face`, and goes on at `done`. */
  onError(face: FastifyReply, done: () => void): void {
    this.hasFailed = true;
    const release = (): void => {
      for (const hold of this.holds ?? []) if (hold.face === face) hold.isActive = false;
      if (this.sending === face) this.sending = undefined;
      done();
    };
    // An `onSend` hook or the like has failed, and it is too late for a new face. The hold must go,
    // but first it has to stop the hook that called conneg.
    if (face === this.reply && this.mayBeHeld(face)) setImmediate(release);
    else release();
  }

  private isHeld(face: FastifyReply): boolean {
    return this.holds?.some((hold) => hold.isActive && hold.face === face) ?? false;
  }

  private mayBeHeld(face: FastifyReply): boolean {
    return this.depthOfCalls > 0 || this.isHeld(face);
  }

  private newFace(): FastifyReply {
    return (this.face = new Proxy(this.reply, {}));
  }

  /** A caller that waits for the reply goes no further, so until it does it needs no hold. */
  private waitable(hold: Hold): FastifyReply {
    const then: FastifyReply['then'] = (fulfilled, rejected) => {
      hold.isActive = false;
      hold.face.then(() => {
        hold.isActive = true;
        fulfilled();
      }, rejected);
    };
    return new Proxy(hold.face, {
      get: (face, name): unknown => (name === 'then' ? then : Reflect.get(face, name)),
    });
  }

  private install(): void {
    if (this.isInstalled) return;
    this.isInstalled = true;
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- `this` is the face in the wrappers.
    const guard = this;
    const { reply } = this;
    // eslint-disable-next-line @typescript-eslint/unbound-method -- They are called on a face.
    const { send, callNotFound } = reply;
    function guardedSend(this: FastifyReply, payload?: unknown): FastifyReply {
      guard.send(this, send, payload);
      return this;
    }
    function guardedCallNotFound(this: FastifyReply): unknown {
      guard.host.exchange.withdraw();
      callNotFound.call(guard.mayBeHeld(this) ? guard.newFace() : this);
      return this;
    }
    reply.send = guardedSend;
    reply.callNotFound = guardedCallNotFound;
  }

  private send(face: FastifyReply, send: FastifyReply['send'], payload: unknown): void {
    const isError = payload instanceof Error;
    const mayBeHeld = this.mayBeHeld(face);
    if (mayBeHeld && this.sending === face && !face.request.is404) {
      const err = isError ? payload : undefined;
      face.log.warn({ err }, 'conneg: the reply is on its way already. Return after a refusal.');
      return;
    }
    if (!isError) this.host.exchange.noticeBody(payload);
    const mayMeetErrorHandler = isError || this.hasFailed;
    // An error handler that gets this same face must be able to send through it.
    this.sending = mayBeHeld || !mayMeetErrorHandler ? face : undefined;
    if (mayBeHeld && mayMeetErrorHandler) {
      send.call(this.newFace(), payload);
      return;
    }
    this.isInSend = true;
    try {
      send.call(face, payload);
    } catch (error) {
      this.sending = undefined;
      throw error;
    } finally {
      this.isInSend = false;
    }
  }

  private overrideSent(): void {
    const { reply } = this;
    const prototype = Reflect.getPrototypeOf(reply) as FastifyReply;
    const isSent = (face: FastifyReply): boolean =>
      (!this.isInSend && this.isHeld(face)) || Reflect.get(prototype, 'sent', reply);
    Object.defineProperty(reply, 'sent', {
      configurable: true,
      get(this: FastifyReply) {
        return isSent(this);
      },
    });
    const then: FastifyReply['then'] = (fulfilled, rejected) => {
      prototype.then.call(new Proxy(reply, {}), fulfilled, rejected);
    };
    reply.then = then;
  }
}
