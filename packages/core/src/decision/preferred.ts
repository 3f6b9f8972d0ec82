import { CallMemo } from '../cache/call-memo.js';
import { HeaderMemo } from '../cache/header-memo.js';
import { readOffer, type Offer, type OfferValue } from '../matching/offer.js';
import { best, ranked, type Assessment } from '../matching/ranking.js';
import { listOf, readFields } from '../options/mistakes.js';
import { headerText, type HeaderValue } from '../syntax/entry.js';
import { CHARSET, ENCODING, LANGUAGE, TYPE, type Dimension } from './dimensions.js';
import type { MatchOptions } from './options.js';
import { Ranker } from './ranker.js';
import { MATCH_READERS, type MatchSettings } from './settings.js';

const readOffers = listOf(readOffer, "['application/json'] or ['en']");

export function compileRanker(dimension: Dimension, offers: unknown, options: unknown): Ranker {
  const settings: MatchSettings =
    options === undefined ? {} : readFields(options, 'options', MATCH_READERS);
  const ranker = new Ranker(dimension, readOffers(offers, 'offers'), settings);
  ranker.checkNamedOffers(settings);
  return ranker;
}

/** The answers for one list of offers. */
class Preferences {
  readonly first = new HeaderMemo((header) => {
    const winner = best(this.assess(header), this.ranker.tieBreak);
    return winner && this.ranker.offers[winner.order]?.value;
  });
  readonly all: HeaderMemo<readonly string[]>;

  constructor(readonly ranker: Ranker) {
    this.all = new HeaderMemo(
      (header) =>
        ranked(this.assess(header), ranker.tieBreak).map(
          ({ order }) => ranker.offers[order]?.value ?? '',
        ),
      ranker.offers.length,
    );
  }

  private assess(header: string): Assessment[] {
    const { ranker } = this;
    if (header.length > ranker.maxHeaderLength) return [];
    return ranker.assess(ranker.scan(header));
  }
}

type PreferredOne = <const Given extends Offer>(
  header: HeaderValue,
  offers: readonly Given[],
  options?: MatchOptions,
) => OfferValue<Given> | undefined;

type PreferredAll = <const Given extends Offer>(
  header: HeaderValue,
  offers: readonly Given[],
  options?: MatchOptions,
) => OfferValue<Given>[];

function functionsFor(dimension: Dimension): { one: PreferredOne; all: PreferredAll } {
  const memo = new CallMemo(
    (offers, options) => new Preferences(compileRanker(dimension, offers, options)),
    ({ ranker }) => ranker.shorthands.isStale(),
  );
  return {
    one: (header, offers, options) =>
      memo.get(offers, options).first.get(headerText(header)) as never,
    all: (header, offers, options) =>
      memo.get(offers, options).all.get(headerText(header)).slice() as never,
  };
}

const types = functionsFor(TYPE);
const languages = functionsFor(LANGUAGE);
const encodings = functionsFor(ENCODING);
const charsets = functionsFor(CHARSET);

/**
 * The best media type for an Accept header, as it was offered.
 *
 * @example
 * preferredType('text/*;q=0.5, application/json', ['text/html', 'application/json']);
 * // 'application/json'
 */
export const preferredType: PreferredOne = types.one;

/** Every acceptable media type, best first. */
export const preferredTypes: PreferredAll = types.all;

/**
 * The best language for an Accept-Language header, as it was offered.
 *
 * @example
 * preferredLanguage('es-MX', ['en', 'es-ES', 'es-419']); // 'es-419'
 */
export const preferredLanguage: PreferredOne = languages.one;

/** Every acceptable language, best first. */
export const preferredLanguages: PreferredAll = languages.all;

/**
 * The best encoding for an Accept-Encoding header. Offer `identity` if you can send it.
 *
 * @example
 * preferredEncoding('gzip, deflate, br', ['br', 'gzip', 'identity']); // 'br'
 */
export const preferredEncoding: PreferredOne = encodings.one;

/** Every acceptable encoding, best first. */
export const preferredEncodings: PreferredAll = encodings.all;

/**
 * The best charset for an Accept-Charset header, as it was offered.
 *
 * @example
 * preferredCharset('latin1', ['utf-8', 'iso-8859-1']); // 'iso-8859-1'
 */
export const preferredCharset: PreferredOne = charsets.one;

/** Every acceptable charset, best first. */
export const preferredCharsets: PreferredAll = charsets.all;
