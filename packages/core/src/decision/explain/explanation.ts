import type { Via } from '../../matching/ranking.js';
import type { OverrideSource } from '../request/override.js';
import type { AvailableVariant, Choice, Refusal } from '../results/result.js';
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
  /** Where the request named its choice, if an override stood in for the header. */
  readonly source?: OverrideSource;
  /** The name of the parameter that kept a range from matching the offer. */
  readonly parameter?: string;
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

export const summaryOf = (result: Choice | Refusal): string =>
  result.ok
    ? `Chosen: ${[result.type, result.language, result.encoding, result.charset].filter(Boolean).join(', ')}`
    : `Refused with ${result.status}: ${result.message}`;

export class Report implements Explanation {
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
    const vary = `Vary: ${result.vary.join(', ') || '(none)'}`;
    return [offers, variants, `${summaryOf(result)}\n${vary}`].filter(Boolean).join('\n\n');
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return this.toString();
  }
}
