// Ranks the offers of one language and script: first the group's weight, then the order within.
import type { Entry } from '../syntax/entry.js';
import { startsWithSubtags, type Tag } from './language-tag.js';
import {
  assess,
  heavier,
  scoreOf,
  type Assessment,
  type Candidate,
  type TieBreak,
} from './ranking.js';
import { nearness, Nearness } from './regions.js';

export interface Member extends Candidate {
  /** Its place among all names of all offers. */
  readonly index: number;
  readonly name: string;
  readonly tag: Tag;
}

export interface Group {
  readonly language: string;
  readonly script: string;
  readonly usualRegion: string;
  readonly tieBreak: TieBreak;
  readonly members: Member[];
}

/** A range of the client's in the group's language. */
export interface Wish {
  readonly range: Entry;
  readonly tag: Tag;
}

/** What the wishes say of one member. */
interface Standing {
  readonly member: Member;
  exact: Entry | undefined;
  /** The heaviest range that equals the member or is a prefix of it. */
  heaviestCover: Entry | undefined;
  longestCover: Entry | undefined;
  nearness: number;
  /** The range that `nearness` was measured from. */
  nearTo: Entry | undefined;
  /** The range that gives it its weight. */
  governing: Entry | undefined;
}

const NOT_COVERING = -1;

/** The length of a range that equals the offer or is a prefix of it. */
function coverLength(range: Tag, offer: Tag): number {
  if (range.isBare) return 0;
  if (range.script !== offer.script) return NOT_COVERING;
  if (range.region === '' && range.rest === '') return 1;
  const isPrefix = range.region === offer.region && startsWithSubtags(offer.rest, range.rest);
  return isPrefix ? 2 + range.rest.length : NOT_COVERING;
}

function standingOf(member: Member, group: Group, wishes: readonly Wish[]): Standing {
  const standing: Standing = {
    member,
    exact: undefined,
    heaviestCover: undefined,
    longestCover: undefined,
    nearness: Nearness.unrelated,
    nearTo: undefined,
    governing: undefined,
  };
  let longest = NOT_COVERING;
  for (const { range, tag } of wishes) {
    const length = coverLength(tag, member.tag);
    if (length !== NOT_COVERING && length >= longest) {
      standing.longestCover = heavier(length > longest ? undefined : standing.longestCover, range);
      longest = length;
    }
    if (range.quality === 0 || tag.script !== group.script) continue;
    if (length !== NOT_COVERING) standing.heaviestCover = heavier(standing.heaviestCover, range);
    if (tag.region === member.tag.region && tag.rest === member.tag.rest) {
      standing.exact = heavier(standing.exact, range);
    }
    if (tag.region !== '' && group.members.length > 1) measure(standing, group, range, tag.region);
  }
  return standing;
}

/** Keeps the nearness to the heaviest wish that the member is near to at all. */
function measure(standing: Standing, group: Group, range: Entry, wanted: string): void {
  const near = nearness(group.language, wanted, standing.member.tag.region || group.usualRegion);
  if (near === Nearness.unrelated) return;
  const lead = range.quality - (standing.nearTo?.quality ?? 0) || standing.nearness - near;
  if (lead <= 0) return;
  standing.nearness = near;
  standing.nearTo = range;
}

const exactScore = ({ exact, member }: Standing): number =>
  scoreOf(exact?.quality ?? 0, member.quality);

/** A tag with no region is the parent of all regions; after it comes the language's usual one. */
function generality({ tag }: Member, group: Group): number {
  if (tag.region === '') return 2;
  return tag.region === group.usualRegion ? 1 : 0;
}

function compareNamed(a: Standing, b: Standing, { tieBreak }: Group): number {
  const isSpelledAlike = ({ exact, member }: Standing): boolean => exact?.name === member.name;
  return (
    (tieBreak === 'client' ? (a.exact?.position ?? 0) - (b.exact?.position ?? 0) : 0) ||
    Number(isSpelledAlike(b)) - Number(isSpelledAlike(a)) ||
    a.member.order - b.member.order
  );
}

function compareWithin(a: Standing, b: Standing, group: Group): number {
  return (
    exactScore(b) - exactScore(a) ||
    (a.exact && b.exact ? compareNamed(a, b, group) : 0) ||
    (b.nearTo?.quality ?? 0) - (a.nearTo?.quality ?? 0) ||
    a.nearness - b.nearness ||
    b.member.quality - a.member.quality ||
    generality(b.member, group) - generality(a.member, group) ||
    Number(a.member.tag.rest !== '') - Number(b.member.tag.rest !== '') ||
    a.member.order - b.member.order
  );
}

function foremost(a: Entry | undefined, b: Entry | undefined): Entry | undefined {
  if (a === undefined || b === undefined) return a ?? b;
  return (a.quality - b.quality || b.position - a.position) > 0 ? a : b;
}

/** Writes the assessment of each member that the wishes speak of. The rest are left to `*`. */
export function assessGroup(
  group: Group,
  wishes: readonly Wish[],
  wildcard: Entry | undefined,
  assessments: (Assessment | undefined)[],
): void {
  let related: Entry | undefined;
  let lastResort: Entry | undefined;
  for (const { range, tag } of wishes) {
    if (range.quality === 0) continue;
    if (tag.script === group.script) related = heavier(related, range);
    else if (tag.isBare) lastResort = heavier(lastResort, range);
  }

  const standings = group.members.map((member) => standingOf(member, group, wishes));
  if (standings.length > 1) standings.sort((a, b) => compareWithin(a, b, group));

  // Each member takes the weight that the group would have if those before it were not offered.
  let governing: Entry | undefined;
  for (let rank = standings.length - 1; rank >= 0; rank--) {
    const standing = standings[rank] as Standing;
    const { member, longestCover = wildcard } = standing;
    if (longestCover?.quality === 0) {
      assessments[member.index] = assess(member, longestCover);
    } else if (member.quality > 0) {
      governing = foremost(standing.heaviestCover, governing);
      standing.governing = governing ?? related ?? lastResort;
    }
  }

  let previous: Assessment | undefined;
  for (const { member, exact, governing: range } of standings) {
    if (range === undefined) continue;
    const assessment = assess(member, exact ?? range);
    assessment.via = exact ? 'named' : 'related';
    assessment.score = scoreOf(range.quality, member.quality);
    assessment.position = range.position;
    assessment.lastResort = range === lastResort;
    if (previous) keepBehind(assessment, previous);
    assessments[member.index] = previous = assessment;
  }
}

/** Makes the one ranking keep the order found within the group. */
function keepBehind(assessment: Assessment, previous: Assessment): void {
  assessment.distance = previous.distance + 1;
  if (assessment.score < previous.score) return;
  assessment.score = previous.score;
  assessment.position = Math.max(assessment.position, previous.position);
}
