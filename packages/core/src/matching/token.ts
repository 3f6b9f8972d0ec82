// Accept-Encoding and Accept-Charset (RFC 9110, 12.5.2 and 12.5.3): plain names and `*`.
import { charsetName } from '../syntax/charset-names.js';
import { NAMED, type Entry } from '../syntax/entry.js';
import { namesOf, readPlainName, type Matcher } from './matcher.js';
import type { OfferSpec } from './offer.js';
import { assess, heavier, lowestScore, type Assessment, type Candidate } from './ranking.js';

export const IDENTITY = 'identity';

export function encodingName(label: string): string {
  if (label === 'x-gzip') return 'gzip';
  return label === 'x-compress' ? 'compress' : label;
}

interface TokenCandidate extends Candidate {
  readonly name: string;
}

class TokenMatcher implements Matcher {
  private readonly candidates: readonly TokenCandidate[];

  /** `alwaysAcceptable` is the name that needs no range to cover it. */
  constructor(
    offers: readonly OfferSpec[],
    kind: string,
    private readonly canonical: (label: string) => string,
    private readonly alwaysAcceptable: string | undefined,
  ) {
    this.candidates = namesOf(offers).map((name) => ({
      order: name.order,
      quality: name.quality,
      name: canonical(readPlainName(name, 'token', kind)),
    }));
  }

  assess(ranges: readonly Entry[]): Assessment[] {
    const names = ranges.map((range) => this.canonical(range.name));
    return this.candidates.map((candidate) => {
      let named: Entry | undefined;
      let wildcard: Entry | undefined;
      for (let index = 0; index < ranges.length; index++) {
        const range = ranges[index];
        if (range === undefined) break;
        if (range.level !== NAMED) wildcard = heavier(wildcard, range);
        else if (names[index] === candidate.name) named = heavier(named, range);
      }
      const assessment = assess(candidate, named ?? wildcard);
      if (assessment.range === undefined && candidate.name === this.alwaysAcceptable) {
        assessment.score = lowestScore(candidate.quality);
      }
      return assessment;
    });
  }

  find(label: string): number | undefined {
    const wanted = this.canonical(label.toLowerCase());
    return this.candidates.find(({ name }) => name === wanted)?.order;
  }
}

export const encodingMatcher = (offers: readonly OfferSpec[]): Matcher =>
  new TokenMatcher(offers, "an encoding such as 'gzip'", encodingName, IDENTITY);

export const charsetMatcher = (offers: readonly OfferSpec[]): Matcher =>
  new TokenMatcher(offers, "a charset such as 'utf-8'", charsetName, undefined);
