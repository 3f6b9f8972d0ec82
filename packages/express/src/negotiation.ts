// The only file that hands features to the base.
import type { CreateMount } from '@conneg/core/adapter';
import type { AcceptsOptions } from '@conneg/core/features/accepts';
import { checkWasCalled, type MadeDecision } from '@conneg/core/internal';
import type { NextFunction, Request } from 'express';
import { withVaryOnAccepts } from './accepts/index.js';
import { AutomaticHost } from './automatic/index.js';
import { createMiddleware, type Features } from './base/middleware.js';
import { readBody } from './bodies/index.js';
import { explainNegotiation, loadLog, logDecision } from './explaining/index.js';
import { sendProblem } from './problems/send-problem.js';
import type { Context } from './types.js';
import { sendNegotiated } from './values/index.js';

/**
 * Not a RequestHandler, which would erase the route's own parameter types. Not exported, so that the
 * declarations of an application spell it out and need no path to it.
 */
type Middleware = (request: unknown, response: unknown, next: NextFunction) => void;

export class Host extends AutomaticHost {
  decided(decision: MadeDecision): void {
    logDecision(this, decision);
  }
}

const FEATURES: Features<Host> = {
  Host,
  attach(request, response) {
    request.explainNegotiation = explainNegotiation;
    response.sendNegotiated = sendNegotiated;
    response.sendProblem = sendProblem;
  },
  passed(host, next) {
    const { scope } = host.exchange;
    if (scope.isAutomatic && !host.watchValues()) return;
    if (scope.formats.length > 0) readBody(host.request, scope, next);
    else next();
  },
};

/**
 * Attaches `req.negotiate()`, `res.respondWith()`, `res.sendNegotiated()` and `res.sendProblem()`.
 * Offers given here are negotiated here, so a refusal comes before the handler.
 *
 * @example
 * app.use(negotiation());
 * app.get('/report', negotiation({ types: ['json', 'csv'] }), (req, res) => { … });
 */
export const negotiation = ((options?: unknown, ...more: unknown[]) => {
  checkWasCalled('negotiation', more);
  loadLog();
  return createMiddleware(...withVaryOnAccepts(options, FEATURES));
}) as CreateMount<Request, Context, Middleware, AcceptsOptions>;
