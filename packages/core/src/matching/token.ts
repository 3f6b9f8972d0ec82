// Accept-Encoding and Accept-Charset (RFC 9110, 12.5.2 and 12.5.3): plain names and `*`.
import { aliasesOfCharset, charsetName } from '../syntax/charset-names.js';
import { NAMED, type Entry } from '../syntax/entry.js';
import { sieveOf, type Sieve } from '../syntax/sieve.js';
import { namesOf, readPlainName, type Matcher } from './matcher.js';
import type { OfferSpec } from './offer.js';
import { assess, heavier, lowestScore, type Assessment, type Candidate } from './ranking.js';

export const IDENTITY = 'identity';

/** What sets encodings and charsets apart. */
interface Kind {
  readonly description: string;
  /** The name that needs no range to cover it. */
  readonly alwaysAcceptable: string | undefined;
  canonical(label: string): string;
  aliasesOf(name: string): string[];
}

const HAS_X_ALIAS = ['gzip', 'compress'];

const ENCODINGS: Kind = {
  description: "an encoding such as 'gzip'",
  alwaysAcceptable: IDENTITY,
  canonical: (label) => HAS_X_ALIAS.find((name) => label === `x-${name}`) ?? label,
  aliasesOf: (name) => (HAS_X_ALIAS.includes(name) ? [`x-${name}`] : []),
};

const CHARSETS: Kind = {
  description: "a charset such as 'utf-8'",
  alwaysAcceptable: undefined,
  canonical: charsetName,
  aliasesOf: aliasesOfCharset,
};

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

class TokenMatcher implements Matcher {
  readonly sieve: Sieve;
  private readonly candidates: readonly TokenCandidate[];

  constructor(
    offers: readonly OfferSpec[],
    private readonly kind: Kind,
  ) {
    this.candidates = namesOf(offers).map((offerName) => {
      const { order, quality } = offerName;
      const name = kind.canonical(readPlainName(offerName, 'token', kind.description));
      const needsNoRange = name === kind.alwaysAcceptable;
      return { order, quality, name, aliases: kind.aliasesOf(name), needsNoRange };
    });
    this.sieve = sieveOf(this.candidates.flatMap(({ name, aliases }) => [name, ...aliases]));
  }

  assess(ranges: readonly Entry[]): Assessment[] {
    return this.candidates.map((candidate) => assessToken(candidate, ranges));
  }

  find(label: string): number | undefined {
    const wanted = this.kind.canonical(label.toLowerCase());
    return this.candidates.find(({ name }) => name === wanted)?.order;
  }
}

export const encodingMatcher = (offers: readonly OfferSpec[]): Matcher =>
  new TokenMatcher(offers, ENCODINGS);

export const charsetMatcher = (offers: readonly OfferSpec[]): Matcher =>
  new TokenMatcher(offers, CHARSETS);
