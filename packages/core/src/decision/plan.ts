import type { Dimension } from '../matching/matcher.js';
import { CHARSET } from '../matching/token/charset.js';
import { ENCODING, IDENTITY } from '../matching/token/encoding.js';
import { TYPE } from '../matching/type/dimension.js';
import { mistake } from '../options/mistakes.js';
import { readOffer, type OfferSpec } from '../options/offer.js';
import type { RequestLine } from '../options/options.js';
import type { Settings, VariantSpec } from '../options/settings.js';
import type { Shorthands } from '../options/shorthands.js';
import { namesCharset, narrowCharsets } from './headers/charset-in-accept.js';
import { ChoicePool } from './results/choice-pool.js';
import { Consumes } from './request/consumes.js';
import { DIMENSIONS } from './headers/dimensions.js';
import { EchoingPool } from './results/echo.js';
import {
  HeaderPlan,
  type AssessedHeader,
  type CompiledOffer,
  type Input,
  type Winner,
} from './headers/header-plan.js';
import type { RequestHeaders } from './request/request.js';
import { cachingResults, type ResultOf } from './results/result-cache.js';
import type { Choice, Refusal, RefusalDraft } from './results/result.js';
import { VariantSet } from './variants/variant-set.js';

/** What results share as long as they vary on the same headers. */
interface Outcomes {
  readonly vary: readonly string[];
  readonly choices: ChoicePool | EchoingPool;
}

/** Options compiled into the steps of a decision. */
export class Plan {
  /** The given options over the inherited ones. */
  readonly settings: Settings;
  readonly variants: VariantSet | undefined;
  /** The headers that are negotiated each on its own, from a list of offers. */
  readonly #lists: readonly HeaderPlan[];
  /** Those of the variants, then those of the lists. */
  readonly headers: readonly HeaderPlan[];
  /** For each dimension by index, the header that has the last word on it. */
  readonly deciding: readonly (HeaderPlan | undefined)[];
  /** A list here replaces part of an inherited variant, which so no longer names the result. */
  readonly #splitsVariant: boolean;
  readonly consumes: Consumes | undefined;
  readonly #shorthands: readonly Shorthands[];
  readonly #outcomes: Outcomes;
  /** For requests whose path settles some headers, by the places of those headers. */
  readonly #settledOutcomes: Map<string, Outcomes> | undefined;
  readonly #hasOverride: boolean;
  readonly #cachedResultOf: ResultOf<Choice | Refusal>;

  /** A header that `given` does not offer on keeps the plan of `outer`, and so its result. */
  constructor(given: Settings, outer?: Plan) {
    const settings = (this.settings = inherit(outer?.settings, given));
    const { variants, lists } = compileOffers(given, settings);
    const kept = (outer ? outer.#lists : []).filter(
      (each) => !covers(variants?.headers ?? lists, each),
    );
    this.#lists = [...kept, ...lists].sort((a, b) => a.dimension.index - b.dimension.index);
    this.variants = variants ?? outer?.variants;
    this.consumes = given.consumes && new Consumes(given.consumes, settings.registry);

    const ofVariants = this.variants?.headers ?? [];
    const listsFirst = [...this.#lists, ...ofVariants];
    this.headers = [...ofVariants, ...this.#lists];
    this.deciding = DIMENSIONS.map((each) =>
      listsFirst.find(({ dimension }) => dimension === each),
    );
    this.#splitsVariant = ofVariants.some((each) => covers(this.#lists, each));
    this.#shorthands = [...this.headers.map(({ ranker }) => ranker.matcher), this.consumes].flatMap(
      (user) => (user?.shorthands?.isInUse ? [user.shorthands] : []),
    );
    this.#outcomes = this.#outcomesWith([]);
    const readsPath = this.headers.some(({ override }) => override?.sources.path);
    this.#settledOutcomes = readsPath ? new Map() : undefined;
    this.#hasOverride = this.headers.some(({ override }) => override);
    this.#cachedResultOf = cachingResults(this.headers, this.#lists, (assessed) =>
      this.#resultOf(assessed),
    );
  }

  get hasOffers(): boolean {
    return this.headers.length > 0;
  }

  get types(): readonly CompiledOffer[] {
    return this.deciding[TYPE.index]?.offers ?? [];
  }

  get charsets(): readonly CompiledOffer[] {
    return this.deciding[CHARSET.index]?.offers ?? [];
  }

  get variantSpecs(): readonly VariantSpec[] | undefined {
    return this.variants?.specs;
  }

  /** Whether the variants have the last word on the type, and no list. */
  get variantsDecideType(): boolean {
    return this.variants?.headers.some((each) => each === this.deciding[TYPE.index]) ?? false;
  }

  /** Whether a shorthand that it was compiled with means something else by now. */
  isStale(): boolean {
    for (const shorthands of this.#shorthands) if (shorthands.isStale()) return true;
    return false;
  }

  /**
   * What the request says now, if an override may say otherwise later: a router cuts the URL, or a
   * user logs in. `decide` takes it, and so does a later `explain`.
   */
  inputsOf(headers: RequestHeaders, request: RequestLine): readonly Input[] | undefined {
    return this.#hasOverride
      ? this.headers.map((each) => each.inputOf(headers, request))
      : undefined;
  }

  /** `raw` is the platform's own request, where `request` is a framework's wrapper around it. */
  decide(
    headers: RequestHeaders,
    request: RequestLine,
    raw: object = request,
    inputs?: readonly Input[],
  ): Choice | Refusal {
    const unsupported = this.consumes?.check(headers, raw);
    return unsupported
      ? refusalOf(unsupported, this.#outcomes)
      : this.#cachedResultOf(headers, request, inputs);
  }

  /** Applies what Accept says of charsets. Variants that have both see to that themselves. */
  reconcile(assessed: readonly AssessedHeader[]): readonly AssessedHeader[] {
    const { deciding } = this;
    if (deciding[CHARSET.index] === undefined) return assessed;
    const types = assessed.find(({ plan }) => plan === deciding[TYPE.index]);
    const charsets = assessed.find(({ plan }) => plan === deciding[CHARSET.index]);
    if (!types || !charsets || charsets.isOverridden || !namesCharset(types)) return assessed;

    let winner: Winner | undefined;
    if (this.#lists.includes(types.plan)) {
      winner = types.plan.winnerOf(types.assessments);
    } else if (this.#lists.includes(charsets.plan)) {
      const chosen = this.variants?.choose(assessed);
      winner = chosen?.ok ? chosen.winners[TYPE.index] : undefined;
    }
    const narrowed = winner?.assessment && narrowCharsets(charsets, types, winner.assessment);
    return assessed.map((each) => (each === charsets && narrowed) || each);
  }

  /** The decision itself: a pure function of what the request says on each of `headers`. */
  #resultOf(assessed: readonly (AssessedHeader | RefusalDraft)[]): Choice | Refusal {
    const outcomes = this.#outcomesFor(assessed);
    // A header that cannot be read is the graver fault, so it is reported before any 406.
    for (const each of assessed) if (!each.ok) return refusalOf(each, outcomes);
    const readable = this.reconcile(assessed as AssessedHeader[]);

    const chosen = this.variants?.choose(readable);
    if (chosen?.ok === false) return refusalOf(chosen, outcomes);
    const winners = chosen?.winners ?? [undefined, undefined, undefined, undefined];
    for (const { plan, assessments } of readable) {
      if (chosen && !this.#lists.includes(plan)) continue;
      const winner = plan.winnerOf(assessments);
      if (winner === undefined) return refusalOf(plan.notAcceptable(readable), outcomes);
      winners[plan.dimension.index] = winner;
    }
    return outcomes.choices.get(winners, this.#splitsVariant ? undefined : chosen?.spec.source);
  }

  #outcomesFor(assessed: readonly (AssessedHeader | RefusalDraft)[]): Outcomes {
    const known = this.#settledOutcomes;
    if (known === undefined) return this.#outcomes;
    const settled = assessed.flatMap((each) => (each.ok && each.isSettledByUrl ? each.plan : []));
    if (settled.length === 0) return this.#outcomes;
    const places = settled.map((each) => this.headers.indexOf(each)).join();
    const outcomes = known.get(places) ?? this.#outcomesWith(settled);
    known.set(places, outcomes);
    return outcomes;
  }

  #outcomesWith(settled: readonly HeaderPlan[]): Outcomes {
    const { deciding } = this;
    const names = [...this.#lists, ...(this.variants?.headers ?? [])].flatMap((each) =>
      settled.includes(each) ? (each.override?.sources.vary ?? []) : each.vary,
    );
    // Even where the type is certain, Accept can choose the charset.
    const hasChoice = this.charsets.length > 1 || this.charsets[0]?.spec.explicit;
    if (hasChoice && deciding[TYPE.index]?.isIgnored === false) names.push(TYPE.header);
    const vary = Object.freeze(this.settings.vary === false ? [] : distinct(names));
    const offerCounts = deciding.map((each) => each?.offers.length ?? 0);
    const newPool = (): ChoicePool => new ChoicePool(offerCounts, vary);
    const echoes = this.types.some(({ spec }) => spec.echo);
    return { vary, choices: echoes ? new EchoingPool(this.types, newPool) : newPool() };
  }
}

const refusalOf = (draft: RefusalDraft, { vary }: Outcomes): Refusal =>
  Object.freeze({ ...draft, vary });

/** An `override` replaces the inherited one, but that of `languagePaths` joins those around it. */
function inherit(outer: Settings | undefined, given: Settings): Settings {
  const settings = { ...outer, ...given };
  if (!outer?.override || !given.override) return settings;
  const [own, inherited] = [given.override.language, outer.override.language];
  if (typeof own?.path === 'function') settings.override = { ...outer.override, language: own };
  else if (typeof inherited?.path === 'function') {
    settings.override = { language: inherited, ...given.override };
  }
  return settings;
}

/** What `given` itself offers: variants or lists. */
function compileOffers(
  given: Settings,
  settings: Settings,
): { variants: VariantSet | undefined; lists: HeaderPlan[] } {
  const listed = DIMENSIONS.filter(({ name }) => given[`${name}s`] !== undefined);
  if (given.variants && listed[0]) {
    throw mistake(`variants cannot be given with ${listed[0].name}s. Put those into the variants.`);
  }
  const variants = given.variants && new VariantSet(given.variants, settings);
  const lists = listed.map((each) => new HeaderPlan(each, listOn(each, given), settings));
  for (const header of variants?.headers ?? lists) header.checkNamedOffers(given);
  return { variants, lists };
}

function listOn(dimension: Dimension, given: Settings): readonly OfferSpec[] {
  const offers = given[`${dimension.name}s`] ?? [];
  const lacksIdentity =
    dimension === ENCODING && !offers.some(({ value }) => value.toLowerCase() === IDENTITY);
  return lacksIdentity ? [...offers, readOffer(IDENTITY, 'encodings')] : offers;
}

const covers = (headers: readonly HeaderPlan[], other: HeaderPlan): boolean =>
  headers.some(({ dimension }) => dimension === other.dimension);

const distinct = (names: readonly string[]): string[] => [
  ...new Map(names.map((name) => [name.toLowerCase(), name])).values(),
];
