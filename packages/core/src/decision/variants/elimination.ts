// Choosing a variant by elimination, as Apache's mod_negotiation does.
import { LANGUAGE } from '../../matching/language/dimension.js';
import type { Dimension } from '../../matching/matcher.js';
import { compare, Criterion, scoreOf, type Assessment } from '../../matching/ranking.js';
import { CHARSET } from '../../matching/token/charset.js';
import { ENCODING } from '../../matching/token/encoding.js';
import { TYPE } from '../../matching/type/dimension.js';
import type { VariantSpec } from '../../options/settings.js';
import type { AssessedHeader, CompiledOffer, HeaderPlan } from '../header-plan.js';

export interface CompiledVariant {
  readonly spec: VariantSpec;
  /** By the index of a dimension. Undefined where the variant is neutral. */
  readonly offers: (CompiledOffer | undefined)[];
}

/** Hears of each variant that drops out, and why. */
export type Trace = (variant: VariantSpec, reason: string) => void;

const isUnspecific = ({ via }: Assessment): boolean => via === 'absent' || via === 'wildcard';

export class Elimination {
  /** By the index of a dimension. A header that fell back has no more say, and is taken out. */
  private readonly heeded: (AssessedHeader | undefined)[] = [];

  constructor(
    private left: readonly CompiledVariant[],
    private readonly headers: readonly AssessedHeader[],
    private readonly trace: Trace | undefined,
  ) {
    for (const header of headers) this.heeded[header.plan.dimension.index] = header;
  }

  /** Undefined where the variant is neutral, or the header has no say. */
  assessmentOf({ offers }: CompiledVariant, { index }: Dimension): Assessment | undefined {
    const offer = offers[index];
    return offer && this.heeded[index]?.assessments[offer.order];
  }

  /** Gives the header that leaves nothing, if one does. */
  dropUnacceptable(): HeaderPlan | undefined {
    this.keep(({ spec }) => spec.quality > 0, 'its quality is 0');
    // Headers that can refuse go first, so that one that can give way never causes a 406.
    for (const fallsBack of [false, true]) {
      for (const header of this.headers) {
        if (header.plan.fallsBack === fallsBack && !this.keepAcceptable(header)) return header.plan;
      }
    }
    return undefined;
  }

  /** Narrows the acceptable variants down to one. */
  keepBest(): CompiledVariant {
    this.keepHighest(
      (variant) => scoreOf(this.assessmentOf(variant, TYPE)?.score ?? 1, variant.spec.quality),
      'a lower type weight × quality',
    );
    if (this.heeded[TYPE.index]?.plan.ranker.tieBreak === 'client') {
      this.keepHighest(
        (variant) => Number(this.assessmentOf(variant, TYPE)?.via === 'named'),
        'its type is matched only by a wildcard',
      );
    }
    this.keepBestOn(LANGUAGE, 'a less wanted language');
    this.keepFirstLanguage();
    this.keepBestOn(CHARSET, 'a less wanted charset');
    this.keepBestOn(ENCODING, 'a less wanted encoding');
    this.keepBestOn(TYPE, 'a less wanted type');

    const [first] = this.left as [CompiledVariant];
    this.keep((variant) => variant === first, "later in the server's order");
    return first;
  }

  private keepAcceptable({ plan, assessments }: AssessedHeader): boolean {
    const { dimension } = plan;
    const { name, index } = dimension;
    const reason = `its ${name} is not acceptable`;
    const isAcceptable = (variant: CompiledVariant): boolean =>
      (this.assessmentOf(variant, dimension)?.score ?? 1) > 0;
    if (this.left.some(isAcceptable)) return this.keep(isAcceptable, reason);

    this.heeded[index] = undefined;
    const offersLeft = this.left.flatMap(({ offers }) => offers[index] ?? []);
    const fallbacks = new Set<unknown>(plan.fallbacksAmong(offersLeft, assessments));
    return this.keep(({ offers }) => fallbacks.has(offers[index]), reason);
  }

  private keepBestOn(dimension: Dimension, reason: string): void {
    const tieBreak = this.heeded[dimension.index]?.plan.ranker.tieBreak;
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
    this.keep((variant) => {
      const own = this.assessmentOf(variant, dimension);
      // A neutral variant suits anyone, but less well than one that was asked for.
      if (own === undefined) return isUnspecific(leader);
      const decidedBy = Math.abs(rank(own, leader));
      return decidedBy === Criterion.none || decidedBy === Criterion.order;
    }, reason);
  }

  /** Which language a client gets must not depend on which files happen to be compressed. */
  private keepFirstLanguage(): void {
    const first = this.left[0]?.offers[LANGUAGE.index];
    this.keep(
      ({ offers }) => offers[LANGUAGE.index] === first,
      "its language is later in the server's order",
    );
  }

  private keepHighest(valueOf: (variant: CompiledVariant) => number, reason: string): void {
    if (this.left.length === 1) return;
    const highest = this.left.reduce((top, variant) => Math.max(top, valueOf(variant)), 0);
    this.keep((variant) => valueOf(variant) === highest, reason);
  }

  /** Tells whether any variant is left. */
  private keep(stays: (variant: CompiledVariant) => boolean, reason: string): boolean {
    if (this.trace) for (const each of this.left) if (!stays(each)) this.trace(each.spec, reason);
    this.left = this.left.filter(stays);
    return this.left.length > 0;
  }
}
