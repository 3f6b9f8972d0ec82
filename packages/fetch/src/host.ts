import type { Choice, Refusal } from '@conneg/core';
import {
  Exchange,
  mergeVary,
  type Handlers,
  type Host,
  type ResponseHeaders,
  type Scope,
} from '@conneg/core/adapter';
import type { ResponseDraft } from './draft.js';
import { mistake } from './mistakes.js';
import { forFetchHost } from './on-refusal.js';
import { refuseIn } from './refuse.js';
import { webStreamOf } from './web-stream.js';

type Body = string | Uint8Array | ReadableStream<Uint8Array> | null;

const BODILESS_STATUSES = [204, 205, 304];
const SWITCHING_PROTOCOLS = 101;
/** What nginx logs for a client that has left. Nobody receives it. */
const CLIENT_LEFT = 499;

/** Servers such as Hono's put a class of their own in place of `Response`. */
const isResponse = (value: unknown): value is Response =>
  typeof (value as Partial<Response> | null | undefined)?.headers?.forEach === 'function';

/** Turns what an `Exchange` sends into a `Response`. */
export class FetchHost implements Host {
  readonly rawRequest: Request;
  readonly headers: ResponseHeaders;
  readonly exchange: Exchange;
  private body: Body | undefined = undefined;
  private response: Response | undefined = undefined;
  private hasRefused = false;
  private work: Promise<void>[] = [];
  private listener: ((headers: ResponseHeaders) => void) | undefined = undefined;

  /** `override` functions are given `request`, and `onRefusal` functions `subject`. */
  constructor(
    readonly rawResponse: ResponseDraft,
    scope: Scope,
    readonly request: Host['request'] = rawResponse.request,
    private readonly subject: unknown = request,
  ) {
    this.rawRequest = rawResponse.request;
    this.headers = rawResponse;
    this.exchange = new Exchange(this, scope);
  }

  /** Takes a step of the exchange, which tells whether it has left the request unanswered. */
  run(step: () => unknown): Response | Promise<Response> | undefined {
    // A handler or an `onRefusal` function may take a step inside this one.
    const outer = this.work;
    const work: Promise<void>[] = (this.work = []);
    this.rawResponse.reopen();
    if (!this.hasRefused) this.response = undefined;
    try {
      if (step()) return undefined;
    } finally {
      this.work = outer;
    }
    return work.length > 0 ? Promise.all(work).then(() => this.answer()) : this.answer();
  }

  /** To be called within `run`, which gives the response to a refusal. */
  negotiate(offers: unknown): Choice | undefined {
    return this.exchange.negotiate(forFetchHost(offers));
  }

  async respondWith(handlers: object, options: unknown): Promise<Response> {
    return this.run(() => {
      this.exchange.respondWith(handlers as Handlers, forFetchHost(options));
    }) as Response | Promise<Response>;
  }

  async sendNegotiated(value: unknown, options: unknown): Promise<Response> {
    return this.run(() => {
      this.exchange.sendNegotiated(value, forFetchHost(options));
    }) as Response | Promise<Response>;
  }

  /** The built-in response for a refusal. */
  refuse(refusal: Refusal): Response {
    return refuseIn(this.exchange.scope, this.rawRequest, refusal);
  }

  /** Gives the core its last look at the headers. */
  finishHeaders(): void {
    this.listener?.(this.headers);
  }

  /** Adds the application's headers. Vary and cookies add to those that are there. */
  addHeaders(given: Headers): void {
    const draft = this.rawResponse;
    given.forEach((value, name) => {
      const current = draft.getHeader(name);
      if (name === 'set-cookie') draft.setHeader(name, [current ?? [], value].flat());
      else draft.setHeader(name, name === 'vary' ? mergeVary(current, value) : value);
    });
  }

  /** Sends what an `onRefusal` function gave. A status of 200 is only the default of `Response`. */
  sendRefusal(given: unknown): void {
    if (this.isResponse(given)) return;
    if (!isResponse(given)) throw mistake('onRefusal gave no Response. Return one from it.');
    if (given.status !== 200) this.setStatus(given.status);
    this.addHeaders(given.headers);
    if (given.url !== '') {
      // `fetch` has decoded the body, but leaves the headers as they came.
      for (const name of ['content-encoding', 'content-length', 'transfer-encoding']) {
        this.headers.removeHeader(name);
      }
    }
    this.body = given.body as Body;
  }

  beforeHeaders(listener: (headers: ResponseHeaders) => void): void {
    this.listener = listener;
  }

  setStatus(status: number): void {
    this.rawResponse.setStatus(status);
  }

  send(body: string | Uint8Array): void {
    this.body = body;
  }

  sendJson(value: object): void {
    this.body = JSON.stringify(value);
  }

  sendStream(chunks: AsyncIterable<Uint8Array>): void {
    this.body = webStreamOf(chunks, this.rawResponse);
  }

  fail(error: Error): void {
    throw error;
  }

  context(): [subject: unknown, host: FetchHost] {
    return [this.subject, this];
  }

  /** A response that is finished goes out as it is. So does an upgrade, as no copy has its socket. */
  isResponse(result: unknown): boolean {
    if (!isResponse(result)) return false;
    if (result.status === SWITCHING_PROTOCOLS) this.response = result;
    return result === this.response;
  }

  refusing(): void {
    this.hasRefused = true;
  }

  waitFor(work: Promise<void>): void {
    this.work.push(work);
  }

  private answer(): Response {
    const { body, rawResponse: draft } = this;
    this.body = undefined;
    if (body !== undefined) return (this.response = this.responseOf(body));
    if (this.response) return this.response;
    this.exchange.withdraw();
    if (draft.destroyed) return new Response(null, { status: CLIENT_LEFT });
    throw mistake('a handler of respondWith() gave nothing. Return a body or a Response from it.');
  }

  private responseOf(body: Body): Response {
    const draft = this.rawResponse;
    this.finishHeaders();
    const status = draft.statusCode;
    const headers = draft.allHeaders();
    const isBodiless = BODILESS_STATUSES.includes(status);
    const isDropped = isBodiless || this.rawRequest.method === 'HEAD';
    const isStream = typeof body === 'object' && body !== null && 'cancel' in body;
    draft.headersSent = true;
    draft.writableEnded = !isStream;
    if (isStream) {
      if (isDropped) body.cancel().catch(() => undefined);
    } else if (isDropped && !isBodiless && body !== null) {
      const bytes = typeof body === 'string' ? new TextEncoder().encode(body) : body;
      headers.set('Content-Length', String(bytes.length));
    }
    // Unless it is told, workerd encodes a body that has a Content-Encoding a second time.
    const init = { status, headers, encodeBody: 'manual' };
    return new Response(isDropped ? null : body, init);
  }
}
