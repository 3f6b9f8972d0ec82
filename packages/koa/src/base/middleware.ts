import type { CreateMount } from '@conneg/core/adapter';
import { Mount, noteBase } from '@conneg/core/internal';
import type { Middleware, Next, ParameterizedContext as Context } from 'koa';
import { attach } from './attach.js';
import { basePathOf } from './base-path.js';
import { readBody } from '../bodies/index.js';
import { platform } from './platform.js';

/**
 * Attaches `ctx.negotiate()`, `ctx.respondWith()`, `ctx.sendNegotiated()` and `ctx.sendProblem()`.
 * Offers given here are negotiated here, so a refusal comes before the handler.
 *
 * @example
 * app.use(negotiation());
 * router.get('/report', negotiation({ types: ['json', 'csv'] }), (ctx) => { … });
 */
export const negotiation = ((options?: unknown) => {
  const mount = new Mount(platform, options, conneg);

  function conneg(context: Context, next: Next): Promise<void> {
    const host = attach(context);
    const { exchange } = host;
    const scope = mount.under(exchange.scope);
    if (mount.needsBase) noteBase(context, basePathOf(context));
    return host.run(() => exchange.enter(scope) && readBody(host, scope, next), scope.isAutomatic);
  }
  return conneg;
}) as CreateMount<Context, [context: Context], Middleware>;
