// The one place where a plugin has a say before Fastify chooses a route.
import type { Address, Addresses } from '@conneg/core/features/language-paths';
import type { FastifyInstance } from 'fastify';

export const CONSTRAINT = 'connegLanguagePaths';
/** The constraint's values. A wildcard's copy at the bare base path has that path as its value. */
export const OF_ROUTE = 'route';
export const OF_WILDCARD = 'wildcard';

/** One copy serves all languages, through a parameter that handlers never see. */
export const PREFIX_PARAMETER = 'connegLanguage';

const ASKED_URL = Symbol('conneg.askedUrl');

interface Raw {
  readonly method?: string | undefined;
  url?: string | undefined;
  originalUrl?: string;
  [ASKED_URL]?: string;
}

/** By the HTTP server, which all of an application's scopes share, as they do the router. */
const sitesWithSlugs = new WeakMap<object, Addresses[]>();

/** The URL as it came, if its slug has been translated for the router. */
export const askedUrlOf = (raw: Raw): string | undefined => raw[ASKED_URL];

export function translateSlugs({ server }: FastifyInstance, addresses: Addresses): void {
  sitesWithSlugs.set(server, [...(sitesWithSlugs.get(server) ?? []), addresses]);
}

/**
 * Whether a path leads to a route that was declared before the plugin or outside its scope. Such a
 * route has no copy, so under a prefix the router finds none, or another with other parameters.
 */
export function isOutside(
  server: FastifyInstance,
  path: string,
  prefixed: string,
  method = 'GET',
): boolean {
  const parametersAt = (url: string): string | undefined => {
    const options = { method: method as 'GET', url, constraints: { [CONSTRAINT]: OF_ROUTE } };
    // Before 4.26, `hasRoute` looks a path up, but tells of no parameters.
    if (typeof server.findRoute !== 'function') return server.hasRoute(options) ? '' : undefined;
    const found = server.findRoute(options) as { params: object } | null;
    const names = found ? Object.keys(found.params) : undefined;
    return names?.filter((name) => name !== PREFIX_PARAMETER).join();
  };
  const own = parametersAt(path);
  return own !== undefined && own !== parametersAt(prefixed);
}

/** Without a prefix, a slug must neither lead to a route outside the site, nor take that one's path. */
function crossesBorder(
  server: FastifyInstance,
  { method }: Raw,
  addresses: Addresses,
  address: Address,
): boolean {
  const { first } = addresses;
  const { base, prefix, slug, route } = address;
  if (prefix) return false;
  const leadsOutside = (path: string): boolean =>
    isOutside(server, base + path, `${base}/${first}${path}`, method);
  // The first language's page has no other address, and must not lose it to a route such as `/:name`.
  const isOwn = addresses.isBare(first, address) && addresses.hasSlugOf(first, address);
  return leadsOutside(route) || (!isOwn && leadsOutside(slug));
}

/**
 * Only the application can give `rewriteUrl`. But the router derives constraints before it reads the
 * URL, so a slug can be translated then, and reaches any route that the untranslated path would.
 * If a router read the URL first, translated slugs would be unknown routes.
 */
function translate(server: FastifyInstance, raw: Raw, sites: readonly Addresses[]): void {
  const { url = '' } = raw;
  for (const addresses of sites) {
    const address = addresses.read(url);
    if (!address || address.route === address.slug || addresses.isListedToSkip(address)) continue;
    if (crossesBorder(server, raw, addresses, address)) continue;
    raw.originalUrl ??= url;
    raw[ASKED_URL] = url;
    raw.url = address.base + address.prefix + address.route + address.query;
    return;
  }
}

/**
 * The router takes any two parameters that have a pattern for the same route, as it would the copy
 * of `/` and an application's `/:id(\d+)`. A constraint that always holds keeps them apart.
 * It also lets a wildcard's copy give way to a route, whichever of them was declared first.
 */
export function addConstraint(server: FastifyInstance): void {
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
    deriveConstraint(raw: Raw) {
      const sites = sitesWithSlugs.get(server.server);
      if (sites && raw[ASKED_URL] === undefined) translate(server, raw, sites);
      return OF_ROUTE;
    },
  });
}
