import { Mount, type CreateMount } from '@conneg/core/adapter';
import type { Middleware, Next, ParameterizedContext as Context } from 'koa';
import { attach } from './attach.js';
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
    return host.run(() => {
      // The outermost automatic mount sends, so that all middleware inside it still sees the value.
      const wasAutomatic = exchange.scope.isAutomatic;
      const scope = mount.under(exchange.scope);
      if (!exchange.enter(scope)) return undefined;
      if (wasAutomatic || !scope.isAutomatic) return next();
      return next().then(() => {
        if (exchange.takesAutomatically(context.body)) exchange.sendAutomatically(context.body);
      });
    });
  }
  return conneg;
}) as CreateMount<Context, [context: Context], Middleware>;
