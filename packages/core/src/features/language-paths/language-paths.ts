// From a request's facts to its answer: a redirect, or the page that the routes are to make.
import { Plan, readHeader, type RequestHeaders, type Settings } from '../../decision/index.js';
import { Addresses, type Address, type Target } from './addresses.js';
import { readPathOptions, type PathSettings } from './options.js';
import { pageOf, type Page } from './page.js';
import { asLocation, isFile, takeSwitch } from './target.js';

export interface PathFacts extends Target {
  readonly method: string | undefined;
  readonly headers: RequestHeaders;
  /** That of the mounts around, whose way of matching languages is kept. */
  readonly outer?: Plan | undefined;
}

export interface Redirect {
  readonly status: 301 | 302;
  readonly headers: Readonly<Record<string, string>>;
}

interface Negotiated {
  readonly language: string;
  readonly vary: readonly string[];
  readonly isFromCookie: boolean;
}

/** The options of an adapter's `languagePaths()`. A mistake in them throws here. */
export class LanguagePaths {
  readonly addresses: Addresses;
  /** What the adapter mounts with its `negotiation()`. */
  readonly offers: object;
  /** The language's override among those options. */
  readonly sources: { path: typeof settledLanguageOf; cookie: string | undefined };
  private readonly settings: PathSettings;
  private readonly plan: Plan;
  private readonly plansUnder = new WeakMap<Plan, Plan>();

  /** `routerBase` is the path of a router that leaves it in the URL. */
  constructor(
    options: unknown,
    private readonly mount?: unknown,
    routerBase = '',
  ) {
    const settings = (this.settings = readPathOptions(options));
    const { cookie, languageMatching } = settings;
    const languages = settings.languages.map(({ value, quality, explicit, aliases }) => {
      return { value, quality, explicit, aliases };
    });
    this.plan = this.compile({});
    this.addresses = new Addresses(settings, routerBase + settings.base);
    this.sources = { path: settledLanguageOf, cookie: cookie ? cookie.name : undefined };
    this.offers = { languages, languageMatching, override: { language: this.sources } };
  }

  answer(facts: PathFacts): Redirect | Page {
    const { addresses } = this;
    const address = addresses.find(facts);
    if (address === undefined) return this.leaveAlone(facts.url);
    const { base, prefix, named, rest, query } = address;
    if (named === undefined && isFile(rest)) return this.pageAt(address, undefined);

    if (!isRead(facts)) {
      return named ? this.pageAt(address, named) : this.answerUnprefixed(facts, address);
    }
    const { asked, others } = takeSwitch(query);
    const picked = addresses.languageNamed(asked);
    if (picked) return this.switchTo(picked, addresses.pathIn(picked, address) + others);
    if (named === undefined) return this.answerUnprefixed(facts, address);
    if (prefix !== `/${named}`) return redirect(301, `${base}/${named}${rest}${query}`);
    if (!addresses.isBare(named, address)) return this.pageAt(address, named);
    // Not permanent: a browser would remember it, and loop if `prefix` became 'always'.
    return redirect(302, addresses.pathIn(named, address) + query);
  }

  leaveAlone(url: string): Page {
    const { mount, offers } = this;
    return { url, prefix: '', isSettled: false, vary: [], alternates: [], mount, offers };
  }

  /** By the cookie, then Accept-Language, then the first language. */
  negotiate({ headers, outer }: PathFacts): Negotiated {
    const plan = outer ? (this.plansUnder.get(outer) ?? this.compile(outer.settings)) : this.plan;
    if (outer) this.plansUnder.set(outer, plan);
    const result = plan.decide(headers, {});
    const choice = result.ok ? result : undefined;
    const isFromCookie = choice?.matches.language?.via === 'override';
    return { language: choice?.language ?? this.addresses.first, vary: result.vary, isFromCookie };
  }

  /** The language that a GET without a prefix ends in. */
  private destinationOf(facts: PathFacts, address: Address): Omit<Negotiated, 'isFromCookie'> {
    const { first } = this.addresses;
    if (!this.addresses.isBare(first, address)) return this.negotiate(facts);
    // With no cookie to remember the menu's choice, a redirect would undo it.
    if (!this.settings.cookie) return { language: first, vary: [] };

    const { language, isFromCookie, vary } = this.negotiate(facts);
    // So it would in a browser that refuses cookies. Such a visitor comes by a link of the site's own.
    const isOwnLink =
      readHeader(facts.headers, 'sec-fetch-site', 'Sec-Fetch-Site') === 'same-origin';
    return {
      language: isOwnLink && !isFromCookie ? first : language,
      vary: vary.length > 0 ? [...vary, 'Sec-Fetch-Site'] : vary,
    };
  }

  private answerUnprefixed(facts: PathFacts, address: Address): Redirect | Page {
    const { addresses } = this;
    const { language, vary } = this.destinationOf(facts, address);
    if (addresses.isBare(language, address)) return { ...this.pageAt(address, language), vary };
    if (!isRead(facts)) return { ...this.pageAt(address, language), isSettled: false, vary };
    const target = addresses.pathIn(language, address) + address.query;
    return redirect(302, target, vary.length > 0 ? { Vary: vary.join(', ') } : {});
  }

  private switchTo(language: string, target: string): Redirect {
    const { cookie } = this.settings;
    if (!cookie) return redirect(302, target);
    return redirect(302, target, {
      'Set-Cookie': `${cookie.name}=${language}; ${cookie.attributes}`,
      'Cache-Control': 'no-store',
    });
  }

  private pageAt(address: Address, language: string | undefined): Page {
    const { mount, offers } = this;
    const { routedUrl: url, prefix } = address;
    const { alternates, links } = this.addresses.alternatesOf(address, language);
    const isSettled = language !== undefined;
    return { url, prefix, language, isSettled, vary: [], alternates, links, mount, offers };
  }

  /** Decides on the language alone, whatever else the mounts around it offer. */
  private compile(outer: Settings): Plan {
    const { languages, cookie, languageMatching = outer.languageMatching } = this.settings;
    const { tieBreak, maxHeaderLength, fallback, ignore, vary } = outer;
    const inherited = { languageMatching, tieBreak, maxHeaderLength, fallback, ignore, vary };
    const override = cookie ? { language: { cookie: cookie.name } } : {};
    return new Plan({ languages, override }, new Plan(inherited));
  }
}

/** Only these are redirected. */
const isRead = ({ method }: PathFacts): boolean => method === 'GET' || method === 'HEAD';

function settledLanguageOf(request: object): string | undefined {
  const page = pageOf(request);
  return page?.isSettled ? page.language : undefined;
}

const redirect = (status: Redirect['status'], target: string, headers = {}): Redirect => ({
  status,
  headers: { Location: asLocation(target), ...headers },
});
