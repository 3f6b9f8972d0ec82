// Not public. Why a request got its answer: `explainNegotiation` and the debug log.
import { explain } from '../../decision/explain/explain.js';
import type { Explanation } from '../../decision/explain/explanation.js';
import { logLineOf } from '../../decision/explain/log-line.js';
import type { BaseExchange } from '../../adapter/exchange/base-exchange.js';
import type { OwnHost } from '../../adapter/exchange/host.js';
import type { MadeDecision } from '../../adapter/exchange/outgoing.js';

const EARLY_REFUSAL =
  'automatic refused this before its route ran, since no serializer makes what it accepts. ' +
  'If the route answers by respondWith, a proxy or GraphQL, list its types in the mount, or mount automatic on fewer paths.';

/** The request's latest decision. */
export function explainLatest({ outgoing }: BaseExchange): Explanation | undefined {
  const { decision, host } = outgoing;
  return decision && explain(decision, host.rawRequest.headers);
}

/** `url` is the one that the client asked for, whatever routers have cut off. */
export function decisionLine({ rawRequest }: OwnHost, decision: MadeDecision, url: string): string {
  const line = logLineOf(decision, rawRequest.headers, { method: rawRequest.method, url });
  return decision.isEarly && !decision.result.ok ? `${line} | ${EARLY_REFUSAL}` : line;
}
