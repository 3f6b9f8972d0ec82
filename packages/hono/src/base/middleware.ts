import type { Scope } from '@conneg/core/adapter';
import { noteBase } from '@conneg/core/internal';
import { FetchMount } from '@conneg/fetch';
import type { Context, Next } from 'hono';
import { HonoHost } from './host.js';
import type { CreateMiddleware } from '../types.js';

export const hosts = /* @__PURE__ */ new WeakMap<Context, HonoHost>();

/** The request's host, which its first mount makes, and the scope of this mount. */
export function attach(context: Context, mount: FetchMount): [HonoHost, Scope] {
  let host = hosts.get(context);
  const scope = mount.under(host?.exchange.scope);
  if (host === undefined) hosts.set(context, (host = new HonoHost(context, scope)));
  return [host, scope];
}

/** Of middleware at `/app/*`. Hono 5 tells only through `hono/route`, which 4.6 lacks. */
const basePathOf = ({ req }: { req: { routePath?: string } }): string =>
  req.routePath?.endsWith('/*') ? req.routePath.slice(0, -2) : '';

/**
 * Sets `negotiate`, `respondWith`, `sendNegotiated` and `explainNegotiation` on `c.var`. Offers given
 * here are negotiated here, so a refusal comes before the handler.
 *
 * @example
 * app.use(negotiation());
 * app.get('/report', (c) => c.var.respondWith({ json: () => report, csv: () => toCsv(report) }));
 */
export const negotiation = ((options?: unknown) => {
  const mount = new FetchMount(options, conneg);

  function conneg(context: Context, next: Next): Promise<void> {
    const [host, scope] = attach(context, mount);
    if (mount.needsBase) noteBase(context.req, basePathOf(context));
    return host.pass(scope, next);
  }
  return conneg;
}) as CreateMiddleware;
