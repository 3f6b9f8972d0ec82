// Accept-Encoding and Accept-Charset (RFC 9110, 12.5.2 and 12.5.3): plain names and `*`.
import type { OfferSpec } from '../../options/offer.js';
import { NAMED, type Entry } from '../../syntax/entry.js';
import { sieveOf, type Sieve } from '../../syntax/sieve.js';
import { namesOf, readPlainName, type Matcher } from '../matcher.js';
import { assess, heavier, lowestScore, type Assessment, type Candidate } from '../ranking.js';

/** What sets encodings and charsets apart. */
export interface TokenRules {
  readonly description: string;
  /** The name that needs no range to cover it. */
  readonly alwaysAcceptable: string | undefined;
  canonical(label: string): string;
  aliasesOf(name: string): string[];
}

interface TokenCandidate extends Candidate {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly needsNoRange: boolean;
}

function assessToken(candidate: TokenCandidate, ranges: readonly Entry[]): Assessment {
  const { name, aliases } = candidate;
  let named: Entry | undefined;
  let wildcard: Entry | undefined;
  for (const range of ranges) {
    if (range.level !== NAMED) wildcard = heavier(wildcard, range);
    else if (range.name === name || aliases.some((alias) => alias === range.name)) {
      named = heavier(named, range);
    }
  }
  const assessment = assess(candidate, named ?? wildcard);
  if (assessment.range === undefined && candidate.needsNoRange) {
    assessment.score = lowestScore(candidate.quality);
  }
  return assessment;
}

export class TokenMatcher implements Matcher {
  readonly sieve: Sieve;
  readonly #candidates: readonly TokenCandidate[];

  constructor(
    offers: readonly OfferSpec[],
    private readonly rules: TokenRules,
  ) {
    this.#candidates = namesOf(offers).map((offerName) => {
      const { order, quality } = offerName;
      const name = rules.canonical(readPlainName(offerName, 'token', rules.description));
      const needsNoRange = name === rules.alwaysAcceptable;
      return { order, quality, name, aliases: rules.aliasesOf(name), needsNoRange };
    });
    this.sieve = sieveOf(this.#candidates.flatMap(({ name, aliases }) => [name, ...aliases]));
  }

  assess(ranges: readonly Entry[]): Assessment[] {
    return this.#candidates.map((candidate) => assessToken(candidate, ranges));
  }

  find(label: string): number | undefined {
    const wanted = this.rules.canonical(label.toLowerCase());
    return this.#candidates.find(({ name }) => name === wanted)?.order;
  }
}
