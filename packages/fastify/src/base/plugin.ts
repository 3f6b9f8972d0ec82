// One registration: its mount, and those of the routes inside it.
import type { Scope } from '@conneg/core/adapter';
import { mistake, Mount, noteBase } from '@conneg/core/internal';
import { platform } from '@conneg/files/platform';
import type { RouteOptions as Route } from 'fastify';
import type { NegotiationOptions } from '../types.js';
import { addHook, HOOKS } from './hooks.js';
import { install } from './install.js';
import {
  ownOptions,
  REGISTRATION,
  withRouteMount,
  type Features,
  type Server,
} from './registration.js';

/** Gives `false` for a route that has no options. A mistake in them throws here. */
function prepareRoute(server: Server, { config }: Route): boolean {
  const registration = server[REGISTRATION];
  if (config?.negotiation === undefined || registration === undefined) return false;
  const { scopes, shared } = registration;
  const scope = withRouteMount(scopes, config.negotiation).at(-1) as Scope;
  shared.hasRouteMounts = true;
  shared.features.prepare(server, shared, scope, false);
  return true;
}

function connegRoute(this: Server, route: Route): void {
  if (prepareRoute(this, route)) return;
  // A later `onRoute` hook may yet give it options. In a promise, so that a throw fails ready().
  // eslint-disable-next-line @typescript-eslint/no-misused-promises -- Fastify waits for it.
  void this.after(() => Promise.resolve().then(() => prepareRoute(this, route)));
}

/** `identity` is what the application passes to `negotiate` in order to name this mount. */
export function registerMount(
  server: Server,
  options: NegotiationOptions,
  features: Features,
  identity = options,
): void {
  const outer = server[REGISTRATION];
  const { hook = outer?.hook ?? 'preParsing', ...given } = options;
  if (!['preParsing', 'preHandler'].includes(hook)) {
    throw mistake("hook must be 'preParsing' or 'preHandler'.");
  }
  const mount = new Mount(platform, ownOptions(given), identity);
  const scope = mount.under(outer?.scopes.at(-1));
  const alone = outer?.scopesLeftAlone;
  const scopesLeftAlone = alone && [...alone, mount.under(alone.at(-1))];
  if (mount.needsBase) noteBase(server, server.prefix);

  // Routes that were declared before the plugin had loaded have options that it does not know.
  const hasRouteMounts = !outer && !server.printRoutes().startsWith('(empty tree)');
  const shared = outer?.shared ?? { server, features, hooks: new Set(), hasRouteMounts };
  const scopes = [...(outer?.scopes ?? []), scope];
  server[REGISTRATION] = { scopes, scopesLeftAlone, hook, shared };
  if (!outer) {
    install(server);
    server.addHook('onRoute', connegRoute);
    features.install(server);
  }
  // Its place among the application's hooks of that name is the registration's.
  addHook(shared, hook, HOOKS[hook]);
  features.prepare(server, shared, scope, hasRouteMounts);
}
