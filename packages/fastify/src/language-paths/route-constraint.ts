// The one place where a plugin has a say before Fastify chooses a route.
import type { Addresses } from '@conneg/core/features/language-paths';
import type { FastifyInstance } from 'fastify';

export const CONSTRAINT = 'connegLanguagePaths';
/** The constraint's values. A wildcard's copy at the bare base path has that path as its value. */
export const OF_ROUTE = 'route';
export const OF_WILDCARD = 'wildcard';

const ASKED_URL = Symbol('conneg.askedUrl');

interface Raw {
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
 * Only the application can give `rewriteUrl`. But the router derives constraints before it reads the
 * URL, so a slug can be translated then, and reaches any route that the untranslated path would.
 * If a router read the URL first, translated slugs would be unknown routes.
 */
function translate(raw: Raw, sites: readonly Addresses[]): void {
  const { url = '' } = raw;
  for (const addresses of sites) {
    const address = addresses.read(url);
    if (!address || address.route === address.slug || addresses.isListedToSkip(address)) continue;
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
      if (sites && raw[ASKED_URL] === undefined) translate(raw, sites);
      return OF_ROUTE;
    },
  });
}
