// Each header has its functions in a file of its own, so that a bundle holds only its matcher.
import { CallMemo } from '../cache/call-memo.js';
import { HeaderMemo } from '../cache/header-memo.js';
import type { Dimension } from '../matching/matcher.js';
import { compileRanker, type Ranker } from '../matching/ranker.js';
import { best, ranked, type Assessment } from '../matching/ranking.js';
import type { Offer, OfferValue } from '../options/offer.js';
import type { MatchOptions } from '../options/options.js';
import { headerText, type HeaderValue } from '../syntax/entry.js';

/** The answers for one list of offers, remembered by header. */
class Preferences {
  readonly first: HeaderMemo<string | undefined>;
  readonly all: HeaderMemo<readonly string[]>;

  constructor(readonly ranker: Ranker) {
    const { offers, tieBreak, maxHeaderLength } = ranker;
    const { isDiverse } = ranker.dimension;
    const assess = (header: string): Assessment[] =>
      header.length > maxHeaderLength ? [] : ranker.assess(ranker.scan(header));
    const valueOf = ({ order }: Assessment): string => offers[order]?.value ?? '';
    this.first = new HeaderMemo(
      (header) => {
        const winner = best(assess(header), tieBreak);
        return winner && valueOf(winner);
      },
      { isDiverse },
    );
    this.all = new HeaderMemo((header) => ranked(assess(header), tieBreak).map(valueOf), {
      isDiverse,
      listLength: offers.length,
    });
  }
}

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

/** The singular and the plural function of one header. */
export function functionsFor(dimension: Dimension): { one: PreferredOne; all: PreferredAll } {
  const memo = new CallMemo(
    (offers, options) => new Preferences(compileRanker(dimension, offers, options)),
    ({ ranker }) => ranker.matcher.shorthands?.isStale() ?? false,
  );
  return {
    one: (header, offers, options) =>
      memo.get(offers, options).first.get(headerText(header)) as never,
    all: (header, offers, options) =>
      memo.get(offers, options).all.get(headerText(header)).slice() as never,
  };
}
