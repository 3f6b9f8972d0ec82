import {
  best,
  compare,
  Criterion,
  isRefused,
  lowestScore,
  type Assessment,
} from '../../matching/ranking.js';
import type { VariantSpec } from '../../options/settings.js';
import { IMPLIED, type Entry } from '../../syntax/entry.js';
import { formatParameters, frozenRecord } from '../../syntax/parameters.js';
import { matchOf } from '../results/choice.js';
import type { AssessedHeader, CompiledOffer, Input } from '../headers/header-plan.js';
import type { Plan } from '../plan.js';
import type { RequestHeaders } from '../request/request.js';
import type { Choice, Refusal } from '../results/result.js';
import type { Step } from '../variants/elimination.js';
import type { VariantSet } from '../variants/variant-set.js';
import {
  Report,
  type ExplainedOffer,
  type ExplainedVariant,
  type Explanation,
} from './explanation.js';

/** For each criterion, how the winner and the loser by it are described. */
const REASONS: Readonly<Record<number, readonly [string, string]>> = {
  [Criterion.score]: ['the highest weight × quality', 'a lower weight × quality'],
  [Criterion.lastResort]: ['not just a last resort', 'only a last resort for that language'],
  [Criterion.specificity]: ['the most specific range', 'a less specific range'],
  [Criterion.position]: ["first in the client's order", "later in the client's order"],
  [Criterion.distance]: ['nearest to what the range means', 'further from what the range means'],
  [Criterion.surplus]: ['the least that was not asked for', 'more that was not asked for'],
  [Criterion.order]: ["first in the server's order", "later in the server's order"],
};

function rangeText(range: Entry | undefined): string | undefined {
  if (range === undefined || range.position === IMPLIED) return undefined;
  const parameters = frozenRecord(range.parameters.map(({ name, value }) => [name, value]));
  return range.text + formatParameters(parameters, ';');
}

/** With the name that the options give it, and never the client's value. */
function sourceText({ plan, source }: AssessedHeader): string | undefined {
  if (source === 'query' || source === 'cookie') {
    return `the ${source} "${plan.override?.sources[source] ?? ''}"`;
  }
  return source && (source === 'read' ? "the override's function" : `the ${source}`);
}

function whyUnacceptable(own: Assessment, { spec, type }: CompiledOffer): string {
  // Of charsets, only Accept speaks in media ranges.
  if (!type && own.range?.name.includes('/')) return 'Accept asks for another charset';
  if (isRefused(own)) return 'refused with q=0';
  if (spec.quality === 0) return 'its quality is 0';
  return own.range ? 'explicit, and the client did not name it' : 'no range matches';
}

function explainOffers(assessed: AssessedHeader, result: Choice | Refusal): ExplainedOffer[] {
  const { plan, assessments, source } = assessed;
  const overrider = sourceText(assessed);
  const { tieBreak } = plan.ranker;
  const { name, header } = plan.dimension;
  const leader = best(assessments, tieBreak);
  const runnerUp = best(
    assessments.filter((each) => each !== leader),
    tieBreak,
  );
  const hasValue = ({ spec }: CompiledOffer): boolean => result.ok && spec.value === result[name];
  const leading = leader && plan.offers[leader.order];
  const chosen = leading && hasValue(leading) ? leading : plan.offers.find(hasValue);

  const reasonOf = (own: Assessment, offer: CompiledOffer): string => {
    if (!leader || own.score === 0) {
      const reason = overrider
        ? `${overrider} names ${leader ? 'another' : 'no'} offer`
        : whyUnacceptable(own, offer);
      return offer === chosen ? `the fallback; ${reason}` : reason;
    }
    if (overrider && own.via === 'override') return `named by ${overrider}`;
    if (own !== leader && offer === chosen) return 'it belongs to the best variant';
    if (own !== leader && !own.range) return 'no range covers it, so it ranks last';
    const isLastResort = own.via === 'related' && own.score <= lowestScore(1);
    if (isLastResort && own !== leader) return 'only a last resort';
    if (isLastResort && offer === chosen)
      return 'a last resort, since no named language is offered';
    if (own !== leader) return REASONS[compare(own, leader, tieBreak)]?.[1] ?? '';
    if (offer !== chosen) return result.ok ? 'no better variant has it' : 'the request is refused';
    if (!runnerUp) return 'the only acceptable offer';
    return REASONS[compare(runnerUp, own, tieBreak)]?.[0] ?? '';
  };

  return plan.offers.flatMap((offer) => {
    const own = assessments[offer.order];
    if (own === undefined) return [];
    const isMatched = own.range !== undefined || own.via === 'override';
    const otherwise = own.score > 0 ? 'acceptable' : 'unacceptable';
    const unmatchedVia = offer === chosen ? 'fallback' : undefined;
    const parameter = own.mismatch?.parameter;
    const missed = parameter ? `; the parameter "${parameter}" keeps a range from matching` : '';
    return Object.freeze({
      header,
      offer: offer.spec.value,
      range: rangeText(own.range),
      weight: isMatched ? matchOf(own).quality : 0,
      quality: offer.spec.quality,
      via: own.score > 0 ? own.via : (unmatchedVia ?? (isMatched ? own.via : undefined)),
      ...(source && { source }),
      ...(parameter && { parameter }),
      outcome: offer === chosen ? 'chosen' : otherwise,
      reason: reasonOf(own, offer) + missed,
    });
  });
}

const whyDropped = (step: Step, dimension = ''): string =>
  ({
    off: 'its quality is 0',
    acceptable: `its ${dimension} is not acceptable`,
    score: 'a lower type weight × quality',
    named: 'its type is matched only by a wildcard',
    best: `a less wanted ${dimension}`,
    first: `its ${dimension} is later in the server's order`,
    charset: 'Accept asks for another charset',
    quality: 'a lower quality',
    order: "later in the server's order",
  })[step];

function explainVariants(
  variants: VariantSet,
  assessed: readonly AssessedHeader[],
  result: Choice | Refusal,
): ExplainedVariant[] {
  const reasons = new Map<VariantSpec, string>();
  const areReadable = variants.headers.every((own) => assessed.some(({ plan }) => plan === own));
  if (areReadable) {
    variants.choose(assessed, (spec, step, dimension) =>
      reasons.set(spec, whyDropped(step, dimension)),
    );
  }
  return variants.specs.map((spec, index) =>
    Object.freeze({
      variant: variants.available[index] ?? {},
      chosen: result.ok && !reasons.has(spec),
      reason: reasons.get(spec) ?? (result.ok ? 'chosen' : 'the request is refused'),
    }),
  );
}

/** A decision that was made, with what is needed to explain it later. */
export interface Decision {
  readonly plan: Plan;
  /** As `plan.inputsOf` gave them. */
  readonly inputs: readonly Input[] | undefined;
  readonly result: Choice | Refusal;
}

export function explain({ plan, inputs, result }: Decision, headers: RequestHeaders): Explanation {
  const readable = plan.headers
    .map((header, index) => header.assess(inputs?.[index] ?? header.textOf(headers)))
    .filter((each) => each.ok);
  const assessed = plan.reconcile(readable);
  const offers = plan.deciding
    .flatMap((header) => assessed.filter((each) => each.plan === header))
    .flatMap((each) => explainOffers(each, result));
  const variants = plan.variants ? explainVariants(plan.variants, assessed, result) : [];
  return new Report(result, offers, variants);
}
