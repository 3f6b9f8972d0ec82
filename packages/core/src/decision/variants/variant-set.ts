import type { Dimension } from '../../matching/matcher.js';
import { ENCODING, IDENTITY } from '../../matching/token/encoding.js';
import { TYPE } from '../../matching/type/dimension.js';
import { mistake } from '../../options/mistakes.js';
import { readOffer, type OfferSpec } from '../../options/offer.js';
import type { Settings, VariantSpec } from '../../options/settings.js';
import { DIMENSIONS } from '../headers/dimensions.js';
import { HeaderPlan, type AssessedHeader, type Winner } from '../headers/header-plan.js';
import type { AvailableVariant, RefusalDraft } from '../results/result.js';
import { Elimination, type CompiledVariant, type Trace } from './elimination.js';

export interface ChosenVariant {
  readonly ok: true;
  readonly spec: VariantSpec;
  /** By the index of a dimension. */
  readonly winners: (Winner | undefined)[];
}

/** Each variant's offer on one header. Equal offers become one object. */
function offersOn(dimension: Dimension, specs: readonly VariantSpec[]): (OfferSpec | undefined)[] {
  const given = specs.map((spec) => spec[dimension.name]);
  if (given.every((offer) => offer === undefined)) return given;
  if (dimension === TYPE && given.includes(undefined)) {
    throw mistake(`variants[${given.indexOf(undefined)}] has no type. Give one to all or to none.`);
  }
  const implied = dimension === ENCODING ? readOffer(IDENTITY, 'variants') : undefined;
  const distinct = new Map<unknown, OfferSpec>();
  return given.map((own) => {
    const offer = own ?? implied;
    if (offer === undefined) return undefined;
    const hasRules = offer.parameters ?? offer.defaults;
    const identity = hasRules ? offer : JSON.stringify({ ...offer, place: undefined });
    if (!distinct.has(identity)) distinct.set(identity, offer);
    return distinct.get(identity);
  });
}

/** The representations that exist, compiled. */
export class VariantSet {
  readonly headers: HeaderPlan[] = [];
  readonly available: readonly AvailableVariant[];
  private readonly variants: readonly CompiledVariant[];

  constructor(
    readonly specs: readonly VariantSpec[],
    settings: Settings,
  ) {
    this.variants = specs.map((spec) => ({ spec, offers: [] }));
    for (const dimension of DIMENSIONS) {
      const byVariant = offersOn(dimension, specs);
      const offers = [...new Set(byVariant)].filter((offer) => offer !== undefined);
      if (offers.length === 0) continue;
      const header = new HeaderPlan(dimension, offers, settings, byVariant.includes(undefined));
      const bySpec = new Map(header.offers.map((offer) => [offer.spec, offer]));
      this.variants.forEach((variant, index) => {
        variant.offers[dimension.index] = byVariant[index] && bySpec.get(byVariant[index]);
      });
      this.headers.push(header);
    }
    if (this.headers.length === 0) {
      throw mistake(
        'variants name no type, language, encoding or charset. Add what tells them apart.',
      );
    }
    if (specs.every(({ quality }) => quality === 0)) {
      throw mistake('variants all have quality 0, so none can be chosen. Raise one.');
    }
    linkOriginals(this.variants);
    this.available = Object.freeze(this.variants.map(describe));
  }

  /** `assessed` has each of `headers`, and may have others. */
  choose(assessed: readonly AssessedHeader[], trace?: Trace): ChosenVariant | RefusalDraft {
    const own = assessed.filter(({ plan }) => this.headers.includes(plan));
    const elimination = new Elimination(this.variants, own, trace);
    const refusing = elimination.dropUnacceptable();
    if (refusing) return { ...refusing.notAcceptable(own), variants: this.available };

    const variant = elimination.keepBest();
    const winners = DIMENSIONS.map((dimension) => {
      const offer = variant.offers[dimension.index];
      return offer && { offer, assessment: elimination.assessmentOf(variant, dimension) };
    });
    return { ok: true, spec: variant.spec, winners };
  }
}

function linkOriginals(variants: readonly CompiledVariant[]): void {
  const contentOf = ({ offers }: CompiledVariant): string =>
    offers.map((offer, index) => (index === ENCODING.index ? '' : offer?.label)).join('\n');
  const isCompressed = ({ offers }: CompiledVariant): boolean =>
    (offers[ENCODING.index]?.label.toLowerCase() ?? IDENTITY) !== IDENTITY;
  const plain = variants.filter((each) => !isCompressed(each) && each.spec.quality > 0);
  const byContent = new Map(plain.map((each) => [contentOf(each), each]));
  for (const each of variants.filter(isCompressed)) each.original = byContent.get(contentOf(each));
}

function describe({ spec, offers }: CompiledVariant): AvailableVariant {
  const labels = DIMENSIONS.map(({ name, index }) => [name, offers[index]?.label]);
  const given = [...labels, ['href', spec.href]].filter(([, value]) => value !== undefined);
  return Object.freeze(Object.fromEntries(given) as AvailableVariant);
}
