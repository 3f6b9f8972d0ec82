// From a request's facts to its answer: a redirect, or the page that the routes are to make.
import { Plan, readHeader, type RequestHeaders, type Settings } from '../decision/index.js';
import { pathBelow } from '../decision/request/base-path.js';
import { decode, firstSegment } from '../decision/request/request.js';
import { normalLanguageName } from '../matching/language/names.js';
import { namesOf } from '../matching/matcher.js';
import type { OfferSpec } from '../options/offer.js';
import {
  asLink,
  asLocation,
  isFile,
  splitTarget,
  SWITCH_PARAMETER,
  takeSwitch,
} from './addresses.js';
import { linksOf } from './labels.js';
import { readPathOptions, type PathSettings } from './options.js';
import { pageOf, type Page } from './page.js';

export interface PathFacts {
  readonly method: string | undefined;
  /** The target as the routes would get it. */
  readonly url: string;
  readonly headers: RequestHeaders;
  /** What a `skip` function is called with. */
  readonly request: object;
  /** What a router has cut off the start of `url`. */
  readonly mountedAt?: string | undefined;
  /** That of the mounts around, whose way of matching languages is kept. */
  readonly outer?: Plan | undefined;
}

export interface Redirect {
  readonly status: 301 | 302;
  readonly headers: Readonly<Record<string, string>>;
}

/** A target that is part of the site. */
interface Place {
  /** All of the client's path before the prefix. */
  readonly base: string;
  readonly prefix: string;
  /** The language of the prefix. */
  readonly named: string | undefined;
  readonly rest: string;
  readonly query: string;
  readonly routedUrl: string;
}

const WELL_KNOWN = '/.well-known';

/** The options of an adapter's `languagePaths()`. A mistake in them throws here. */
export class LanguagePaths {
  /** What the adapter mounts with its `negotiation()`. */
  readonly offers: object;
  /** The language's override among those options. */
  readonly sources: { path: typeof settledLanguageOf; cookie: string | undefined };
  /** Each language by all of its names, in their normal spelling. */
  readonly names: ReadonlyMap<string, string>;
  readonly base: string;
  private readonly settings: PathSettings;
  private readonly first: string;
  private readonly plan: Plan;
  private readonly plansUnder = new WeakMap<Plan, Plan>();

  /** `routerBase` is the path of a router that leaves it in the URL. */
  constructor(
    options: unknown,
    private readonly mount?: unknown,
    routerBase = '',
  ) {
    const { languages, languageMatching, cookie } = (this.settings = readPathOptions(options));
    this.base = routerBase + this.settings.base;
    this.sources = { path: settledLanguageOf, cookie: cookie ? cookie.name : undefined };
    this.plan = this.compile({});
    this.first = (languages[0] as OfferSpec).value;
    const names = namesOf(languages).toReversed();
    this.names = new Map(names.map(({ text, offer }) => [normalLanguageName(text), offer.value]));
    this.offers = {
      languages: languages.map(({ value, quality, explicit, aliases }) => ({
        value,
        quality,
        explicit,
        aliases,
      })),
      languageMatching,
      override: { language: this.sources },
    };
  }

  answer(facts: PathFacts): Redirect | Page {
    const place = this.locate(facts);
    if (place === undefined) return this.leaveAlone(facts.url);
    const { named, prefix, rest, query, routedUrl } = place;
    if (named === undefined && isFile(rest)) return this.page(routedUrl, place);

    if (facts.method !== 'GET' && facts.method !== 'HEAD') {
      if (named !== undefined) return this.page(routedUrl, place, named);
      const { language, vary } = this.negotiate(facts);
      return { ...this.page(routedUrl, place, language), isSettled: false, vary };
    }
    const { asked, others } = takeSwitch(query);
    const picked = this.languageNamed(asked);
    if (picked) return this.switchTo(picked, this.pathIn(picked, place) + others);
    if (named === undefined) return this.answerUnprefixed(facts, place);
    if (prefix !== `/${named}`) return redirect(301, `${place.base}/${named}${rest}${query}`);
    // Not permanent: a browser would remember it, and loop if `prefix` became 'always'.
    if (this.isBare(named, place)) return redirect(302, this.pathIn(named, place) + query);
    return this.page(routedUrl, place, named);
  }

  leaveAlone(url: string): Page {
    return this.page(url);
  }

  /** Undefined for a request that is no part of the site. */
  locate({
    url,
    request,
    mountedAt = '',
  }: Omit<PathFacts, 'method' | 'headers'>): Place | undefined {
    const { skip } = this.settings;
    const { origin, path, query } = splitTarget(url);
    const below = path.startsWith('/') ? pathBelow(this.base, path) : undefined;
    if (below === undefined) return undefined;
    const segment = firstSegment(below);
    const named = this.languageNamed(decode(segment));
    const prefix = named === undefined ? '' : `/${segment}`;
    const rest = named === undefined ? below || '/' : below.slice(prefix.length);
    // Also behind a prefix, which must not open a second way to what a proxy guards by its path.
    if (this.skips(rest) || (typeof skip === 'function' && skip(request as never)))
      return undefined;
    const before = path.slice(0, path.length - below.length);
    const routedUrl = prefix ? `${origin}${before + rest || '/'}${query}` : url;
    return { base: mountedAt + before, prefix, named, rest, query, routedUrl };
  }

  private skips(path: string): boolean {
    const { skip } = this.settings;
    const isBelow = (base: string): boolean => pathBelow(base, path) !== undefined;
    return isBelow(WELL_KNOWN) || (typeof skip !== 'function' && skip.some(isBelow));
  }

  private answerUnprefixed(facts: PathFacts, place: Place): Redirect | Page {
    const { first } = this;
    const canStay = this.isBare(first, place);
    // With no cookie to remember the menu's choice, a redirect would undo it.
    if (canStay && !this.settings.cookie) return this.page(facts.url, place, first);

    const { language, vary, isRemembered } = this.negotiate(facts);
    // So it would in a browser that keeps no cookies, where a link of the site's own is followed.
    const asksSite = canStay && !isRemembered && language !== first;
    const site = asksSite && readHeader(facts.headers, 'sec-fetch-site', 'Sec-Fetch-Site');
    const allVary = canStay && vary.length > 0 ? [...vary, 'Sec-Fetch-Site'] : vary;
    if (canStay && (language === first || site === 'same-origin')) {
      return { ...this.page(facts.url, place, first), vary: allVary };
    }
    const headers = allVary.length > 0 ? { Vary: allVary.join(', ') } : {};
    return redirect(302, this.pathIn(language, place) + place.query, headers);
  }

  private switchTo(language: string, target: string): Redirect {
    const { cookie } = this.settings;
    if (!cookie) return redirect(302, target);
    return redirect(302, target, {
      'Set-Cookie': `${cookie.name}=${language}; ${cookie.attributes}`,
      'Cache-Control': 'no-store',
    });
  }

  private page(url: string, place?: Place, language?: string): Page {
    const { mount, offers } = this;
    const prefix = place?.prefix ?? '';
    const { alternates = [], links } = place ? this.alternatesOf(place, language) : {};
    const isSettled = language !== undefined;
    return { url, prefix, language, isSettled, vary: [], alternates, links, mount, offers };
  }

  private alternatesOf(place: Place, current?: string): Pick<Page, 'alternates' | 'links'> {
    const { languages, origin } = this.settings;
    const { others } = takeSwitch(place.query);
    const linkTo = (path: string): string => origin + asLink(path + others);
    const switchMark = `${others ? '&' : '?'}${SWITCH_PARAMETER}=`;
    const here = current && linkTo(this.pathIn(current, place));
    const alternates = languages.map(({ value: language }) => {
      const href = linkTo(this.pathIn(language, place));
      // An address that is left alone would not heed the parameter.
      return { language, href, switchHref: (here ?? href) + switchMark + language };
    });
    const byDefault = this.isPage(place) ? linkTo(place.base + (place.rest || '/')) : undefined;
    return { alternates, links: linksOf(alternates, byDefault) };
  }

  private pathIn(language: string, place: Place): string {
    const { base, rest } = place;
    return this.isBare(language, place) ? base + (rest || '/') : `${base}/${language}${rest}`;
  }

  /** Whether the place has no prefix in this language. */
  private isBare(language: string, place: Place): boolean {
    return (
      this.settings.prefix === 'except-default' && language === this.first && this.isPage(place)
    );
  }

  /** Without a prefix, these would be a file, another language's page, or another site. */
  private isPage({ rest }: Place): boolean {
    const segment = decode(firstSegment(rest));
    return !isFile(rest) && !rest.startsWith('//') && this.languageNamed(segment) === undefined;
  }

  private languageNamed(name = ''): string | undefined {
    return this.names.get(normalLanguageName(name));
  }

  /** By the cookie, then Accept-Language, then the first language. */
  negotiate({ headers, outer }: PathFacts): {
    language: string;
    vary: readonly string[];
    isRemembered: boolean;
  } {
    const plan = outer ? (this.plansUnder.get(outer) ?? this.compile(outer.settings)) : this.plan;
    if (outer) this.plansUnder.set(outer, plan);
    const result = plan.decide(headers, {});
    const choice = result.ok ? result : undefined;
    const isRemembered = choice?.matches.language?.via === 'override';
    return { language: choice?.language ?? this.first, vary: result.vary, isRemembered };
  }

  /** Decides on the language alone, whatever else the mounts around it offer. */
  private compile(outer: Settings): Plan {
    const { languages, cookie, languageMatching = outer.languageMatching } = this.settings;
    const { tieBreak, maxHeaderLength, fallback, ignore, vary } = outer;
    const inherited = { languageMatching, tieBreak, maxHeaderLength, fallback, ignore, vary };
    const override = cookie ? { language: { cookie: cookie.name } } : {};
    return new Plan({ languages, override }, new Plan(inherited as Settings));
  }
}

function settledLanguageOf(request: object): string | undefined {
  const page = pageOf(request);
  return page?.isSettled ? page.language : undefined;
}

const redirect = (status: Redirect['status'], target: string, headers = {}): Redirect => ({
  status,
  headers: { Location: asLocation(target), ...headers },
});
