import {
  best,
  compare,
  Criterion,
  isRefused,
  type Assessment,
  type Via,
} from '../matching/ranking.js';
import { IMPLIED, type Entry } from '../syntax/entry.js';
import { formatParameters, frozenRecord } from '../syntax/parameters.js';
import { isObjection, type Field, type Verdict } from './field.js';
import type { RequestLine } from './options.js';
import { matchOf, type Offered } from './pick.js';
import type { Plan } from './plan.js';
import type { RequestHeaders } from './request.js';
import type { AvailableVariant, Choice, Refusal } from './result.js';
import type { VariantSpec } from './settings.js';
import { formatTable } from './text-table.js';

export interface ExplainedOffer {
  /** The request header, such as `'Accept'`. */
  readonly header: string;
  readonly offer: string;
  /** The range that governs the offer, with its parameters. */
  readonly range: string | undefined;
  /** The client's weight; 0 where no range matches. */
  readonly weight: number;
  /** The server's weight. */
  readonly quality: number;
  readonly via: Via | undefined;
  readonly outcome: 'chosen' | 'acceptable' | 'unacceptable';
  readonly reason: string;
}

export interface ExplainedVariant {
  readonly variant: AvailableVariant;
  readonly chosen: boolean;
  readonly reason: string;
}

/** Why a negotiation came out as it did. As a string, it is a table. */
export interface Explanation<Chosen = Choice> {
  readonly result: Chosen | Refusal;
  readonly offers: readonly ExplainedOffer[];
  readonly variants: readonly ExplainedVariant[];
  toString(): string;
}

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

function whyUnacceptable(own: Assessment, { spec }: Offered, isOverridden: boolean): string {
  if (isOverridden) return 'the override names another offer';
  if (isRefused(own)) return 'refused with q=0';
  if (spec.quality === 0) return 'its quality is 0';
  return own.range ? 'explicit, and the client did not name it' : 'no range matches';
}

function explainField(
  field: Field,
  verdict: readonly Assessment[],
  result: Choice | Refusal,
): ExplainedOffer[] {
  const { tieBreak } = field.ranker;
  const { name, header } = field.dimension;
  const leader = best(verdict, tieBreak);
  const runnerUp = best(
    verdict.filter((each) => each !== leader),
    tieBreak,
  );
  const hasValue = ({ spec }: Offered): boolean => result.ok && spec.value === result[name];
  const leading = leader && field.offered[leader.order];
  const chosen = leading && hasValue(leading) ? leading : field.offered.find(hasValue);

  const reasonOf = (own: Assessment, offered: Offered): string => {
    if (!leader || own.score === 0) {
      const reason = whyUnacceptable(own, offered, leader?.via === 'override');
      return offered === chosen ? `the fallback; ${reason}` : reason;
    }
    if (own.via === 'override') return 'named by the override';
    if (own !== leader && offered === chosen) return 'it belongs to the best variant';
    if (own !== leader && !own.range) return 'no range covers it, so it ranks last';
    if (own !== leader) return REASONS[compare(own, leader, tieBreak)]?.[1] ?? '';
    if (offered !== chosen)
      return result.ok ? 'no better variant has it' : 'the request is refused';
    if (!runnerUp) return 'the only acceptable offer';
    return REASONS[compare(runnerUp, own, tieBreak)]?.[0] ?? '';
  };

  return field.offered.flatMap((offered) => {
    const own = verdict[offered.order];
    if (own === undefined) return [];
    const isMatched = own.range !== undefined || own.via === 'override';
    const otherwise = own.score > 0 ? 'acceptable' : 'unacceptable';
    const unmatchedVia = offered === chosen ? 'fallback' : undefined;
    return Object.freeze({
      header,
      offer: offered.spec.value,
      range: rangeText(own.range),
      weight: isMatched ? matchOf(own).quality : 0,
      quality: offered.spec.quality,
      via: own.score > 0 ? own.via : (unmatchedVia ?? (isMatched ? own.via : undefined)),
      outcome: offered === chosen ? 'chosen' : otherwise,
      reason: reasonOf(own, offered),
    });
  });
}

class Report implements Explanation {
  constructor(
    readonly result: Choice | Refusal,
    readonly offers: readonly ExplainedOffer[],
    readonly variants: readonly ExplainedVariant[],
  ) {
    for (const part of [offers, variants, this]) Object.freeze(part);
  }

  toString(): string {
    const { result } = this;
    const offers = formatTable(
      ['header', 'offer', 'range', 'weight', 'quality', 'outcome', 'reason'],
      this.offers,
    );
    const variants = formatTable(
      ['variant', 'reason'],
      this.variants.map(({ variant, reason }) => ({
        variant: Object.values(variant).join(' '),
        reason,
      })),
    );
    const summary = result.ok
      ? `Chosen: ${[result.type, result.language, result.encoding, result.charset].filter(Boolean).join(', ')}`
      : `Refused with ${result.status}: ${result.message}`;
    const vary = `Vary: ${result.vary.join(', ') || '(none)'}`;
    return [offers, variants, `${summary}\n${vary}`].filter(Boolean).join('\n\n');
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return this.toString();
  }
}

export function explain(plan: Plan, headers: RequestHeaders, request: RequestLine): Explanation {
  const result = plan.decide(headers, request);
  const verdictOf = (field: Field): Verdict =>
    field.verdict(field.headerOf(headers), field.overrideOf(headers, request));
  const offers = plan.deciding.flatMap((field) => {
    const verdict = field && verdictOf(field);
    return field && verdict && !isObjection(verdict) ? explainField(field, verdict, result) : [];
  });

  const reasons = new Map<VariantSpec, string>();
  plan.variants?.choose(verdictOf, (spec, reason) => reasons.set(spec, reason));
  const variants = (plan.variants?.specs ?? []).map((spec, index) =>
    Object.freeze({
      variant: plan.variants?.available[index] ?? {},
      chosen: result.ok && !reasons.has(spec),
      reason: reasons.get(spec) ?? (result.ok ? 'chosen' : 'the request is refused'),
    }),
  );
  return new Report(result, offers, variants);
}
