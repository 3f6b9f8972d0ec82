import type { Scope } from '@conneg/core/adapter';
import { mistake, Mount, noteBase } from '@conneg/core/internal';
import type { FastifyPluginAsync, RouteOptions as Route } from 'fastify';
import { asPlugin } from './as-plugin.js';
import { addParsers } from '../bodies/index.js';
import { addHook, addHooksFor } from './hooks.js';
import { install } from './install.js';
import { describeRoutes } from '../openapi/index.js';
import { platform } from './platform.js';
import { ownOptions, REGISTRATION, withRouteMount, type Server } from './registration.js';
import type { NegotiationOptions } from '../types.js';

/** Gives `false` for a route that has no options. A mistake in them throws here. */
function prepareRoute(server: Server, { config }: Route): boolean {
  const registration = server[REGISTRATION];
  if (config?.negotiation === undefined || registration === undefined) return false;
  const scope = withRouteMount(registration.scopes, config.negotiation).at(-1) as Scope;
  registration.shared.hasRouteMounts = true;
  addHooksFor(registration.shared, scope);
  addParsers(server, scope);
  return true;
}

function connegRoute(this: Server, route: Route): void {
  if (prepareRoute(this, route)) return;
  // A later `onRoute` hook may yet give it options. In a promise, so that a throw fails ready().
  // eslint-disable-next-line @typescript-eslint/no-misused-promises -- Fastify waits for it.
  void this.after(() => Promise.resolve().then(() => prepareRoute(this, route)));
}

export function register(server: Server, options: NegotiationOptions): void {
  const outer = server[REGISTRATION];
  const {
    hook = outer?.hook ?? 'preParsing',
    openapi = outer?.openapi ?? false,
    ...given
  } = options;
  if (!['preParsing', 'preHandler'].includes(hook)) {
    throw mistake("hook must be 'preParsing' or 'preHandler'.");
  }
  if (typeof openapi !== 'boolean') throw mistake('openapi must be true or false.');
  const mount = new Mount(platform, ownOptions(given), options);
  const scope = mount.under(outer?.scopes.at(-1));
  const alone = outer?.scopesLeftAlone;
  const scopesLeftAlone = alone && [...alone, mount.under(alone.at(-1))];
  if (mount.needsBase) noteBase(server, server.prefix);

  // Routes that were declared before the plugin had loaded have options that it does not know.
  const hasUnseenRoutes = !outer && !server.printRoutes().startsWith('(empty tree)');
  const shared = outer?.shared ?? { server, hooks: new Set(), hasRouteMounts: hasUnseenRoutes };
  const scopes = [...(outer?.scopes ?? []), scope];
  server[REGISTRATION] = { scopes, scopesLeftAlone, hook, openapi, shared };
  if (!outer) {
    install(server);
    server.addHook('onRoute', connegRoute);
    describeRoutes(server);
  }
  // Its place among the application's hooks of that name is the registration's.
  addHook(shared, hook);
  addHooksFor(shared, hasUnseenRoutes ? undefined : scope);
  addParsers(server, scope);
}

// eslint-disable-next-line @typescript-eslint/require-await -- So that a throw fails ready().
async function conneg(server: Server, options: NegotiationOptions): Promise<void> {
  register(server, options);
}

/**
 * Adds `request.negotiate()`, `reply.respondWith()`, `reply.sendNegotiated()` and
 * `reply.sendProblem()` to the scope that registers it. A route gives its own offers as
 * `config.negotiation`.
 *
 * @example
 * await app.register(negotiation);
 * app.get('/report', { config: { negotiation: { types: ['json', 'csv'] } } }, handler);
 */
export const negotiation: FastifyPluginAsync<NegotiationOptions> = asPlugin(
  'negotiation',
  '@conneg/fastify',
  conneg,
);
