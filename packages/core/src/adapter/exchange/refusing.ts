// From a decision to a choice, or to the refusal that goes out in its place.
import { readHeader, type Choice, type Refusal } from '../../decision/index.js';
import { addHeaders } from '../../response/headers.js';
import { NegotiationError } from '../../response/negotiation-error.js';
import { renderRefusal } from '../../response/problem-page.js';
import { preferredPageType } from '../../response/problem-type.js';
import { adviceHeaders } from '../../response/refusal-response.js';
import { mergeVary } from '../../response/vary.js';
import type { Outgoing } from './outgoing.js';
import type { Scope } from '../mount/scope.js';
import { whenReady } from './work.js';

/** Undefined once the refusal is on its way. */
export function decide(outgoing: Outgoing, scope: Scope, isEarly?: boolean): Choice | undefined {
  const result = outgoing.ask(scope, isEarly);
  if (result.ok) return result;
  refuse(outgoing, result, scope);
  return undefined;
}

export function refuse(outgoing: Outgoing, refusal: Refusal, scope: Scope): void {
  const { host, refusedTo } = outgoing;
  if (refusedTo === 'client' || host.rawResponse.headersSent) return;
  // A second refusal comes from the code that handles the first, and must not go round again.
  const onRefusal = refusedTo === 'nobody' ? scope.onRefusal : 'respond';
  const { vary, ignore } = scope.plan.settings;
  const readsAccept = !ignore?.includes('accept');
  const advice = adviceHeaders(refusal, host.rawRequest.method);
  outgoing.clear();
  if (readsAccept && vary !== false) outgoing.addVary(['Accept']);
  addHeaders(host.headers, advice);
  host.refusing?.();

  if (onRefusal === 'error') {
    outgoing.refusedTo = 'errors';
    // Frameworks put these in place of the response's own, so Vary must have everyone's names.
    const merged = outgoing.vary && {
      Vary: mergeVary(host.headers.getHeader('vary'), outgoing.vary),
    };
    outgoing.fail(new NegotiationError(refusal, { ...advice, ...merged }));
    return;
  }
  host.setStatus(refusal.status);
  if (onRefusal === 'respond') {
    outgoing.refusedTo = 'client';
    const accept = readHeader(host.rawRequest.headers, 'accept', 'Accept');
    const contentType = preferredPageType(readsAccept ? accept : '');
    outgoing.sendPage(contentType, renderRefusal(refusal, contentType));
    return;
  }
  outgoing.refusedTo = 'function';
  outgoing.attempt(
    () => whenReady(host, onRefusal(refusal, ...host.context()), () => undefined),
    (error) => {
      outgoing.refusedTo = 'errors';
      // Frameworks would keep the refusal's status for an error that has none.
      if (!host.rawResponse.headersSent) host.setStatus(500);
      outgoing.fail(error);
    },
  );
}
