// The site's addresses: where a URL is among them, and what it is in each language.
import { pathBelow } from '../../decision/request/base-path.js';
import { decode, firstSegment } from '../../decision/request/request.js';
import { normalLanguageName } from '../../matching/language/names.js';
import { namesOf } from '../../matching/matcher.js';
import type { OfferSpec } from '../../options/offer.js';
import { linksOf } from './labels.js';
import type { PathSettings } from './options.js';
import type { Page } from './page.js';
import { asLink, isFile, splitTarget, SWITCH_PARAMETER, takeSwitch } from './target.js';

export interface Target {
  /** As the routes would get it. */
  readonly url: string;
  /** What a `skip` function is called with. */
  readonly request: object;
  /** What a router has cut off the start of `url`. */
  readonly mountedAt?: string | undefined;
}

/** A URL of the site, in its parts. */
export interface Address {
  /** All of the client's path before the prefix. */
  readonly base: string;
  readonly prefix: string;
  /** The language of the prefix. */
  readonly named: string | undefined;
  readonly rest: string;
  readonly query: string;
  /** The URL without the prefix. */
  readonly routedUrl: string;
}

const WELL_KNOWN = '/.well-known';

export class Addresses {
  /** Each language by all of its names, in their normal spelling. */
  readonly names: ReadonlyMap<string, string>;
  readonly first: string;

  constructor(
    private readonly settings: PathSettings,
    readonly base: string,
  ) {
    const names = namesOf(settings.languages).toReversed();
    this.names = new Map(names.map(({ text, offer }) => [normalLanguageName(text), offer.value]));
    this.first = (settings.languages[0] as OfferSpec).value;
  }

  /** Undefined for a request that is no part of the site. */
  find({ url, request, mountedAt = '' }: Target): Address | undefined {
    const { origin, path, query } = splitTarget(url);
    const below = path.startsWith('/') ? pathBelow(this.base, path) : undefined;
    if (below === undefined) return undefined;
    const segment = firstSegment(below);
    const named = this.languageNamed(segment);
    const prefix = named === undefined ? '' : `/${segment}`;
    const rest = named === undefined ? below || '/' : below.slice(prefix.length);
    // Also behind a prefix, which must not open a second way to what a proxy guards by its path.
    if (this.skips(rest, request)) return undefined;
    const before = path.slice(0, path.length - below.length);
    const routedUrl = prefix ? `${origin}${before + rest || '/'}${query}` : url;
    return { base: mountedAt + before, prefix, named, rest, query, routedUrl };
  }

  languageNamed(encoded = ''): string | undefined {
    return this.names.get(normalLanguageName(decode(encoded)));
  }

  pathIn(language: string, address: Address): string {
    const { base, rest } = address;
    return this.isBare(language, address) ? base + (rest || '/') : `${base}/${language}${rest}`;
  }

  /** Whether the address has no prefix in this language. */
  isBare(language: string, address: Address): boolean {
    const { prefix } = this.settings;
    return prefix === 'except-default' && language === this.first && this.isPage(address);
  }

  alternatesOf(address: Address, current?: string): Pick<Page, 'alternates' | 'links'> {
    const { languages, origin } = this.settings;
    const { others } = takeSwitch(address.query);
    const linkTo = (path: string): string => origin + asLink(path + others);
    const switchMark = `${others ? '&' : '?'}${SWITCH_PARAMETER}=`;
    const here = current && linkTo(this.pathIn(current, address));
    const alternates = languages.map(({ value: language }) => {
      const href = linkTo(this.pathIn(language, address));
      // An address that is left alone would not heed the parameter.
      return { language, href, switchHref: (here ?? href) + switchMark + language };
    });
    const { base, rest } = address;
    const byDefault = this.isPage(address) ? linkTo(base + (rest || '/')) : undefined;
    return { alternates, links: linksOf(alternates, byDefault) };
  }

  /** Without a prefix, the others would be a file, another site, or another language's page. */
  private isPage({ rest }: Address): boolean {
    return !isFile(rest) && !rest.startsWith('//') && !this.languageNamed(firstSegment(rest));
  }

  private skips(path: string, request: object): boolean {
    const { skip } = this.settings;
    const isBelow = (base: string): boolean => pathBelow(base, path) !== undefined;
    if (isBelow(WELL_KNOWN)) return true;
    return typeof skip === 'function' ? Boolean(skip(request as never)) : skip.some(isBelow);
  }
}
