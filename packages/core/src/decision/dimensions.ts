import { rfc4647Matcher } from '../matching/language-rfc4647.js';
import { BestLanguageMatcher } from '../matching/language.js';
import type { Matcher } from '../matching/matcher.js';
import type { OfferSpec } from '../matching/offer.js';
import type { TieBreak } from '../matching/ranking.js';
import type { Shorthands } from '../matching/shorthands.js';
import { charsetMatcher, encodingMatcher, IDENTITY } from '../matching/token.js';
import { TypeMatcher } from '../matching/type.js';
import { ANYTHING, impliedEntry, NAMED, type Entry } from '../syntax/entry.js';
import type { Grammar } from '../syntax/scanner.js';
import type { Settings } from './settings.js';

export type DimensionName = 'type' | 'language' | 'encoding' | 'charset';

/** All that sets one of the four headers apart from the others. */
export interface Dimension {
  readonly name: DimensionName;
  /** Its place in `DIMENSIONS`. */
  readonly index: number;
  readonly list: `${DimensionName}s`;
  readonly header: string;
  readonly lowerCaseHeader: string;
  readonly grammar: Grammar;
  /** What an absent header means. */
  readonly absent: readonly Entry[];
  readonly tieBreak: TieBreak;
  readonly fallsBack: boolean;
  matcher(
    offers: readonly OfferSpec[],
    settings: Settings,
    shorthands: Shorthands,
    tieBreak: TieBreak,
  ): Matcher;
}

export const TYPE: Dimension = {
  name: 'type',
  index: 0,
  list: 'types',
  header: 'Accept',
  lowerCaseHeader: 'accept',
  grammar: 'media-range',
  absent: [impliedEntry('*/*', ANYTHING)],
  tieBreak: 'client',
  fallsBack: false,
  matcher: (offers, settings, shorthands) => new TypeMatcher(offers, settings, shorthands),
};

export const LANGUAGE: Dimension = {
  name: 'language',
  index: 1,
  list: 'languages',
  header: 'Accept-Language',
  lowerCaseHeader: 'accept-language',
  grammar: 'language',
  absent: [impliedEntry('*', ANYTHING)],
  tieBreak: 'client',
  fallsBack: true,
  matcher: (offers, { languageMatching = 'best' }, _, tieBreak) =>
    languageMatching === 'best'
      ? new BestLanguageMatcher(offers, tieBreak)
      : rfc4647Matcher(offers, languageMatching),
};

export const ENCODING: Dimension = {
  name: 'encoding',
  index: 2,
  list: 'encodings',
  header: 'Accept-Encoding',
  lowerCaseHeader: 'accept-encoding',
  grammar: 'token',
  absent: [impliedEntry(IDENTITY, NAMED)],
  tieBreak: 'server',
  fallsBack: false,
  matcher: encodingMatcher,
};

export const CHARSET: Dimension = {
  name: 'charset',
  index: 3,
  list: 'charsets',
  header: 'Accept-Charset',
  lowerCaseHeader: 'accept-charset',
  grammar: 'token',
  absent: [impliedEntry('*', ANYTHING)],
  tieBreak: 'client',
  fallsBack: true,
  matcher: charsetMatcher,
};

export const DIMENSIONS: readonly Dimension[] = [TYPE, LANGUAGE, ENCODING, CHARSET];
