// Choosing a variant by elimination, as Apache's mod_negotiation does.
import { LANGUAGE } from '../../matching/language/dimension.js';
import type { Dimension } from '../../matching/matcher.js';
import { compare, Criterion, scoreOf, type Assessment } from '../../matching/ranking.js';
import { CHARSET } from '../../matching/token/charset.js';
import { ENCODING } from '../../matching/token/encoding.js';
import { TYPE } from '../../matching/type/dimension.js';
import type { VariantSpec } from '../../options/settings.js';
import { charsetName } from '../../syntax/charset-names.js';
import { charsetIn } from '../headers/charset-pairs.js';
import type { AssessedHeader, CompiledOffer, HeaderPlan } from '../headers/header-plan.js';

export interface CompiledVariant {
  readonly spec: VariantSpec;
  /** By the index of a dimension. Undefined where the variant is neutral. */
  readonly offers: (CompiledOffer | undefined)[];
  /** The variant that this one is a compressed copy of. */
  original?: CompiledVariant | undefined;
}

/** Where a variant drops out. `explain` has the words for each. */
export type Step =
  'off' | 'acceptable' | 'score' | 'named' | 'best' | 'first' | 'charset' | 'quality' | 'order';

/** Hears of each variant that drops out. `dimension` is the name of the one that the step looks at. */
export type Trace = (variant: VariantSpec, step: Step, dimension?: string) => void;

const isUnspecific = ({ via }: Assessment): boolean => via === 'absent' || via === 'wildcard';

function charsetOf({ offers }: CompiledVariant): string | undefined {
  const offer = offers[CHARSET.index];
  return offer && charsetName(offer.label);
}

export class Elimination {
  /** By the index of a dimension. A header that fell back has no more say, and is taken out. */
  readonly #heeded: (AssessedHeader | undefined)[] = [];
  /** Whether Accept judges a variant's type together with its charset. */
  readonly #pairsCharsets: boolean;

  constructor(
    private left: readonly CompiledVariant[],
    private readonly headers: readonly AssessedHeader[],
    private readonly trace: Trace | undefined,
  ) {
    for (const header of headers) this.#heeded[header.plan.dimension.index] = header;
    const charsets = this.#heeded[CHARSET.index];
    this.#pairsCharsets = charsets !== undefined && !charsets.isOverridden;
  }

  /** Undefined where the variant is neutral, or the header has no say. */
  assessmentOf(variant: CompiledVariant, { index }: Dimension): Assessment | undefined {
    const offer = variant.offers[index];
    const header = this.#heeded[index];
    const paired = this.#pairsCharsets ? header?.byCharset?.get(charsetOf(variant)) : undefined;
    return offer && (paired ?? header?.assessments)?.[offer.order];
  }

  /** Gives the header that leaves nothing, if one does. */
  dropUnacceptable(): HeaderPlan | undefined {
    this.#keep(({ spec }) => spec.quality > 0, 'off');
    // Headers that can refuse go first, so that one that can give way never causes a 406.
    for (const fallsBack of [false, true]) {
      for (const header of this.headers) {
        if (header.plan.fallsBack === fallsBack && !this.#keepAcceptable(header))
          return header.plan;
      }
    }
    return undefined;
  }

  /** Narrows the acceptable variants down to one. */
  keepBest(): CompiledVariant {
    // Until the type and language are settled, a compressed copy counts as its original does.
    const acceptable = new Set(this.left);
    const standIn = (variant: CompiledVariant): CompiledVariant =>
      variant.original && acceptable.has(variant.original) ? variant.original : variant;
    const worthOf = (variant: CompiledVariant): number =>
      scoreOf(this.assessmentOf(variant, TYPE)?.score ?? 1, variant.spec.quality);

    this.#keepHighest((variant) => worthOf(standIn(variant)), 'score');
    if (this.#heeded[TYPE.index]?.plan.ranker.tieBreak === 'client') {
      this.#keepHighest(
        (variant) => Number(this.assessmentOf(variant, TYPE)?.via === 'named'),
        'named',
      );
    }
    this.#keepBestOn(LANGUAGE);
    this.#keepFirstOn(LANGUAGE, standIn);
    if (this.#pairsCharsets) this.#keepNamedCharsets();
    this.#keepBestOn(CHARSET);
    this.#keepBestOn(TYPE);
    this.#keepFirstOn(TYPE, standIn);
    this.#keepHighest(worthOf, 'quality');
    this.#keepBestOn(ENCODING);

    const [first] = this.left as [CompiledVariant];
    this.#keep((variant) => variant === first, 'order');
    return first;
  }

  #keepAcceptable({ plan, assessments }: AssessedHeader): boolean {
    const { dimension } = plan;
    const { name, index } = dimension;
    const isAcceptable = (variant: CompiledVariant): boolean =>
      (this.assessmentOf(variant, dimension)?.score ?? 1) > 0;
    if (this.left.some(isAcceptable)) return this.#keep(isAcceptable, 'acceptable', name);

    this.#heeded[index] = undefined;
    const offersLeft = this.left.flatMap(({ offers }) => offers[index] ?? []);
    const fallbacks = new Set<unknown>(plan.fallbacksAmong(offersLeft, assessments));
    return this.#keep(({ offers }) => fallbacks.has(offers[index]), 'acceptable', name);
  }

  #keepBestOn(dimension: Dimension): void {
    const tieBreak = this.#heeded[dimension.index]?.plan.ranker.tieBreak;
    if (tieBreak === undefined || this.left.length === 1) return;
    // Variants that are still here tie on type × quality, which may hide different scores.
    const rank = (a: Assessment, b: Assessment): number =>
      compare(a, dimension === TYPE ? { ...b, score: a.score } : b, tieBreak);
    let leader: Assessment | undefined;
    for (const variant of this.left) {
      const next = this.assessmentOf(variant, dimension);
      if (next && (!leader || rank(next, leader) < 0)) leader = next;
    }
    if (leader === undefined) return;
    this.#keep(
      (variant) => {
        const own = this.assessmentOf(variant, dimension);
        // A neutral variant suits anyone, but less well than one that was asked for.
        if (own === undefined) return isUnspecific(leader);
        const decidedBy = Math.abs(rank(own, leader));
        return decidedBy === Criterion.none || decidedBy === Criterion.order;
      },
      'best',
      dimension.name,
    );
  }

  /** Goes by labels, since variants with equal parameter rules each have an offer of their own. */
  #keepFirstOn(
    { name, index }: Dimension,
    standIn: (variant: CompiledVariant) => CompiledVariant,
  ): void {
    if (this.left.length === 1) return;
    const first = this.left.find((variant) => standIn(variant) === variant) ?? this.left[0];
    this.#keep(({ offers }) => offers[index]?.label === first?.offers[index]?.label, 'first', name);
  }

  /** Of one type, the variants whose charset its range names come before the others. */
  #keepNamedCharsets(): void {
    const isNamed = (variant: CompiledVariant): boolean => {
      const asked = charsetIn(this.assessmentOf(variant, TYPE)?.range);
      return asked !== undefined && asked === charsetOf(variant);
    };
    const typeOf = ({ offers }: CompiledVariant): unknown => offers[TYPE.index]?.label;
    const types = new Set(this.left.filter(isNamed).map(typeOf));
    this.#keep((variant) => isNamed(variant) || !types.has(typeOf(variant)), 'charset');
  }

  #keepHighest(valueOf: (variant: CompiledVariant) => number, step: Step): void {
    if (this.left.length === 1) return;
    const highest = this.left.reduce((top, variant) => Math.max(top, valueOf(variant)), 0);
    this.#keep((variant) => valueOf(variant) === highest, step);
  }

  /** Tells whether any variant is left. */
  #keep(stays: (variant: CompiledVariant) => boolean, step: Step, dimension?: string): boolean {
    if (this.trace)
      for (const each of this.left) if (!stays(each)) this.trace(each.spec, step, dimension);
    this.left = this.left.filter(stays);
    return this.left.length > 0;
  }
}
