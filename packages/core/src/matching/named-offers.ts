// Options that name an offer. Only those given together with the offers are held to it: an
// inherited one applies wherever its offer exists.
import type { MatchSettings } from '../options/match-settings.js';
import { mistake, show } from '../options/mistakes.js';
import type { MatchedOffers } from './matcher.js';

/** Throws if `name` is not among the offers. */
export function checkOffered(
  { matcher, offers }: MatchedOffers,
  name: string,
  place: string,
): void {
  if (matcher.find(name) !== undefined) return;
  const values = offers.map(({ value }) => value).join(', ');
  throw mistake(`${place} is ${show(name)}, which is not offered. Use one of: ${values}.`);
}

export function checkWildcards(offers: MatchedOffers, { wildcards }: MatchSettings): void {
  wildcards?.forEach((name, range) => {
    checkOffered(offers, name, `wildcards[${show(range)}]`);
  });
}
