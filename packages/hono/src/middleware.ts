import type { Scope } from '@conneg/core/adapter';
import { FetchMount } from '@conneg/fetch';
import type { Context, Next } from 'hono';
import { HonoHost } from './host.js';
import type { CreateMiddleware } from './types.js';

export const hosts = /* @__PURE__ */ new WeakMap<Context, HonoHost>();

/** The request's host, which its first mount makes, and the scope of this mount. */
export function attach(context: Context, mount: FetchMount): [HonoHost, Scope] {
  let host = hosts.get(context);
  const scope = mount.under(host?.exchange.scope);
  if (host === undefined) hosts.set(context, (host = new HonoHost(context, scope)));
  return [host, scope];
}

/**
 * Sets `negotiate`, `respondWith`, `sendNegotiated` and `sendProblem` on `c.var`. Offers given here
 * are negotiated here, so a refusal comes before the handler.
 *
 * @example
 * app.use(negotiation());
 * app.get('/report', (c) => c.var.respondWith({ json: () => report, csv: () => toCsv(report) }));
 */
export const negotiation = ((options?: unknown) => {
  const mount = new FetchMount(options, conneg);

  function conneg(context: Context, next: Next): Promise<void> {
    const [host, scope] = attach(context, mount);
    return host.pass(scope, next);
  }
  return conneg;
}) as CreateMiddleware;
