import type { Scope } from '@conneg/core/adapter';
import { noteBase } from '@conneg/core/internal';
import { FetchMount } from '@conneg/fetch/internal';
import type { Context, MiddlewareHandler, Next } from 'hono';
import { HonoHost } from './host.js';

/** All that features add to the base: members of `c.var`. */
export type Features = (context: Context, host: HonoHost) => void;

export const hosts = /* @__PURE__ */ new WeakMap<Context, HonoHost>();

/** The request's host, which its first mount makes, and the scope of this mount. */
export function attachTo(
  context: Context,
  mount: FetchMount,
  features: Features,
): [HonoHost, Scope] {
  let host = hosts.get(context);
  const scope = mount.under(host?.exchange.scope);
  if (host === undefined) {
    hosts.set(context, (host = new HonoHost(context, scope)));
    features(context, host);
  }
  return [host, scope];
}

/** Of middleware at `/app/*`. Hono 5 tells only through `hono/route`, which 4.6 lacks. */
const basePathOf = ({ req }: { req: { routePath?: string } }): string =>
  req.routePath?.endsWith('/*') ? req.routePath.slice(0, -2) : '';

export function createMiddleware(options: unknown, features: Features): MiddlewareHandler {
  const mount = new FetchMount(options, conneg);

  function conneg(context: Context, next: Next): Promise<void> {
    const [host, scope] = attachTo(context, mount, features);
    if (mount.needsBase) noteBase(context.req, basePathOf(context));
    return host.pass(scope, next);
  }
  return conneg;
}
