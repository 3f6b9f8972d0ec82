// The only file that hands features to the base.
import type { Scope } from '@conneg/core/adapter';
import { explainLatest } from '@conneg/core/features/explaining';
import { checkWasCalled, mistake } from '@conneg/core/internal';
import type { FetchMount } from '@conneg/fetch/internal';
import type { Context } from 'hono';
import type { HonoHost } from './base/host.js';
import { attachTo, createMiddleware, type Features } from './base/middleware.js';
import type { CreateMiddleware } from './types.js';
import { sendNegotiated } from './values/index.js';

/** `problems()` brings the real one, so that other bundles need not. */
function lackProblems(): never {
  throw mistake('sendProblem() needs app.use(problems()) before this handler.');
}

const features: Features = (context, host) => {
  context.set('sendNegotiated', (value, options) => sendNegotiated(host, value, options));
  context.set('sendProblem', lackProblems);
  context.set('explainNegotiation', () => explainLatest(host.exchange));
};

/** For a feature that has a mount of its own. */
export const attach = (context: Context, mount: FetchMount): [HonoHost, Scope] =>
  attachTo(context, mount, features);

/**
 * Sets `negotiate`, `respondWith`, `sendNegotiated` and `explainNegotiation` on `c.var`. Offers given
 * here are negotiated here, so a refusal comes before the handler.
 *
 * @example
 * app.use(negotiation());
 * app.get('/report', (c) => c.var.respondWith({ json: () => report, csv: () => toCsv(report) }));
 */
export const negotiation = ((options?: unknown, ...more: unknown[]) => {
  checkWasCalled('negotiation', more);
  return createMiddleware(options, features);
}) as CreateMiddleware;
