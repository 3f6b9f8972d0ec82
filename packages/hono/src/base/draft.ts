import { mergeVary } from '@conneg/core/internal';
import { ResponseDraft } from '@conneg/fetch/internal';
import type { Context } from 'hono';
import type { StatusCode } from 'hono/utils/http-status';
import { editHeaders } from './edit-headers.js';
import { asGet } from './head.js';
import { watchResponse } from './watch-response.js';

/** The lines that headers had on the context before conneg changed them, by name. */
type Displaced = Map<string, string[]>;

/** Hono copies its context's headers to any response, and these are true only of ours. */
const LABEL = /^content-(type|language|location|encoding|length)$/i;

/** `c.json()` and `c.text()` may leave these on the context. They say less than a label does. */
const IMPLIED_TYPE = /^(application\/json(; ?charset=UTF-8)?|text\/plain; ?charset=UTF-8)$/;

const isVary = (name: string): boolean => name.toLowerCase() === 'vary';

const linesIn = (headers: Headers, name: string): string[] =>
  name === 'set-cookie' ? headers.getSetCookie() : [headers.get(name) ?? []].flat();

/**
 * The status and headers that the application has set on Hono's context, with the labels and Vary
 * kept beside them. What a response changes on the context is undone once that response is made,
 * since the route may yet send another.
 */
export class ContextDraft extends ResponseDraft {
  readonly #context: Context;
  #isClosing = false;
  #statusBefore: number | undefined = undefined;
  #displaced: Displaced = new Map();
  /** What each of our responses has displaced. Undefined until the context is watched. */
  #ours: Map<Response, Displaced> | undefined = undefined;

  constructor(context: Context) {
    super(asGet(context.req.raw));
    this.#context = context;
  }

  override get statusCode(): number {
    return this.#current.status;
  }

  override setStatus(status: number): void {
    this.#statusBefore ??= this.statusCode;
    this.#context.status(status as StatusCode);
  }

  override getHeader(name: string): string | string[] | undefined {
    if (isVary(name)) return super.getHeader(name);
    const { headers } = this.#current;
    const value = headers.get(name);
    if (value === null) return super.getHeader(name);
    return name.toLowerCase() === 'set-cookie' ? headers.getSetCookie() : value;
  }

  override setHeader(name: string, value: string | readonly string[]): void {
    const isKeptBeside = isVary(name) || (LABEL.test(name) && !this.#isClosing);
    if (isKeptBeside) super.setHeader(name, value);
    if (isVary(name)) this.#watch();
    // A response from `c.json()` and its kin brings the context's cookies a second time.
    else this.#displace(name.toLowerCase(), isKeptBeside ? [] : [...new Set([value].flat())]);
  }

  override removeHeader(name: string): void {
    super.removeHeader(name);
    this.#displace(name.toLowerCase(), []);
  }

  override allHeaders(): Headers {
    const headers = new Headers(this.#current.headers);
    this.fields.forEach((value, name) => {
      const current = headers.get(name) ?? undefined;
      if (isVary(name)) headers.set(name, mergeVary(current, value));
      else if (current === undefined || IMPLIED_TYPE.test(current)) headers.set(name, value);
    });
    return headers;
  }

  override made(response: Response): void {
    const displaced = this.#displaced;
    const statusBefore = this.#statusBefore;
    this.#displaced = new Map();
    this.#statusBefore = undefined;
    if (statusBefore !== undefined) this.#context.status(statusBefore as StatusCode);
    for (const name of [...this.fields.keys()]) if (!isVary(name)) this.fields.delete(name);
    for (const [name, lines] of displaced) this.#setLines(name, lines);
    if (displaced.size > 0) this.#watch().set(response, displaced);
  }

  /** Lets `lastLook` see the response that Hono has ended up with, and gives that our Vary. */
  close(lastLook: () => void): void {
    const context = this.#context;
    if (!context.finalized) {
      // Where only the mount matches, the answer of `onError` is never given to the context.
      const vary = this.fields.get('vary');
      if (vary !== null) context.header('Vary', this.allHeaders().get('vary') ?? vary);
    } else if (context.res.status >= 200) {
      this.#isClosing = true;
      lastLook();
      this.#isClosing = false;
      this.#addVary(null);
    }
  }

  /** The context has no getter for its status, but gives it to each response that it makes. */
  get #current(): Response {
    return this.#isClosing ? this.#context.res : this.#context.newResponse(null);
  }

  #displace(name: string, lines: readonly string[]): void {
    const before = linesIn(this.#current.headers, name);
    if (before.length + lines.length === 0) return;
    if (!this.#isClosing && !this.#displaced.has(name)) this.#displaced.set(name, before);
    this.#setLines(name, lines);
  }

  #setLines(name: string, lines: readonly string[]): void {
    this.#context.header(name, undefined);
    lines.forEach((line, at) => {
      // Hono 4.6 appends to the context and to its finished response, which may share their headers.
      this.#context.header(name, line, { append: at > 0 || !this.#isClosing });
    });
  }

  #watch(): Map<Response, Displaced> {
    if (this.#ours) return this.#ours;
    const ours = (this.#ours = new Map<Response, Displaced>());
    watchResponse(this.#context, (response, adopt) => {
      const displaced = ours.get(response);
      const meant = displaced && new Headers(response.headers);
      const ownVary = response.headers.get('vary');
      // Once anything has read `c.res`, Hono puts the context's headers over the response's own.
      adopt();
      if (meant) this.#reinstate(meant, displaced);
      this.#addVary(ownVary);
    });
    return ours;
  }

  /** Displaces again what Hono has put back, but for what the application has set since. */
  #reinstate(meant: Headers, displaced: Displaced): void {
    for (const [name, before] of displaced) {
      const now = linesIn(this.#context.res.headers, name);
      const added = now.filter((line) => !before.includes(line));
      if (added.length > 0 && name !== 'set-cookie') continue;
      const lines = [...new Set([...linesIn(meant, name), ...added])];
      if (String(lines) === String(now)) continue;
      editHeaders(this.#context, (headers) => {
        headers.delete(name);
        for (const line of lines) headers.append(name, line);
      });
    }
  }

  #addVary(ownVary: string | null): void {
    const vary = this.fields.get('vary');
    if (vary === null) return;
    const current = this.#context.res.headers.get('vary') ?? undefined;
    const merged = mergeVary(ownVary === null ? current : mergeVary(current, ownVary), vary);
    if (merged === current) return;
    editHeaders(this.#context, (headers) => {
      headers.set('Vary', merged);
    });
  }
}
