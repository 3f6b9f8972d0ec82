import { MATCH_READERS, type MatchSettings } from '../options/match-settings.js';
import { listOf, readFields } from '../options/mistakes.js';
import { readOffer, type OfferSpec } from '../options/offer.js';
import type { TieBreak } from '../options/options.js';
import { scanList, type Scan } from '../syntax/scanner.js';
import type { Dimension, Matcher } from './matcher.js';
import { compare, isRefused, type Assessment } from './ranking.js';

const DEFAULT_MAX_HEADER_LENGTH = 8192;

/** Turns the text of one header into an assessment of each offer. */
export class Ranker {
  readonly offers: readonly OfferSpec[];
  readonly matcher: Matcher;
  readonly tieBreak: TieBreak;
  readonly maxHeaderLength: number;
  readonly #needsFolding: boolean;

  constructor(
    readonly dimension: Dimension,
    given: readonly OfferSpec[],
    settings: MatchSettings,
  ) {
    const offers = (this.offers = dimension.complete?.(given, settings) ?? given);
    this.tieBreak = settings.tieBreak?.[dimension.name] ?? dimension.tieBreak;
    this.matcher = dimension.matcher(offers, settings, this.tieBreak);
    this.maxHeaderLength = settings.maxHeaderLength ?? DEFAULT_MAX_HEADER_LENGTH;
    this.#needsFolding = offers.some(({ explicit, aliases }) => explicit || aliases.length > 0);
  }

  scan(header: string): Scan {
    return scanList(header, this.dimension.grammar, this.matcher.sieve);
  }

  /** One assessment for each offer. With `onlyBest`, the winner's may come alone. */
  assess({ entries, count }: Pick<Scan, 'entries' | 'count'>, onlyBest?: boolean): Assessment[] {
    const winner = onlyBest && this.matcher.clearWinner?.(entries);
    if (winner) return [winner];
    const byName = this.matcher.assess(count > 0 ? entries : this.dimension.absent);
    return this.#needsFolding ? foldNames(byName, this.offers) : byName;
  }
}

const readOffers = listOf(readOffer, "['application/json'] or ['en']");

/** A ranker for the unchecked arguments of a call. */
export function compileRanker(dimension: Dimension, offers: unknown, options: unknown): Ranker {
  const settings = options === undefined ? {} : readFields(options, 'options', MATCH_READERS);
  const ranker = new Ranker(dimension, readOffers(offers, 'offers'), settings);
  dimension.check?.(ranker, settings);
  return ranker;
}

const isAskedFor = ({ via }: Assessment): boolean => via === 'named' || via === 'related';

/** Reduces the assessments of all names to one for each offer. */
function foldNames(byName: Assessment[], offers: readonly OfferSpec[]): Assessment[] {
  const byOffer = byName.slice(0, offers.length);
  for (const alias of byName.slice(offers.length)) {
    const held = byOffer[alias.order] as Assessment;
    const own = byName[alias.order] as Assessment;
    // The response is labelled with the offer's own name, so a wildcard must cover that name, and
    // a refusal of it is final.
    if (!isAskedFor(alias) || (isAskedFor(own) && isRefused(own))) continue;
    if (!isAskedFor(held) || compare(alias, held, 'client') < 0) byOffer[alias.order] = alias;
  }
  for (const assessment of byOffer) {
    if (offers[assessment.order]?.explicit && assessment.via !== 'named') assessment.score = 0;
  }
  return byOffer;
}
