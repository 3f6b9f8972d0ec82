import { readHeader, type Choice, type Refusal } from '../decision/index.js';
import { addHeaders } from '../response/headers.js';
import { NegotiationError } from '../response/negotiation-error.js';
import { preferredPageType, renderProblem } from '../response/problem-page.js';
import { problemOfRefusal } from '../response/problem.js';
import { adviceHeaders } from '../response/refusal-response.js';
import { mergeVary } from '../response/vary.js';
import { whenReady } from './delivery.js';
import { statusOf, type Host } from './host.js';
import type { Outgoing } from './outgoing.js';
import type { Scope } from './scope.js';

/** Decides for one request, and sees to Vary and to refusals. */
export class Decider {
  /** Who has the request's refusal: nobody, an `onRefusal` function, error handling, or the client. */
  private refusedTo: 'nobody' | 'function' | 'errors' | 'client' = 'nobody';
  /** For a host that does not say so itself: its framework's default may be 404, as Koa's is. */
  private readonly startedAs404: boolean;

  constructor(
    private readonly host: Host,
    private readonly outgoing: Outgoing,
  ) {
    this.startedAs404 = !host.isStatusUnset && host.rawResponse.statusCode === 404;
  }

  get hasRefused(): boolean {
    return this.refusedTo !== 'nobody';
  }

  /** Whether the response is an error already. The status of a refusal does not make it one. */
  get isError(): boolean {
    const status = statusOf(this.host);
    if (status < 400 || (status === 404 && this.startedAs404)) return false;
    if (this.refusedTo === 'client') return false;
    return this.refusedTo !== 'function' || status >= 500;
  }

  /** Undefined once the refusal is on its way. */
  decide(scope: Scope): Choice | undefined {
    const { request, rawRequest } = this.host;
    const { plan } = scope;
    let result = plan.decide(rawRequest.headers, request, rawRequest);
    if (!result.ok && scope.origin.isLenient) {
      // Even a fallback does not help with a header that is too long, or with explicit offers.
      result = plan.decide({ accept: plan.types[0]?.label }, request, rawRequest);
    }
    const { vary } = result;
    if (vary.length > 0) {
      this.outgoing.addVary(vary.length === 1 ? (vary[0] as string) : vary.join(', '));
    }
    if (result.ok) return result;
    this.refuse(result, scope);
    return undefined;
  }

  private refuse(refusal: Refusal, scope: Scope): void {
    const { host, outgoing } = this;
    if (this.refusedTo === 'client' || host.rawResponse.headersSent) return;
    // A second refusal comes from the code that handles the first, and must not go round again.
    const onRefusal = this.hasRefused ? 'respond' : scope.onRefusal;
    const { vary, ignore } = scope.plan.settings;
    const readsAccept = !ignore?.includes('accept');
    const advice = adviceHeaders(refusal, host.rawRequest.method);
    outgoing.clear();
    if (readsAccept && vary !== false) outgoing.addVary('Accept');
    addHeaders(host.headers, advice);
    host.refusing?.();

    if (onRefusal === 'error') {
      this.refusedTo = 'errors';
      // Frameworks put these in place of the response's own, so Vary must have everyone's names.
      const merged = outgoing.vary && {
        Vary: mergeVary(host.headers.getHeader('vary'), outgoing.vary),
      };
      outgoing.fail(new NegotiationError(refusal, { ...advice, ...merged }));
      return;
    }
    host.setStatus(refusal.status);
    if (onRefusal === 'respond') {
      this.refusedTo = 'client';
      const accept = readHeader(host.rawRequest.headers, 'accept', 'Accept');
      const contentType = preferredPageType(readsAccept ? accept : '');
      outgoing.sendPage(contentType, renderProblem(problemOfRefusal(refusal), contentType));
      return;
    }
    this.refusedTo = 'function';
    outgoing.attempt(
      () => whenReady(host, onRefusal(refusal, ...host.context()), () => undefined),
      (error) => {
        this.refusedTo = 'errors';
        // Frameworks would keep the refusal's status for an error that has none.
        if (!host.rawResponse.headersSent) host.setStatus(500);
        outgoing.fail(error);
      },
    );
  }
}
