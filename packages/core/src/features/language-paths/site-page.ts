// A request that is let through, and the links that lead on from it.
import { pathBelow } from '../../decision/request/base-path.js';
import { expected } from '../../options/mistakes.js';
import type { Address, Addresses } from './addresses.js';
import type { Translations } from './existing.js';
import { headerOf, isRead, webRequestFor, type PathFacts } from './facts.js';
import { linksOf } from './labels.js';
import type { Alternate, Page } from './page.js';
import {
  asLink,
  asLocation,
  encodeText,
  isFile,
  splitTarget,
  takeSwitch,
  withoutTracking,
} from './target.js';

export interface Site {
  readonly addresses: Addresses;
  readonly translations: Translations;
  readonly mount?: unknown;
  readonly offers: object;
}

/** What was decided for a request that is not left alone. */
export interface Decided {
  readonly language: string;
  readonly vary: readonly string[];
  readonly isSettled: boolean;
  readonly failure?: Error | undefined;
}

const IS_PATH = /^\/(?![/\\])/;
/** Nobody reads the error of an image or a script, so caches may keep one for all. */
const IS_READER = /html|json|text\/(plain|markdown)/i;

export class SitePage implements Page {
  readonly url: string;
  readonly prefix: string;
  readonly language: string | undefined;
  readonly isSettled: boolean;
  vary: readonly string[];
  readonly alternates: readonly Alternate[];
  links: string | undefined;
  readonly failure: Error | undefined;
  readonly mount: unknown;
  readonly offers: object;
  readonly #addresses: Addresses;
  readonly #translations: Translations;
  readonly #facts: PathFacts;
  readonly #address: Address | undefined;
  /** What `localizeHref` has given for the language that has no prefix, which a path cannot show. */
  #bareLinks: Set<string> | undefined;

  /** A file has no `decided`, and what is skipped no `address` either. */
  constructor(site: Site, facts: PathFacts, address?: Address, decided?: Decided) {
    this.#addresses = site.addresses;
    this.#translations = site.translations;
    this.#facts = facts;
    this.#address = address;
    this.url = address?.routedUrl ?? facts.url;
    this.prefix = address?.prefix ?? '';
    this.language = decided?.language;
    this.isSettled = decided?.isSettled ?? false;
    this.vary = decided?.vary ?? [];
    this.failure = decided?.failure;
    this.mount = site.mount;
    this.offers = site.offers;
    this.alternates = [];
    this.links = undefined;
    if (address) [this.alternates, this.links] = this.#alternatesOf(address);
  }

  visitorsLanguage(): string {
    if (this.language !== undefined) return this.language;
    const { headers, outer } = this.#facts;
    const { language, vary } = this.#addresses.chooser.forVisitor(headers, outer);
    this.vary = vary;
    return language;
  }

  offersForError(): object | undefined {
    const isForFile = this.language === undefined && this.#address !== undefined;
    return isForFile && IS_READER.test(headerOf(this.#facts, 'Accept')) ? this.offers : undefined;
  }

  localizeHref(href: string, given?: string): string {
    const addresses = this.#addresses;
    const named = typeof given === 'string' ? addresses.languageNamed(given) : undefined;
    if (typeof href !== 'string') throw expected("localizeHref's path", 'a string', href);
    if (given !== undefined && named === undefined) {
      throw expected("localizeHref's language", addresses.chooser.all.join(' or '), given);
    }
    if (!IS_PATH.test(href)) return href;

    const base = this.#base;
    const spelt = encodeText(href);
    const isWhole = pathBelow(base, splitTarget(spelt).path) !== undefined;
    const whole = isWhole ? spelt : base + spelt;
    const linked = this.#linked(whole);
    // A page has many links, so `exists` is asked only where a name does not look like a page's.
    const target =
      linked && (isFile(linked.route) || addresses.nearestTo(linked))
        ? this.#translations.atOnce(linked)
        : linked;
    if (!target || (named === undefined && !this.#lacksLanguage(target))) return asLink(whole);

    const language = named ?? this.visitorsLanguage();
    const path = this.#pathTo(target, language);
    const link = asLink(path + afterPath(whole));
    if (named && addresses.isBare(named, target)) (this.#bareLinks ??= new Set()).add(link);
    return link;
  }

  keepLanguage(location: string, setCookie = ''): string {
    const { language, prefix } = this;
    const { origin, path } = splitTarget(location);
    const local = (origin && !path ? '/' : '') + location.slice(origin.length);
    if (!prefix || !language || !IS_PATH.test(local) || !this.#isOwn(origin)) return location;
    const linked = this.#linked(local);
    const target = linked && this.#translations.atOnce(linked);
    if (!target || !this.#lacksLanguage(target) || this.#picksLanguage(target, setCookie)) {
      return location;
    }
    const isToBare = this.#bareLinks?.has(local) === true;
    if (!isToBare && this.#wouldLoop(target, origin)) return location;

    const addresses = this.#addresses;
    const wanted = isToBare ? addresses.first : language;
    const found = addresses.chooser.standInFor(wanted, target.languages);
    // Only a page's one language is sure to be reached without a prefix.
    const kept =
      target.languages.length === 1 && target.languages !== addresses.chooser.all
        ? addresses.pathIn(found, target)
        : addresses.prefixedPathIn(found, target);
    return origin + asLocation(kept + afterPath(local));
  }

  #alternatesOf(address: Address): [Alternate[], string | undefined] {
    const addresses = this.#addresses;
    const { origin, query: name } = addresses.settings;
    const { others } = takeSwitch(address.query, name);
    // A GET of a form's address is seldom the page that answered the form.
    const home = isRead(this.#facts) ? undefined : { ...address, route: '/' };
    const switchQuery = home || !others ? `?${name}=` : `${others}&${name}=`;
    const afterHref = asLink(withoutTracking(others));
    const afterSwitch = asLink(switchQuery);
    const alternates = address.languages.map((language) => {
      const path = asLink(addresses.pathIn(language, address));
      const switchPath = home ? asLink(addresses.pathIn(language, home)) : path;
      const href = origin + path + afterHref;
      return { language, href, switchHref: switchPath + afterSwitch + language };
    });
    const forAnyone = addresses.pathForAnyone(address);
    return [alternates, linksOf(alternates, forAnyone && origin + asLink(forAnyone) + afterHref)];
  }

  get #base(): string {
    const { url, mountedAt = '' } = this.#facts;
    const address = this.#address ?? this.#addresses.read(url, mountedAt);
    return address?.base ?? mountedAt + this.#addresses.base.replace(/\/$/, '');
  }

  /** Where a path from the host's root leads. Undefined if that is no part of the site. */
  #linked(href: string): Address | undefined {
    const addresses = this.#addresses;
    const { request, requestFor = webRequestFor, isElsewhere, mountedAt = '' } = this.#facts;
    const { path, query } = splitTarget(href);
    const below = pathBelow(mountedAt, path);
    if (below === undefined) return undefined;
    const url = (below || '/') + query;
    const target = addresses.read(url, mountedAt, true);
    if (target === undefined || addresses.isListedToSkip(target)) return undefined;
    const { base, route } = target;
    const prefixed = `${base}/${addresses.first}${route}`;
    try {
      if (isElsewhere?.(request as never, base + route || '/', prefixed)) return undefined;
      return addresses.skips(() => requestFor(request as never, url)) ? undefined : target;
    } catch {
      // The request is made up, and the headers may be on their way out. The link stays as it is.
      return undefined;
    }
  }

  /** Whether it is a page, and names no language itself. */
  #lacksLanguage(target: Address): boolean {
    if (target.named !== undefined || this.#addresses.nearestTo(target)) return false;
    return target.isKnown || !isFile(target.route);
  }

  /** Who reads the first language under its prefix would be sent elsewhere without it. */
  #pathTo(target: Address, language: string): string {
    const addresses = this.#addresses;
    const keepsPrefix = this.prefix !== '' && language === this.language;
    return keepsPrefix
      ? addresses.prefixedPathIn(language, target)
      : addresses.pathIn(language, target);
  }

  /** Whether the route has a switch of its own, by the menu's parameter or by the cookie. */
  #picksLanguage(target: Address, setCookie: string): boolean {
    const { query, cookie } = this.#addresses.settings;
    if (this.#addresses.languageNamed(takeSwitch(target.query, query).asked)) return true;
    return cookie && setCookie.split(',').some((each) => each.trim().startsWith(`${cookie.name}=`));
  }

  /**
   * A page that sends its reader to its own path means another language. With an origin it means
   * another scheme or host, unless that is the first language's own address.
   */
  #wouldLoop(target: Address, origin: string): boolean {
    const { route, query } = this.#address as Address;
    const isSame = (target.route || '/') === (route || '/') && target.query === query;
    if (!isSame || !isRead(this.#facts)) return false;
    return origin === '' || this.#addresses.isBare(this.#addresses.first, target);
  }

  #isOwn(origin: string): boolean {
    if (origin === '') return true;
    const hostOf = (url: string): string => url.replace(/^https?:\/\//i, '').toLowerCase();
    const facts = this.#facts;
    const own = [
      this.#addresses.settings.origin,
      splitTarget(facts.url).origin,
      headerOf(facts, 'Host'),
    ];
    return own.some((each) => each !== '' && hostOf(each) === hostOf(origin));
  }
}

/** The query and the fragment. */
const afterPath = (href: string): string => href.slice(splitTarget(href).path.length);
