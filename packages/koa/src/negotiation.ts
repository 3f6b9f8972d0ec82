// The only file that hands features to the base.
import type { CreateMount } from '@conneg/core/adapter';
import type { AcceptsOptions } from '@conneg/core/features/accepts';
import { checkWasCalled, type MadeDecision } from '@conneg/core/internal';
import type { Middleware, ParameterizedContext as Context } from 'koa';
import { withVaryOnAccepts } from './accepts/index.js';
import { AutomaticHost } from './automatic/index.js';
import { attachTo, type Features } from './base/attach.js';
import { createMiddleware } from './base/middleware.js';
import { readBody } from './bodies/index.js';
import { explainNegotiation, loadLog, logDecision } from './explaining/index.js';
import { sendProblem } from './problems/send-problem.js';
import { sendNegotiated } from './values/index.js';

class Host extends AutomaticHost {
  decided(decision: MadeDecision): void {
    logDecision(this, decision);
  }
}

const FEATURES: Features<Host> = {
  Host,
  attach(context) {
    context.explainNegotiation = explainNegotiation;
    context.sendNegotiated = sendNegotiated;
    context.sendProblem = sendProblem;
  },
  passed(host, next) {
    const { scope } = host.exchange;
    const inside = scope.formats.length > 0 ? () => readBody(host, scope, next) : next;
    return scope.isAutomatic ? host.runAutomatically(inside) : inside();
  },
};

/** For a feature that works without a mount. */
export const attach = (context: Context): AutomaticHost => attachTo(context, FEATURES);

/**
 * Attaches `ctx.negotiate()`, `ctx.respondWith()`, `ctx.sendNegotiated()` and `ctx.sendProblem()`.
 * Offers given here are negotiated here, so a refusal comes before the handler.
 *
 * @example
 * app.use(negotiation());
 * router.get('/report', negotiation({ types: ['json', 'csv'] }), (ctx) => { … });
 */
export const negotiation = ((options?: unknown, ...more: unknown[]) => {
  checkWasCalled('negotiation', more);
  loadLog();
  return createMiddleware(...withVaryOnAccepts(options, FEATURES));
}) as CreateMount<Context, [context: Context], Middleware, AcceptsOptions>;
