import type { Choice, Refusal } from '@conneg/core';
import type { Handlers, Host, ResponseHeaders, Scope } from '@conneg/core/adapter';
import {
  addHeaders,
  asError,
  BaseExchange,
  headerFields,
  isFetchResponse,
  mistake,
  refuse,
  unpackResponse,
} from '@conneg/core/internal';
import { ResponseDraft } from './draft.js';
import { forFetchHost } from './on-refusal.js';
import { responseOf, type Body } from './response.js';
import { firstPieceOf, webStreamOf } from './web-stream.js';

const SWITCHING_PROTOCOLS = 101;
/** What nginx logs for a client that has left. Nobody receives it. */
const CLIENT_LEFT = 499;

/** The built-in response for a refusal under these options, whatever their `onRefusal` is. */
export function refuseIn(scope: Scope, request: Request, refusal: Refusal): Response {
  const host = new BaseHost(new ResponseDraft(request), scope);
  const { outgoing } = host.exchange;
  return host.run(() => {
    outgoing.addVary(refusal.vary);
    refuse(outgoing, refusal, scope.ofCall({ onRefusal: 'respond' }));
  }) as Response;
}

/** Turns what an exchange sends into a `Response`. */
export class BaseHost implements Host {
  readonly rawRequest: Request;
  readonly headers: ResponseHeaders;
  readonly exchange: BaseExchange;
  private body: Body | undefined = undefined;
  private response: Response | undefined = undefined;
  /** The latest that a handler gave. */
  private given: Response | undefined = undefined;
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
    this.exchange = new BaseExchange(this, scope);
  }

  /** Takes a step of the exchange, which tells whether it has left the request unanswered. */
  run(step: () => unknown): Response | Promise<Response> | undefined {
    // A handler or an `onRefusal` function may take a step inside this one.
    const outer = this.work;
    const work: Promise<void>[] = (this.work = []);
    this.rawResponse.reopen();
    this.given = undefined;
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

  /** The response of a step that answers the request. */
  async responseTo(step: (exchange: BaseExchange) => void): Promise<Response> {
    return this.run(() => {
      step(this.exchange);
    }) as Response | Promise<Response>;
  }

  respondWith(handlers: object, options: unknown): Promise<Response> {
    return this.responseTo((exchange) => {
      exchange.respondWith(handlers as Handlers, forFetchHost(options));
    });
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
    addHeaders(this.rawResponse, headerFields(given));
  }

  /** Sends what an `onRefusal` function gave. A status of 200 is only the default of `Response`. */
  sendRefusal(given: unknown): Promise<void> | undefined {
    if (this.isResponse(given)) return undefined;
    if (!isFetchResponse(given)) throw mistake('onRefusal gave no Response. Return one from it.');
    const copy = given.headers.has('content-encoding') ? given.clone() : undefined;
    const unpacked = unpackResponse(given);
    if (unpacked.status !== undefined) this.setStatus(unpacked.status);
    addHeaders(this.headers, unpacked.headers);
    this.body = given.body as Body;
    return (
      copy &&
      firstPieceOf(copy).then((first) => {
        unpacked.settle(this.headers, first);
      })
    );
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

  /** SvelteKit, React Router and others answer with what is thrown, which need be no error. */
  rethrow(thrown: unknown): void {
    const isError: boolean = thrown instanceof Error || thrown === undefined;
    if (!isError) throw thrown;
    this.fail(asError(thrown));
  }

  context(): [subject: unknown, host: this] {
    return [this.subject, this];
  }

  /** A response that is finished goes out as it is. So does an upgrade, as no copy has its socket. */
  isResponse(result: unknown): boolean {
    if (!isFetchResponse(result)) return false;
    this.given = result;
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
    const { body, given, rawResponse: draft } = this;
    this.body = undefined;
    if (body !== undefined) {
      this.finishHeaders();
      this.response = responseOf(draft, given?.body === null ? null : body, given);
      draft.made?.(this.response);
    }
    if (this.response) return this.response;
    this.exchange.withdraw();
    if (draft.destroyed) return new Response(null, { status: CLIENT_LEFT });
    throw mistake('a handler of respondWith() gave nothing. Return a body or a Response from it.');
  }
}
