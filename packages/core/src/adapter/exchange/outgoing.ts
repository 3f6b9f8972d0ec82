import type { Decision } from '../../decision/explain/explain.js';
import type { Choice, Refusal, RequestHeaders } from '../../decision/index.js';
import { adviseOnBodies } from '../mount/consumed.js';
import type { Stream } from '../../response/body.js';
import { clearRepresentation, type ResponseHeaders } from '../../response/headers.js';
import { asError } from '../../response/problem.js';
import { utf8 } from '../../response/text.js';
import { mergeVary } from '../../response/vary.js';
import { Delivery } from '../respond/delivery.js';
import { statusOf, type OwnHost } from './host.js';
import type { Serializer } from '../mount/options.js';
import { abortIfStarted } from './connection.js';
import type { Scope } from '../mount/scope.js';
import { recovering, type Work } from './work.js';

/** Sends a value, given what its JSON shows and the text of that JSON. */
export type SendShown = (shown: () => unknown, text?: () => string) => Work;

/** Takes values through all that the application has added to its framework's JSON. */
export interface JsonPath {
  sendValue(
    outgoing: Outgoing,
    delivery: Delivery,
    value: unknown,
    keepsObjects: boolean,
    send: SendShown,
  ): Work;
  sendRows(
    outgoing: Outgoing,
    delivery: Delivery,
    rows: Stream,
    serializer: Serializer | undefined,
  ): Work;
  /** Undefined unless the value is a stream of objects. It knows more kinds than iterating does. */
  rowsOfStream(value: unknown): Stream | undefined;
  /** Makes what the route has said of its JSON true of a serializer's body. */
  markFormat(outgoing: Outgoing, delivery: Delivery): void;
}

/** Keeps a route's one ETag apart for each of its formats. */
export interface Tags {
  awaitValue(mount: Scope | undefined): void;
  finish(headers: ResponseHeaders): void;
}

/** What features add to a response. The base runs without any of it. */
export interface Extensions {
  readonly jsonPath?: JsonPath;
  /** Asked at the first mount or call under which a value may go out in another format. */
  createTags?(outgoing: Outgoing): Tags;
  decided?(decision: MadeDecision): void;
}

export interface MadeDecision extends Decision {
  /** Whether it is `automatic`'s check of a write, made before the route runs. */
  readonly isEarly: boolean;
}

/** The response to one request, over all the tries that there may be at it. */
export class Outgoing {
  /** The names that negotiation has added to Vary. */
  vary: string | undefined = undefined;
  /** The latest try. */
  delivery: Delivery | undefined = undefined;
  /** The latest one, or that of the refusal. */
  decision: MadeDecision | undefined = undefined;
  /** Who has the request's refusal: nobody, an `onRefusal` function, error handling, or the client. */
  refusedTo: 'nobody' | 'function' | 'errors' | 'client' = 'nobody';
  private tags: Tags | undefined = undefined;
  /** For a host that does not say so itself: its framework's default may be 404, as Koa's is. */
  private readonly startedAs404: boolean;
  /** For OPTIONS: the innermost mount that has `consumes`. */
  private consumingMount: Scope | undefined = undefined;
  private isWatching = false;

  constructor(
    readonly host: OwnHost,
    readonly extensions: Extensions,
  ) {
    this.startedAs404 = !host.isStatusUnset && host.rawResponse.statusCode === 404;
  }

  /** Whether the response is an error already. The status of a refusal does not make it one. */
  get isError(): boolean {
    const status = statusOf(this.host);
    if (status < 400 || (status === 404 && this.startedAs404)) return false;
    if (this.refusedTo === 'client') return false;
    return this.refusedTo !== 'function' || status >= 500;
  }

  /** Decides, and adds to Vary. It sends no refusal. */
  ask(scope: Scope, isEarly = false): Choice | Refusal {
    const { host } = this;
    const { plan } = scope;
    const { headers } = host.rawRequest;
    const inputs = plan.inputsOf(headers, host.request);
    const decision = { plan, inputs, isEarly, result: this.consult(scope, headers, inputs) };
    if (this.refusedTo === 'nobody') this.decision = decision;
    this.extensions.decided?.(decision);
    return decision.result;
  }

  /** The same, for a question of conneg's own: it is neither logged nor explained. */
  consult(
    { plan, origin }: Scope,
    headers: RequestHeaders = this.host.rawRequest.headers,
    inputs?: Decision['inputs'],
  ): Choice | Refusal {
    const { request, rawRequest } = this.host;
    let result = plan.decide(headers, request, rawRequest, inputs);
    if (!result.ok && origin.failed) {
      // Even a fallback does not help with a header that is too long, or with explicit offers.
      result = plan.decide({ accept: plan.types[0]?.label }, request, rawRequest);
    }
    this.addVary(result.vary);
    return result;
  }

  /** Says under which mount the route runs, or that its answer is known. */
  awaitValue(mount: Scope | undefined): void {
    if (mount && (mount.isAutomatic || mount.serializers.length > 0)) {
      this.tags ??= this.extensions.createTags?.(this);
    }
    this.tags?.awaitValue(mount);
    if (this.host.rawRequest.method !== 'OPTIONS' || !mount?.plan.consumes) return;
    this.consumingMount = mount;
    this.watchHeaders();
  }

  addVary(names: readonly string[]): void {
    const { headers, rawResponse } = this.host;
    if (names.length === 0 || rawResponse.headersSent) return;
    this.vary = mergeVary(this.vary, names.length === 1 ? (names[0] as string) : names.join(', '));
    headers.setHeader('Vary', mergeVary(headers.getHeader('vary'), this.vary));
    this.watchHeaders();
  }

  /** Starts a try, and labels the response. */
  begin(choice: Choice<string>, scope: Scope): Delivery {
    const delivery = this.beginUnlabelled(choice, scope, false);
    delivery.setLabels();
    return delivery;
  }

  /** For a try of which it is not yet known who makes the body. */
  beginUnlabelled(choice: Choice<string>, scope: Scope, isAutomatic: boolean): Delivery {
    this.delivery?.replace();
    this.watchHeaders();
    return (this.delivery = new Delivery(this.host, scope, choice, isAutomatic));
  }

  /** Sends one of conneg's own pages. */
  sendPage(contentType: string, text: string): void {
    this.delivery?.replace();
    this.host.headers.setHeader('Content-Type', contentType);
    this.host.send(utf8.encode(text));
  }

  /** Takes all that describes a representation off a response that has turned into an error. */
  clear(): void {
    this.delivery?.replace();
    if (!this.host.rawResponse.headersSent) clearRepresentation(this.host.headers);
  }

  /** The same, for a failure of other code. Under `automatic`, the application's own headers stay. */
  withdraw(): void {
    const { delivery } = this;
    if (delivery?.isReplaced !== false) return;
    if (delivery.isAutomatic) delivery.replace();
    else this.clear();
  }

  /** Runs application code so that its failure, early or late, reaches `onFailure`. */
  attempt(work: () => Work, onFailure?: (error: unknown) => void): void {
    const settled = recovering(work, (error) => {
      if (onFailure) onFailure(error);
      else this.fail(error);
      return undefined;
    });
    if (settled) this.host.waitFor?.(settled);
  }

  fail(thrown: unknown): void {
    if (this.delivery?.departure.explains(thrown)) return;
    this.clear();
    abortIfStarted(this.host.rawResponse);
    if (this.host.rethrow) this.host.rethrow(thrown);
    else this.host.fail(asError(thrown));
  }

  /** Makes sure of a last look at the headers. */
  watchHeaders(): void {
    if (this.isWatching) return;
    this.isWatching = true;
    this.host.beforeHeaders((headers) => {
      this.finish(headers);
    });
  }

  /** Handlers overwrite Vary, and error handling clears it. The last word is had here. */
  private finish(headers: ResponseHeaders): void {
    const current = headers.getHeader('vary');
    if (this.vary && current !== this.vary) {
      headers.setHeader('Vary', mergeVary(current, this.vary));
    }
    this.delivery?.finish(headers);
    if (this.consumingMount && statusOf(this.host) < 300) {
      adviseOnBodies(headers, this.consumingMount);
    }
    this.tags?.finish(headers);
  }
}
