// Each header has its functions in a file of its own, so that a bundle holds only its matcher.
import { CallMemo } from '../cache/call-memo.js';
import { HeaderMemo } from '../cache/header-memo.js';
import type { Dimension } from '../matching/matcher.js';
import { compileRanker, type Ranker } from '../matching/ranker.js';
import { best, ranked, type Assessment } from '../matching/ranking.js';
import type { Offer, OfferValue } from '../options/offer.js';
import type { MatchOptions } from '../options/options.js';
import { headerText, type HeaderValue } from '../syntax/entry.js';

export type PreferredOne = <const Given extends Offer>(
  header: HeaderValue,
  offers: readonly Given[],
  options?: MatchOptions,
) => OfferValue<Given> | undefined;

export type PreferredAll = <const Given extends Offer>(
  header: HeaderValue,
  offers: readonly Given[],
  options?: MatchOptions,
) => OfferValue<Given>[];

/** Remembers the answers for each list of offers, by header. */
function remembering<Answer>(
  dimension: Dimension,
  answersOf: (ranker: Ranker) => HeaderMemo<Answer>,
): (header: HeaderValue, offers: unknown, options: unknown) => Answer {
  const memo = new CallMemo(
    (offers, options) => {
      const ranker = compileRanker(dimension, offers, options);
      return { ranker, answers: answersOf(ranker) };
    },
    ({ ranker }) => ranker.matcher.shorthands?.isStale() ?? false,
  );
  return (header, offers, options) => memo.get(offers, options).answers.get(headerText(header));
}

const assess = (ranker: Ranker, header: string, onlyBest?: boolean): Assessment[] =>
  header.length > ranker.maxHeaderLength ? [] : ranker.assess(ranker.scan(header), onlyBest);

/** The singular function of one header. */
export function preferredOne(dimension: Dimension): PreferredOne {
  return remembering(dimension, (ranker) => {
    const first = (header: string): string | undefined => {
      const winner = best(assess(ranker, header, true), ranker.tieBreak);
      return winner && ranker.offers[winner.order]?.value;
    };
    return new HeaderMemo(first, dimension);
  }) as PreferredOne;
}

/** The plural function of one header. */
export function preferredAll(dimension: Dimension): PreferredAll {
  const listOf = remembering(dimension, (ranker) => {
    const { offers, tieBreak } = ranker;
    const all = (header: string): unknown[] =>
      ranked(assess(ranker, header), tieBreak).map(({ order }) => offers[order]?.value);
    return new HeaderMemo(all, { isDiverse: dimension.isDiverse, listLength: offers.length });
  });
  return (header, offers, options) => listOf(header, offers, options).slice() as never;
}
