// Choosing a variant by elimination, as Apache's mod_negotiation does.
import { compare, Criterion, scoreOf, type Assessment } from '../matching/ranking.js';
import { CHARSET, ENCODING, LANGUAGE, TYPE, type Dimension } from './dimensions.js';
import type { Field } from './field.js';
import type { Offered } from './pick.js';
import type { VariantSpec } from './settings.js';

export interface Row {
  readonly spec: VariantSpec;
  /** By the index of a dimension. Undefined where the variant is neutral. */
  readonly offered: (Offered | undefined)[];
}

/** What one header says in one request. */
export interface Ballot {
  readonly field: Field;
  readonly verdict: readonly Assessment[];
  isDisregarded: boolean;
}

/** Hears of each variant that drops out, and why. */
export type Trace = (variant: VariantSpec, reason: string) => void;

const offeredOf = (row: Row, { field }: Ballot): Offered | undefined =>
  row.offered[field.dimension.index];

export function assessmentOf(row: Row, ballot: Ballot | undefined): Assessment | undefined {
  if (ballot === undefined || ballot.isDisregarded) return undefined;
  const offered = offeredOf(row, ballot);
  return offered && ballot.verdict[offered.order];
}

const isUnspecific = ({ via }: Assessment): boolean => via === 'absent' || via === 'wildcard';

export class Election {
  constructor(
    private left: readonly Row[],
    private readonly ballots: readonly Ballot[],
    private readonly trace: Trace | undefined,
  ) {}

  /** Gives the field that leaves nothing, if one does. */
  dropUnacceptable(): Field | undefined {
    this.keep(({ spec }) => spec.quality > 0, 'its quality is 0');
    // Headers that can refuse go first, so that one that can give way never causes a 406.
    for (const fallsBack of [false, true]) {
      for (const ballot of this.ballots) {
        if (ballot.field.fallsBack === fallsBack && !this.apply(ballot)) return ballot.field;
      }
    }
    return undefined;
  }

  winner(): Row {
    const type = this.ballotOn(TYPE);
    this.keepHighest(
      (row) => scoreOf(assessmentOf(row, type)?.score ?? 1, row.spec.quality),
      'a lower type weight × quality',
    );
    if (type?.field.ranker.tieBreak === 'client') {
      this.keepHighest(
        (row) => Number(assessmentOf(row, type)?.via === 'named'),
        'its type is matched only by a wildcard',
      );
    }
    this.keepBestOn(LANGUAGE, 'a less wanted language');
    this.keepFirstLanguage();
    this.keepBestOn(CHARSET, 'a less wanted charset');
    this.keepBestOn(ENCODING, 'a less wanted encoding');
    this.keepBestOn(TYPE, 'a less wanted type');

    const [first] = this.left as [Row];
    this.keep((row) => row === first, "later in the server's order");
    return first;
  }

  private apply(ballot: Ballot): boolean {
    const { field, verdict } = ballot;
    const reason = `its ${field.dimension.name} is not acceptable`;
    const isAcceptable = (row: Row): boolean => (assessmentOf(row, ballot)?.score ?? 1) > 0;
    if (this.left.some(isAcceptable)) return this.keep(isAcceptable, reason);

    ballot.isDisregarded = true;
    const offers = this.left.flatMap((row) => offeredOf(row, ballot) ?? []);
    const fallbacks = new Set<Offered | undefined>(field.fallbacksAmong(offers, verdict));
    return this.keep((row) => fallbacks.has(offeredOf(row, ballot)), reason);
  }

  private keepBestOn(dimension: Dimension, reason: string): void {
    const ballot = this.ballotOn(dimension);
    if (ballot === undefined || this.left.length === 1) return;
    const { tieBreak } = ballot.field.ranker;
    // Rows that are still here tie on type × quality, which may hide different scores.
    const rank = (a: Assessment, b: Assessment): number =>
      compare(a, dimension === TYPE ? { ...b, score: a.score } : b, tieBreak);
    let leader: Assessment | undefined;
    for (const row of this.left) {
      const next = assessmentOf(row, ballot);
      if (next && (!leader || rank(next, leader) < 0)) leader = next;
    }
    if (leader === undefined) return;
    this.keep((row) => {
      const own = assessmentOf(row, ballot);
      // A neutral variant suits anyone, but less well than one that was asked for.
      if (own === undefined) return isUnspecific(leader);
      const decidedBy = Math.abs(rank(own, leader));
      return decidedBy === Criterion.none || decidedBy === Criterion.order;
    }, reason);
  }

  /** Which language a client gets must not depend on which files happen to be compressed. */
  private keepFirstLanguage(): void {
    const languageOf = (row: Row | undefined): unknown => row?.offered[LANGUAGE.index];
    const first = languageOf(this.left[0]);
    this.keep((row) => languageOf(row) === first, "its language is later in the server's order");
  }

  private keepHighest(valueOf: (row: Row) => number, reason: string): void {
    if (this.left.length === 1) return;
    const highest = this.left.reduce((top, row) => Math.max(top, valueOf(row)), 0);
    this.keep((row) => valueOf(row) === highest, reason);
  }

  /** Tells whether any variant is left. */
  private keep(stays: (row: Row) => boolean, reason: string): boolean {
    if (this.trace) for (const row of this.left) if (!stays(row)) this.trace(row.spec, reason);
    this.left = this.left.filter(stays);
    return this.left.length > 0;
  }

  private ballotOn(dimension: Dimension): Ballot | undefined {
    return this.ballots.find(({ field }) => field.dimension === dimension);
  }
}
