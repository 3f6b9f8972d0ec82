// The middleware, which takes a request through a mount.
import { Mount, noteBase } from '@conneg/core/internal';
import { platform } from '@conneg/files/platform';
import type { Middleware, Next, ParameterizedContext as Context } from 'koa';
import { attachTo, type Features } from './attach.js';
import { basePathOf } from './base-path.js';
import type { KoaHost } from './host.js';

export function createMiddleware<Host extends KoaHost>(
  options: unknown,
  features: Features<Host>,
): Middleware {
  const mount = new Mount(platform, options, conneg);

  function conneg(context: Context, next: Next): Promise<void> {
    const host = attachTo(context, features);
    const { exchange } = host;
    const scope = mount.under(exchange.scope);
    if (mount.needsBase) noteBase(context, basePathOf(context));
    return host.run(() => exchange.enter(scope) && features.passed(host, next));
  }
  return conneg;
}
