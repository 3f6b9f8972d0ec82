import { NegotiationError, type Choice } from '@conneg/core';
import type { Scope } from '@conneg/core/adapter';
import { asError, isFetchResponse } from '@conneg/core/internal';
import { BaseHost } from '@conneg/fetch/internal';
import type { Context, Next } from 'hono';
import { ContextDraft } from './draft.js';
import { readAhead } from './head.js';
import { renderMarkup } from './markup.js';

export class HonoHost extends BaseHost {
  declare readonly rawResponse: ContextDraft;
  /** The latest response, which the middleware sends if the route returns none. */
  private latest: Promise<Response> | undefined = undefined;
  /** The answer of an `onRefusal` function, which goes out whatever the route returns. */
  private refusal: Promise<Response> | undefined = undefined;

  constructor(
    private readonly hono: Context,
    scope: Scope,
  ) {
    super(new ContextDraft(hono), scope, hono.req, hono);
    hono.set('negotiate', ((offers?: unknown) => this.ask(offers)) as Context['var']['negotiate']);
    hono.set('respondWith', ((handlers: object, options: unknown) =>
      this.remember(() => this.respondWith(handlers, options))) as Context['var']['respondWith']);
  }

  get readsAhead(): boolean {
    return this.hono.req.method === 'HEAD';
  }

  /** Takes the request through a mount and all that is inside it. */
  async pass(scope: Scope, next: Next): Promise<void> {
    const { hono } = this;
    try {
      const refusal = this.run(() => this.exchange.enter(scope));
      if (refusal === undefined) await next();
      const answer = refusal ?? this.refusal ?? (hono.finalized ? undefined : this.latest);
      this.refusal = undefined;
      if (answer) hono.res = await answer;
    } finally {
      this.rawResponse.close(() => {
        this.finishHeaders();
      });
    }
  }

  /** Hono's own error handler has printed the errors that came to it. */
  report(error: Error, status: number): void {
    if (status >= 500 && error !== this.hono.error) console.error(error);
  }

  /** Hono's own error handler answers an error with its `getResponse()`, and all else with 500. */
  override fail(error: Error): void {
    if (error instanceof NegotiationError) {
      const value = (): Response => this.refuse(error.refusal);
      Object.defineProperty(error, 'getResponse', { value, configurable: true });
    }
    throw error;
  }

  /** `onError` is given only errors. A `Response` is thrown for middleware to catch. */
  override rethrow(thrown: unknown): void {
    super.rethrow(isFetchResponse(thrown) ? thrown : asError(thrown));
  }

  override sendStream(chunks: AsyncIterable<Uint8Array>): void {
    super.sendStream(this.readsAhead ? readAhead(chunks, this.rawResponse) : chunks);
  }

  render(body: object): Promise<string> | undefined {
    return renderMarkup(body);
  }

  private ask(offers: unknown): Choice | undefined {
    let choice: Choice | undefined;
    const refusal = this.run(() => (choice = this.negotiate(offers)));
    if (refusal instanceof Promise) {
      this.refusal = this.remember(() => refusal);
      // Until that is there, `c.res` would be an empty 200, which a cache inside the mount keeps.
      this.hono.res = new Response(null, { status: this.rawResponse.statusCode });
    } else if (refusal) this.hono.res = refusal;
    return choice;
  }

  remember(respond: () => Promise<Response>): Promise<Response> {
    const response = (this.latest = respond());
    // A route need not wait for it, and then the failure is heard of only in `pass`.
    response.catch(() => undefined);
    return response;
  }
}
