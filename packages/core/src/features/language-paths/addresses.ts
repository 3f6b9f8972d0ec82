// The site's addresses: where a URL is among them, and what it is in each language.
import { pathBelow } from '../../decision/request/base-path.js';
import { decode, firstSegment } from '../../decision/request/request.js';
import { normalLanguageName } from '../../matching/language/names.js';
import { namesOf } from '../../matching/matcher.js';
import type { Chooser } from './chooser.js';
import type { Target } from './facts.js';
import type { PathSettings } from './options.js';
import { isSamePath, Slugs } from './slugs.js';
import { isFile, splitTarget } from './target.js';

/** A URL of the site, in its parts. */
export interface Address {
  /** All of the client's path before the prefix. */
  readonly base: string;
  readonly prefix: string;
  /** The language of the prefix. */
  readonly named: string | undefined;
  /** What follows the prefix. */
  readonly slug: string;
  /** The same, as the routes know it. */
  readonly route: string;
  readonly query: string;
  /** The URL for the routes. */
  readonly routedUrl: string;
  /** The languages that have the page: all, unless `exists` knows it. */
  readonly languages: readonly string[];
  /** Whether `exists` or `paths` knows it for a page. */
  readonly isKnown: boolean;
}

const WELL_KNOWN = '/.well-known';

export class Addresses {
  /** Each language by all of its names, in their normal spelling. */
  readonly names: ReadonlyMap<string, string>;
  readonly first: string;
  /** The language whose pages have no prefix. */
  private readonly bare: string | undefined;
  private readonly slugs: Slugs | undefined;

  constructor(
    readonly settings: PathSettings,
    readonly chooser: Chooser,
    readonly base: string,
  ) {
    const names = namesOf(settings.languages).toReversed();
    this.names = new Map(names.map(({ text, offer }) => [normalLanguageName(text), offer.value]));
    this.first = chooser.all[0] as string;
    this.bare = settings.prefix === 'except-default' ? this.first : undefined;
    this.slugs = settings.paths === undefined ? undefined : new Slugs(settings.paths, chooser.all);
  }

  /** Undefined for a request that is no part of the site. */
  find({ url, request, mountedAt }: Target): Address | undefined {
    const address = this.read(url, mountedAt);
    return address && !this.isListedToSkip(address) && !this.skips(() => request)
      ? address
      : undefined;
  }

  /** Undefined outside the base path. A link that has no prefix is taken for the path of a route. */
  read(url: string, mountedAt = '', isLink = false): Address | undefined {
    const { origin, path, query } = splitTarget(url);
    const below = path.startsWith('/') ? pathBelow(this.base, path) : undefined;
    if (below === undefined) return undefined;
    const segment = firstSegment(below);
    const named = this.languageNamed(segment);
    const prefix = named === undefined ? '' : `/${segment}`;
    const slug = named === undefined ? below || '/' : below.slice(prefix.length);
    const route = this.routeOf(slug, named, isLink);
    const before = path.slice(0, path.length - below.length);
    const routedUrl = prefix || route !== slug ? `${origin}${before + route || '/'}${query}` : url;
    const base = mountedAt + before;
    const isKnown = this.slugs?.lists(route) ?? false;
    const { all: languages } = this.chooser;
    return { base, prefix, named, slug, route, query, routedUrl, languages, isKnown };
  }

  /** For `/de-AT/about`: the address under the nearest offer. */
  nearestTo(address: Address): Address | undefined {
    if (address.named !== undefined || address.isKnown || isFile(address.slug)) return undefined;
    const segment = firstSegment(address.slug);
    const named = this.chooser.nearestToSegment(segment);
    if (named === undefined) return undefined;
    const slug = address.slug.slice(segment.length + 1);
    const route = this.routeOf(slug, named);
    const near = { ...address, prefix: `/${segment}`, named, slug, route };
    return this.isListedToSkip(near) ? undefined : near;
  }

  languageNamed(encoded = ''): string | undefined {
    return this.names.get(normalLanguageName(decode(encoded)));
  }

  /** The page's own path in a language. */
  pathIn(language: string, address: Address): string {
    if (!this.isBare(language, address)) return this.prefixedPathIn(language, address);
    return address.base + (this.slugIn(language, address) || '/');
  }

  prefixedPathIn(language: string, address: Address): string {
    return `${address.base}/${language}${this.slugIn(language, address)}`;
  }

  /** The path that sends each visitor to their language, if there is one. */
  pathForAnyone(address: Address): string | undefined {
    const slug = this.bare === undefined ? address.route : this.slugIn(this.bare, address);
    return this.standsAlone(slug, address) ? address.base + (slug || '/') : undefined;
  }

  /** Whether the address has no prefix in this language. */
  isBare(language: string, address: Address): boolean {
    return language === this.bare && this.standsAlone(this.slugIn(language, address), address);
  }

  /** Whether the address has this language's slug. One whose slug is another page's has no better. */
  hasSlugOf(language: string, address: Address): boolean {
    const { slugs } = this;
    if (slugs === undefined) return true;
    const slug = slugs.slugOf(address.route, language);
    return (
      isSamePath(slug, address.slug) || !isSamePath(slugs.routeOf(slug, language), address.route)
    );
  }

  /** Also behind a prefix, which must not open a second way to what a proxy guards by its path. */
  isListedToSkip({ slug, route }: Address): boolean {
    const { skip } = this.settings;
    // Node's `url.parse` reads a backslash as a slash, and Fastify 4 ends the path at a semicolon.
    const paths = (slug === route ? [slug] : [slug, route]).map((path) =>
      path.replace(/[\\;]/g, '/'),
    );
    const covers = (start: string): boolean =>
      paths.some((path) => pathBelow(start, path) !== undefined);
    return covers(WELL_KNOWN) || (typeof skip !== 'function' && skip.some(covers));
  }

  /** Asks a `skip` function, if there is one. */
  skips(request: () => object): boolean {
    const { skip } = this.settings;
    return typeof skip === 'function' && Boolean(skip(request() as never));
  }

  private routeOf(slug: string, named: string | undefined, isLink = false): string {
    const { slugs } = this;
    if (slugs === undefined) return slug;
    const language = named ?? (isLink ? undefined : this.bare);
    const route = slugs.routeOf(slug, language);
    if (named !== undefined || route === slug || !isFile(slug) || slugs.lists(route)) return route;
    // A file without a prefix is left alone, even in a folder that is named like another language's slug.
    return language !== undefined && isSamePath(slugs.slugOf(route, language), slug) ? route : slug;
  }

  private slugIn(language: string, { route }: Address): string {
    return this.slugs?.slugOf(route, language) ?? route;
  }

  /** Without a prefix, the others would be a file, another site, or another language's page. */
  private standsAlone(slug: string, { isKnown }: Address): boolean {
    const segment = firstSegment(slug);
    if (slug.startsWith('//') || this.languageNamed(segment)) return false;
    return isKnown || !(isFile(slug) || this.chooser.nearestToSegment(segment));
  }
}
