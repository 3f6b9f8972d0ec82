// Basic filtering (RFC 4647, 3.3.1) and lookup (3.4): tags compared as they are written.
import type { OfferSpec } from '../../options/offer.js';
import { NAMED, type Entry } from '../../syntax/entry.js';
import { namesOf, type Matcher } from '../matcher.js';
import { assess, heavier, lowestScore, type Assessment, type Candidate } from '../ranking.js';
import { languageSieve, normalLanguageName, readLanguageName } from './names.js';
import { startsWithSubtags } from './tag.js';

interface TagCandidate extends Candidate {
  readonly name: string;
}

const lengthOf = (range: Entry): number => (range.level === NAMED ? range.name.length : 0);

/** The longest range that is `*`, the tag itself or a prefix of it. */
function longestCover(ranges: readonly Entry[], name: string): Entry | undefined {
  let longest: Entry | undefined;
  for (const range of ranges) {
    if (range.level === NAMED && !startsWithSubtags(name, range.name)) continue;
    const lead = longest ? lengthOf(range) - lengthOf(longest) : 1;
    if (lead >= 0) longest = lead > 0 ? range : heavier(longest, range);
  }
  return longest;
}

function assessAsRelated(candidate: TagCandidate, range: Entry | undefined): Assessment {
  const assessment = assess(candidate, range);
  if (assessment.via === 'named' && range?.name !== candidate.name) assessment.via = 'related';
  return assessment;
}

function filter(candidate: TagCandidate, ranges: readonly Entry[]): Assessment {
  const assessment = assessAsRelated(candidate, longestCover(ranges, candidate.name));
  if (assessment.via === 'related') assessment.surplus = 1;
  return assessment;
}

/** A subtag of one character goes together with the one after it, so it is never left at the end. */
const shortensTo = (range: string, name: string): boolean =>
  range === name || (startsWithSubtags(range, name) && !/\b\w$/.test(name));

function lookUp(candidate: TagCandidate, ranges: readonly Entry[]): Assessment {
  const cover = longestCover(ranges, candidate.name);
  if (cover?.quality === 0) return assessAsRelated(candidate, cover);

  let shortened: Entry | undefined;
  let wildcard: Entry | undefined;
  for (const range of ranges) {
    if (range.level !== NAMED) wildcard = heavier(wildcard, range);
    else if (range.quality > 0 && shortensTo(range.name, candidate.name)) {
      shortened = heavier(shortened, range);
    }
  }
  const assessment = assessAsRelated(candidate, shortened ?? wildcard);
  if (shortened) assessment.distance = shortened.name.length - candidate.name.length;
  // Lookup passes over `*`, and comes to the default only when every other range has failed.
  else if (assessment.score > 0) assessment.score = lowestScore(candidate.quality);
  return assessment;
}

export function rfc4647Matcher(offers: readonly OfferSpec[], scheme: 'basic' | 'lookup'): Matcher {
  const assessOne = scheme === 'basic' ? filter : lookUp;
  const candidates = namesOf(offers).map((name): TagCandidate => ({
    order: name.order,
    quality: name.quality,
    name: readLanguageName(name),
  }));
  return {
    sieve: languageSieve(candidates.map(({ name }) => name)),
    assess: (ranges) => candidates.map((candidate) => assessOne(candidate, ranges)),
    find(text) {
      const wanted = normalLanguageName(text);
      return candidates.find(({ name }) => name === wanted)?.order;
    },
  };
}
