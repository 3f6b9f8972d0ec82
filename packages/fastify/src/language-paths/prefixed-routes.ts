// Fastify has chosen the route before any hook runs, so each route gets a copy for the prefixes.
import type { FastifyInstance, FastifyRequest, RouteOptions } from 'fastify';
import {
  addConstraint,
  CONSTRAINT,
  OF_ROUTE,
  OF_WILDCARD,
  PREFIX_PARAMETER,
} from './route-constraint.js';

const IS_PREFIXED = Symbol('conneg.isPrefixed');
const SETTINGS = Symbol('conneg.settings');

type Route = RouteOptions & { routePath: string; path: string; prefix: string };

interface Marks {
  [IS_PREFIXED]?: boolean;
}

/** Undefined for a route that is no part of the site. */
export const isPrefixedRoute = (request: FastifyRequest): boolean | undefined =>
  (request.routeOptions.config as Marks)[IS_PREFIXED];

/** In any case, and with `_` for `-`, so that another spelling can be redirected. */
function patternOf(names: readonly string[]): string {
  const anyCase = (character: string): string =>
    character === '-' ? '[_-]' : `[${character}${character.toUpperCase()}]`;
  return `^(?:${names.map((name) => Array.from(name, anyCase).join('')).join('|')})$`;
}

const isRead = (method: string): boolean => method === 'GET' || method === 'HEAD';

/** Other plugins add their hooks to a route's arrays. */
const copyOf = (route: Route): Route =>
  Object.fromEntries(
    Object.entries(route).map(([name, value]) => [
      name,
      Array.isArray(value) ? [...(value as unknown[])] : value,
    ]),
  ) as unknown as Route;

interface Copy {
  /** The original, which later `onRoute` hooks go on to change. */
  readonly route: Route;
  readonly routePath: string;
  readonly url: string;
  readonly kind: string;
}

function addCopy(server: FastifyInstance, { route, routePath, url, kind }: Copy): void {
  const settings = {
    ...route,
    url,
    path: url,
    constraints: { ...route.constraints, [CONSTRAINT]: kind },
    config: { ...route.config, [IS_PREFIXED]: kind !== url },
    // `hide` keeps it out of @fastify/swagger's document.
    schema: { ...route.schema, hide: true },
  } as Route;
  try {
    server.route({
      ...copyOf(settings),
      url: routePath,
      prefixTrailingSlash: routePath === '/' ? 'slash' : 'no-slash',
      // The HEAD route that Fastify makes for the original is copied in its turn.
      exposeHeadRoute: false,
      [SETTINGS]: settings,
    } as RouteOptions);
  } catch (error) {
    // Such as `/de` and `/de/`, where the router ignores a trailing slash. Before Fastify 4.29,
    // the error has no code.
    if (!/^Method '.*' already declared/.test((error as Error).message)) throw error;
  }
}

/** Undoes what other `onRoute` hooks have done to a copy. It has what they did to the original. */
function connegRestoreCopy(route: RouteOptions): void {
  const { [SETTINGS]: settings } = route as { [SETTINGS]?: Route };
  if (settings === undefined) return;
  for (const name of Object.keys(route)) {
    if (!(name in settings)) Reflect.deleteProperty(route, name);
  }
  Object.assign(route, settings);
}

/** Fastify has no public way to ask. A wrong "no" costs only a hook that does the same again. */
function isLastHook(scope: FastifyInstance): boolean {
  const key = Object.getOwnPropertySymbols(scope).find(
    (each) => each.description === 'fastify.hooks',
  );
  const hooks = (key && Reflect.get(scope, key)) as { onRoute?: unknown[] } | undefined;
  return hooks?.onRoute?.at(-1) === connegRestoreCopy;
}

/**
 * Waits until every `onRoute` hook has seen the original, so that the copy shares what plugins keep
 * for it, such as the counter of a rate limit. It waits no longer than the original does to take
 * its scope's error handler, so both get the same.
 */
function addLater(scope: FastifyInstance, copy: Copy): void {
  // eslint-disable-next-line @typescript-eslint/require-await, @typescript-eslint/no-misused-promises -- So that a throw fails ready().
  void scope.after(async () => {
    if (!isLastHook(scope)) scope.addHook('onRoute', connegRestoreCopy);
    addCopy(scope, copy);
  });
}

/** Covers the routes below `base` that are added from here on, in this scope and those inside it. */
export function prefixRoutes(
  server: FastifyInstance,
  names: readonly string[],
  below: (url: string) => string | undefined,
): void {
  const segment = `/:${PREFIX_PARAMETER}(${patternOf(names)})`;
  addConstraint(server);

  server.addHook('onRoute', function connegPrefixRoute(this: FastifyInstance, route) {
    const { [SETTINGS]: settings } = route as { [SETTINGS]?: Route };
    if (settings) {
      // Later hooks see the copy's own URL.
      Object.assign(route, copyOf(settings));
      return;
    }
    const rest = below(route.url === '*' ? '/*' : route.url);
    if (rest === undefined) return;
    const isPrefixed = names.includes(rest.split('/', 2)[1]?.toLowerCase() ?? '');
    route.config = { ...route.config, [IS_PREFIXED]: isPrefixed } as typeof route.config & {};
    if (isPrefixed) return;

    const base = route.url.slice(0, Math.max(0, route.url.length - rest.length));
    const copy = (url: string, kind: string): void => {
      addLater(this, { route, routePath: route.routePath, url, kind });
    };
    if (rest === '/*') {
      // It matches neither `/de` nor `/app`, which are the site's root too.
      copy(base + segment, OF_WILDCARD);
      if (base && [route.method].flat().some(isRead)) copy(base, base);
    }
    const rests = [rest];
    // Under a prefix, Fastify adds the route `/` with and without its slash, and tells of one.
    const hasBoth = route.routePath === '' && route.prefixTrailingSlash !== 'no-slash';
    if (hasBoth) rests.push(`${rest}/`);
    if (rest === '/') rests.push('');
    for (const each of rests) copy(base + segment + each, OF_ROUTE);
  });
}
