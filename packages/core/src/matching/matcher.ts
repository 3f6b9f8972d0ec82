import { mistake, show } from '../options/mistakes.js';
import { NAMED, type Entry } from '../syntax/entry.js';
import { isFault, scanSingle, type Grammar } from '../syntax/scanner.js';
import type { Sieve } from '../syntax/sieve.js';
import type { OfferSpec } from './offer.js';
import { compare, isRefused, type Assessment, type Candidate } from './ranking.js';

/** The part of matching that differs between headers. */
export interface Matcher {
  /** Lets through each named range that can bear on an offer. */
  readonly sieve: Sieve;
  /** One assessment for each of `namesOf(offers)`, in that order. */
  assess(ranges: readonly Entry[]): Assessment[];
  /** The place of the offer that `name` names outright, for overrides and fallbacks. */
  find(name: string): number | undefined;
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
  if (offer.parameters !== undefined || offer.defaults !== undefined) {
    throw mistake(`${offer.place} has parameter rules, which only media types take. Remove them.`);
  }
  const entry = scanSingle(text, grammar);
  if (!isFault(entry) && entry.text === text && entry.level === NAMED) return entry.name;
  throw mistake(`${offer.place}: ${show(text)} is not ${kind}. Offer one name, with no * or q.`);
}

const isAskedFor = ({ via }: Assessment): boolean => via === 'named' || via === 'related';

/** Reduces the assessments of all names to one for each offer. */
export function foldNames(byName: Assessment[], offers: readonly OfferSpec[]): Assessment[] {
  const byOffer = byName.slice(0, offers.length);
  for (const alias of byName.slice(offers.length)) {
    const held = byOffer[alias.order];
    const own = byName[alias.order];
    // The response is labelled with the offer's own name, so a wildcard must cover that name, and
    // a refusal of it is final.
    if (!held || !own || !isAskedFor(alias) || (isAskedFor(own) && isRefused(own))) continue;
    if (!isAskedFor(held) || compare(alias, held, 'client') < 0) byOffer[alias.order] = alias;
  }
  for (const assessment of byOffer) {
    if (offers[assessment.order]?.explicit && assessment.via !== 'named') assessment.score = 0;
  }
  return byOffer;
}
