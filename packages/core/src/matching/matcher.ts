import type { MatchSettings } from '../options/match-settings.js';
import { mistake, show } from '../options/mistakes.js';
import type { OfferSpec } from '../options/offer.js';
import type { PerHeader, TieBreak } from '../options/options.js';
import { NAMED, type Entry } from '../syntax/entry.js';
import type { MediaType } from '../syntax/media-type.js';
import { isFault, scanSingle, type Grammar } from '../syntax/scanner.js';
import type { Sieve } from '../syntax/sieve.js';
import type { Shorthands } from '../options/shorthands.js';
import type { Assessment, Candidate } from './ranking.js';
import type { TypeTarget } from './type/fit.js';

/** All that sets one of the four headers apart from the others. */
export interface Dimension {
  readonly name: keyof PerHeader<unknown>;
  /** Its place in the order type, language, encoding, charset. */
  readonly index: number;
  readonly header: string;
  readonly lowerCaseHeader: string;
  readonly grammar: Grammar;
  /** What an absent header means. */
  readonly absent: readonly Entry[];
  readonly tieBreak: TieBreak;
  readonly fallsBack: boolean;
  /** Whether a site sees thousands of values of it, and not a handful. */
  readonly isDiverse: boolean;
  /** Adds the aliases that offers have without saying so. */
  complete?(offers: readonly OfferSpec[], settings: MatchSettings): readonly OfferSpec[];
  matcher(offers: readonly OfferSpec[], settings: MatchSettings, tieBreak: TieBreak): Matcher;
  /** Throws if settings that were given together with the offers do not suit them. */
  check?(offers: MatchedOffers, given: MatchSettings): void;
}

export interface MatchedOffers {
  readonly offers: readonly OfferSpec[];
  readonly matcher: Matcher;
}

/** A list of offers, compiled by the rules of its header. */
export interface Matcher {
  /** Lets through each named range that can bear on an offer. */
  readonly sieve: Sieve;
  /** One assessment for each of `namesOf(offers)`, in that order. */
  assess(ranges: readonly Entry[]): Assessment[];
  /** The winner, where it is plain to see without assessing the other offers. */
  clearWinner?(ranges: readonly Entry[]): Assessment | undefined;
  /** The place of the offer that `name` names outright, for overrides and fallbacks. */
  find(name: string): number | undefined;
  /** Media types only: each offer, parsed. */
  readonly types?: readonly MediaType[];
  /** Media types only: each of `namesOf(offers)`, with its rules. */
  readonly targets?: readonly (Candidate & TypeTarget)[];
  /** Media types only: the registry's shorthands, which may change their meaning. */
  readonly shorthands?: Shorthands;
}

export interface OfferName extends Candidate {
  readonly text: string;
  readonly offer: OfferSpec;
}

/** The value of each offer, then all aliases. */
export function namesOf(offers: readonly OfferSpec[]): OfferName[] {
  const nameOf = (offer: OfferSpec, order: number, text: string): OfferName => ({
    order,
    quality: offer.quality,
    text,
    offer,
  });
  const names = offers.map((offer, order) => nameOf(offer, order, offer.value));
  offers.forEach((offer, order) => {
    for (const alias of offer.aliases) names.push(nameOf(offer, order, alias));
  });
  return names;
}

/** Reads the name of a language, encoding or charset that is offered, in its normal spelling. */
export function readPlainName({ text, offer }: OfferName, grammar: Grammar, kind: string): string {
  if (offer.parameters || offer.defaults || offer.echo || offer.strict) {
    throw mistake(`${offer.place} has parameter rules, which only media types take. Remove them.`);
  }
  const entry = scanSingle(text, grammar);
  if (!isFault(entry) && entry.text === text && entry.level === NAMED) return entry.name;
  throw mistake(`${offer.place}: ${show(text)} is not ${kind}. Offer one name, with no * or q.`);
}
