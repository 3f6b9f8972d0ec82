import { mergeVary } from '@conneg/core/adapter';
import { ResponseDraft } from '@conneg/fetch';
import type { Context } from 'hono';
import type { StatusCode } from 'hono/utils/http-status';

/** Hono copies its context's headers to any response, and these are true only of ours. */
const LABEL = /^content-(type|language|location|encoding|length)$/i;

/** `c.json()` and `c.text()` may leave these on the context. They say less than a label does. */
const IMPLIED_TYPES = ['application/json', 'text/plain; charset=UTF-8'];

const isVary = (name: string): boolean => name.toLowerCase() === 'vary';

/**
 * The status and headers that the application has set on Hono's context, with the labels and Vary
 * kept beside them. Hono would put a Vary of the context's in place of a handler's own.
 */
export class ContextDraft extends ResponseDraft {
  private isClosing = false;

  constructor(private readonly context: Context) {
    super(context.req.raw);
  }

  override get statusCode(): number {
    return this.current.status;
  }

  override setStatus(status: number): void {
    this.context.status(status as StatusCode);
  }

  override getHeader(name: string): string | string[] | undefined {
    if (isVary(name)) return super.getHeader(name);
    const { headers } = this.current;
    const value = headers.get(name);
    if (value === null) return super.getHeader(name);
    return name.toLowerCase() === 'set-cookie' ? headers.getSetCookie() : value;
  }

  override setHeader(name: string, value: string | readonly string[]): void {
    if (!isVary(name)) this.context.header(name, undefined);
    if (isVary(name) || (LABEL.test(name) && !this.isClosing)) super.setHeader(name, value);
    else {
      // A response from `c.json()` and its kin brings the context's cookies a second time.
      for (const line of new Set([value].flat())) this.context.header(name, line, { append: true });
    }
  }

  override removeHeader(name: string): void {
    super.removeHeader(name);
    this.context.header(name, undefined);
  }

  override allHeaders(): Headers {
    const headers = new Headers(this.current.headers);
    this.fields.forEach((value, name) => {
      const current = headers.get(name) ?? undefined;
      if (isVary(name)) headers.set(name, mergeVary(current, value));
      else if (current === undefined || IMPLIED_TYPES.includes(current)) headers.set(name, value);
    });
    return headers;
  }

  /** Lets `lastLook` see the response that Hono has ended up with, and gives that our Vary. */
  close(lastLook: () => void): void {
    const { context } = this;
    const vary = this.fields.get('vary');
    // No copy of an upgrade has its socket, and no cache keeps one.
    if (context.finalized && context.res.status < 200) return;
    this.isClosing = true;
    lastLook();
    this.isClosing = false;
    if (vary === null) return;
    const { headers } = context.res;
    const merged = mergeVary(headers.get('vary') ?? undefined, vary);
    try {
      headers.set('Vary', merged);
    } catch {
      // Those of `fetch` and `Response.redirect` are immutable. This sets it on a copy.
      context.header('Vary', merged);
    }
  }

  /** The context has no getter for its status, but gives it to each response that it makes. */
  private get current(): Response {
    return this.isClosing ? this.context.res : this.context.newResponse(null);
  }
}
