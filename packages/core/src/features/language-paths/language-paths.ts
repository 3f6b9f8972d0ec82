// From a request's facts to its answer: a redirect, or the page that the routes are to make.
import { asError } from '../../response/problem.js';
import { Addresses, type Address } from './addresses.js';
import { Chooser, type Chosen } from './chooser.js';
import { Translations, whenKnown } from './existing.js';
import {
  headerOf,
  isPrefetch,
  isRead,
  isUpgrade,
  PREFETCH_HEADERS,
  type PathFacts,
} from './facts.js';
import { readPathOptions, type PathSettings } from './options.js';
import { pageOf, type Page } from './page.js';
import { SitePage } from './site-page.js';
import { asLocation, isFile, takeSwitch } from './target.js';

export interface Redirect {
  readonly status: 301 | 302;
  readonly headers: Readonly<Record<string, string>>;
}

export type PathAnswer = Redirect | Page;

/** The options of an adapter's `languagePaths()`. A mistake in them throws here. */
export class LanguagePaths {
  readonly addresses: Addresses;
  readonly translations: Translations;
  /** What the adapter mounts with its `negotiation()`. */
  readonly offers: object;
  /** The language's override among those options. */
  readonly sources: { path: typeof settledLanguageOf; cookie: string | undefined };
  private readonly settings: PathSettings;
  private readonly chooser: Chooser;

  /** `routerBase` is the path of a router that leaves it in the URL. */
  constructor(
    options: unknown,
    readonly mount?: unknown,
    routerBase = '',
  ) {
    const settings = (this.settings = readPathOptions(options));
    const { cookie, languageMatching } = settings;
    const languages = settings.languages.map(({ value, quality, explicit, aliases }) => {
      return { value, quality, explicit, aliases };
    });
    this.chooser = new Chooser(settings);
    this.addresses = new Addresses(settings, this.chooser, routerBase + settings.base);
    this.translations = new Translations(settings.exists);
    this.sources = { path: settledLanguageOf, cookie: cookie ? cookie.name : undefined };
    this.offers = { languages, languageMatching, override: { language: this.sources } };
  }

  /** Gives a promise only if `exists` does. */
  answer(facts: PathFacts): PathAnswer | Promise<PathAnswer> {
    const found = this.addresses.find(facts);
    if (found === undefined) return this.leaveAlone(facts);
    const fail = (thrown: unknown): Page => this.answerInPlace(facts, found, asError(thrown));
    try {
      const answer = whenKnown(this.translations.of(found), (each) => this.answerAt(facts, each));
      return answer instanceof Promise ? answer.catch(fail) : answer;
    } catch (thrown) {
      return fail(thrown);
    }
  }

  leaveAlone(facts: PathFacts): Page {
    return new SitePage(this, facts);
  }

  private answerAt(facts: PathFacts, address: Address): PathAnswer | Promise<PathAnswer> {
    if (address.named === undefined && !address.isKnown && isFile(address.slug)) {
      return new SitePage(this, facts, address);
    }
    if (!isRead(facts) || isUpgrade(facts)) return this.answerInPlace(facts, address);
    const near = this.addresses.nearestTo(address);
    const meant = near ? this.translations.of(near) : address;
    return whenKnown(meant, (each) => this.answerVisit(facts, each));
  }

  /** For a request that cannot follow a redirect, or that has failed. */
  private answerInPlace(facts: PathFacts, address: Address, failure?: Error): Page {
    const { named, languages } = address;
    const { language, vary } = named
      ? { language: named, vary: [] }
      : this.destinationOf(facts, address);
    // Otherwise the mount comes to the same language, and can tell how, or refuse.
    const isSettled =
      named !== undefined ||
      languages !== this.chooser.all ||
      this.addresses.isBare(language, address);
    // A route may answer a handshake with a page, which a cache must not give to others.
    const all = isRead(facts) && !failure ? [...vary, 'Upgrade'] : vary;
    return new SitePage(this, facts, address, { language, vary: all, isSettled, failure });
  }

  private answerVisit(facts: PathFacts, address: Address): PathAnswer {
    const { addresses } = this;
    const { named, prefix, query } = address;
    const { asked, others } = takeSwitch(query, this.settings.query);
    const picked = addresses.languageNamed(asked);
    if (picked) return this.switchTo(picked, facts, { ...address, query: others });

    if (named === undefined) {
      const { language, vary } = this.destinationOf(facts, address);
      return addresses.isBare(language, address) && addresses.hasSlugOf(language, address)
        ? new SitePage(this, facts, address, { language, vary, isSettled: true })
        : redirect(302, addresses.pathIn(language, address) + query, vary);
    }

    const language = this.chooser.standInFor(named, address.languages);
    const prefixed = addresses.prefixedPathIn(language, address) + query;
    const isThere = prefix === `/${language}` && addresses.hasSlugOf(language, address);
    // The others are not permanent, since a translation or a nearer offer may be added.
    if (!isThere && addresses.languageNamed(prefix.slice(1)) === language)
      return redirect(301, prefixed);

    const bare = addresses.isBare(language, address)
      ? this.destinationOf(facts, address)
      : undefined;
    const vary = bare?.vary ?? [];
    // A browser would remember a 301, and loop if `prefix` became 'always'.
    if (bare?.language === language)
      return redirect(302, addresses.pathIn(language, address) + query, vary);
    return isThere
      ? new SitePage(this, facts, address, { language, vary, isSettled: true })
      : redirect(302, prefixed, vary);
  }

  /** The language that a GET without a prefix ends in. */
  private destinationOf(facts: PathFacts, address: Address): Chosen {
    const { first } = this.addresses;
    const { languages } = address;
    const isBare = languages[0] === first && this.addresses.isBare(first, address);
    // With no cookie to remember the menu's choice, a redirect would undo it.
    if (isBare && !this.settings.cookie) return { language: first, vary: [] };

    const chosen = this.chooser.forVisitor(facts.headers, facts.outer, languages);
    if (!isBare || chosen.vary.length === 0) return chosen;
    // So it would in a browser that refuses cookies. Such a visitor comes by a link of the site's own.
    const isOwnLink = headerOf(facts, 'Sec-Fetch-Site') === 'same-origin';
    return {
      language: isOwnLink && !chosen.isFromCookie ? first : chosen.language,
      vary: [...chosen.vary, 'Sec-Fetch-Site'],
    };
  }

  private switchTo(picked: string, facts: PathFacts, address: Address): Redirect {
    const { addresses } = this;
    const { cookie } = this.settings;
    const language = this.chooser.standInFor(picked, address.languages);
    const target = addresses.pathIn(language, address) + address.query;
    if (!cookie) return redirect(302, target);
    const fields = { 'Cache-Control': 'no-store' };
    if (isPrefetch(facts)) {
      // Without the new cookie, only a prefix is sure to lead to that language.
      const prefixed = addresses.prefixedPathIn(language, address) + address.query;
      return redirect(302, prefixed, PREFETCH_HEADERS, fields);
    }
    const setCookie = `${cookie.name}=${picked}; ${cookie.attributes}`;
    return redirect(302, target, PREFETCH_HEADERS, { 'Set-Cookie': setCookie, ...fields });
  }
}

function settledLanguageOf(request: object): string | undefined {
  const page = pageOf(request);
  return page?.isSettled ? page.language : undefined;
}

const redirect = (
  status: Redirect['status'],
  target: string,
  vary: readonly string[] = [],
  fields = {},
): Redirect => ({
  status,
  headers: {
    Location: asLocation(target),
    ...(vary.length > 0 && { Vary: vary.join(', ') }),
    ...fields,
  },
});
