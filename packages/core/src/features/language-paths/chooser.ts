// Which language a visitor or a tag gets, among all on offer or among those that have a page.
import { Plan, type RequestHeaders, type Settings } from '../../decision/index.js';
import { normalLanguageName } from '../../matching/language/names.js';
import { languageOf } from '../../matching/language/tag.js';
import type { PathSettings } from './options.js';

export interface Chosen {
  readonly language: string;
  /** The request headers that could have led to another. */
  readonly vary: readonly string[];
  readonly isFromCookie?: boolean;
}

/** A site has few sets of translations. */
const MAX_PLANS = 256;

/** Only with a script that sites name: `/de-luxe` is no German. */
const TAG = /^[a-z]{2,3}(-(latn|cyrl|han[st]|arab|deva|guru))?(-([a-z]{2}|\d{3}))?$/;

export class Chooser {
  /** The offers, the default first. */
  readonly all: readonly string[];
  readonly #settings: PathSettings;
  readonly #primaries: ReadonlySet<string>;
  /** By the plan of the mounts around, or else by this object, and then by the languages. */
  readonly #plans = new WeakMap<object, Map<string, Plan>>();

  constructor(settings: PathSettings) {
    this.#settings = settings;
    this.all = settings.languages.map(({ value }) => value);
    this.#primaries = new Set(this.all.map((tag) => languageOf(normalLanguageName(tag))));
    // A mistake in the offers throws now.
    this.#planFor(this.all, undefined);
  }

  /** By the cookie, then Accept-Language, then the first. `outer` lends its way of matching. */
  forVisitor(headers: RequestHeaders, outer: Plan | undefined, among = this.all): Chosen {
    const first = among[0] as string;
    if (among.length === 1 && among !== this.all) return { language: first, vary: [] };
    const result = this.#planFor(among, outer).decide(headers, {});
    const choice = result.ok ? result : undefined;
    const isFromCookie = choice?.matches.language?.via === 'override';
    return { language: choice?.language ?? first, vary: result.vary, isFromCookie };
  }

  /** Undefined if none of them serves a reader of `tag`. */
  nearestTo(tag: string, among = this.all): string | undefined {
    const result = this.#planFor(among, undefined).decide({ 'accept-language': tag }, {});
    return result.ok && result.matches.language?.via !== 'fallback' ? result.language : undefined;
  }

  /** The language itself if it is among them, or else the nearest that is, or else the first. */
  standInFor(language: string, among: readonly string[]): string {
    if (among.includes(language)) return language;
    return this.nearestTo(language, among) ?? (among[0] as string);
  }

  /** The offer for a path's segment such as `de-AT` or `pt`. */
  nearestToSegment(segment: string): string | undefined {
    const tag = normalLanguageName(segment);
    return TAG.test(tag) && this.#primaries.has(languageOf(tag)) ? this.nearestTo(tag) : undefined;
  }

  #planFor(among: readonly string[], outer: Plan | undefined): Plan {
    let plans = this.#plans.get(outer ?? this);
    if (plans === undefined || plans.size >= MAX_PLANS) {
      this.#plans.set(outer ?? this, (plans = new Map<string, Plan>()));
    }
    const key = among === this.all ? '' : among.join();
    let plan = plans.get(key);
    if (plan === undefined) plans.set(key, (plan = this.#compile(among, outer?.settings ?? {})));
    return plan;
  }

  /** Decides on the language alone, whatever else the mounts around it offer. */
  #compile(among: readonly string[], outer: Settings): Plan {
    const { cookie, languageMatching = outer.languageMatching } = this.#settings;
    const languages = this.#settings.languages.filter(({ value }) => among.includes(value));
    const { tieBreak, maxHeaderLength, fallback, ignore, vary } = outer;
    const inherited = { languageMatching, tieBreak, maxHeaderLength, fallback, ignore, vary };
    const override = cookie ? { language: { cookie: cookie.name } } : {};
    return new Plan({ languages, override }, new Plan(inherited));
  }
}
