// Fastify has chosen the route before any hook runs, so each route gets a copy for the prefixes.
import type { FastifyInstance, FastifyRequest, RouteOptions } from 'fastify';

/** One copy serves all languages, through a parameter that handlers never see. */
export const PREFIX_PARAMETER = 'connegLanguage';
const CONSTRAINT = 'connegLanguagePaths';
/** The constraint's values. A wildcard's copy at the bare base path has that path as its value. */
const OF_ROUTE = 'route';
const OF_WILDCARD = 'wildcard';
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

/**
 * The router takes any two parameters that have a pattern for the same route, as it would the copy
 * of `/` and an application's `/:id(\d+)`. A constraint that always holds keeps them apart.
 * It also lets a wildcard's copy give way to a route, whichever of them was declared first.
 */
function addConstraint(server: FastifyInstance): void {
  if (server.hasConstraintStrategy(CONSTRAINT)) return;
  server.addConstraintStrategy({
    name: CONSTRAINT,
    storage() {
      const stores = new Map<unknown, object>();
      const atFreeBase = (): object | undefined =>
        [...stores].find(([url]) => !server.hasRoute({ method: 'GET', url: url as string }))?.[1];
      return {
        get: () =>
          (stores.get(OF_ROUTE) ?? stores.get(OF_WILDCARD) ?? atFreeBase() ?? null) as never,
        set: (value, store) => void stores.set(value, store),
      };
    },
    deriveConstraint: () => OF_ROUTE,
  });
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

function addCopy(server: FastifyInstance, route: Route, url: string, kind: string): void {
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
      url: route.routePath,
      prefixTrailingSlash: route.routePath === '/' ? 'slash' : 'no-slash',
      // The HEAD route that Fastify makes for the original is copied in its turn.
      exposeHeadRoute: false,
      [SETTINGS]: copyOf(settings),
    } as RouteOptions);
  } catch (error) {
    // Such as `/de` and `/de/`, where the router ignores a trailing slash.
    if ((error as { code?: unknown }).code !== 'FST_ERR_DUPLICATED_ROUTE') throw error;
  }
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
      // Earlier `onRoute` hooks have changed the original already, and must not count twice.
      Object.assign(route, settings);
      return;
    }
    const rest = below(route.url === '*' ? '/*' : route.url);
    if (rest === undefined) return;
    const isPrefixed = names.includes(rest.split('/', 2)[1]?.toLowerCase() ?? '');
    route.config = { ...route.config, [IS_PREFIXED]: isPrefixed } as typeof route.config & {};
    if (isPrefixed) return;

    const base = route.url.slice(0, Math.max(0, route.url.length - rest.length));
    if (rest === '/*') {
      // It matches neither `/de` nor `/app`, which are the site's root too.
      addCopy(this, route, base + segment, OF_WILDCARD);
      if (base && [route.method].flat().some(isRead)) addCopy(this, route, base, base);
    }
    const rests = [rest];
    // Under a prefix, Fastify adds the route `/` with and without its slash, and tells of one.
    const hasBoth = route.routePath === '' && route.prefixTrailingSlash !== 'no-slash';
    if (hasBoth) rests.push(`${rest}/`);
    if (rest === '/') rests.push('');
    for (const each of rests) addCopy(this, route, base + segment + each, OF_ROUTE);
  });
}
