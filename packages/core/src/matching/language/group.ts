// Ranks the offers of one language and script: first the group's weight, then the order within.
import type { TieBreak } from '../../options/options.js';
import type { Entry } from '../../syntax/entry.js';
import { assess, heavier, scoreOf, type Assessment, type Candidate } from '../ranking.js';
import { nearness, UNRELATED } from './regions.js';
import { isSameTag, startsWithSubtags, type Tag } from './tag.js';

/** An offered tag. */
export interface Member extends Candidate {
  /** Its place among all names of all offers. */
  readonly index: number;
  readonly name: string;
  readonly tag: Tag;
}

/** The offered tags of one language and script. */
export interface Group {
  readonly language: string;
  readonly script: string;
  readonly usualRegion: string;
  readonly tieBreak: TieBreak;
  readonly members: Member[];
}

/** A range of the client's in the group's language. */
export interface TagRange {
  readonly range: Entry;
  readonly tag: Tag;
}

/** How the ranges fit one member. */
interface Fit {
  readonly member: Member;
  exact: Entry | undefined;
  /** The score with which it was named, or with which it stands in for the bare language. */
  claim: number;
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

function fitOf(member: Member, group: Group, ranges: readonly TagRange[]): Fit {
  const fit: Fit = {
    member,
    exact: undefined,
    claim: 0,
    heaviestCover: undefined,
    longestCover: undefined,
    nearness: UNRELATED,
    nearTo: undefined,
    governing: undefined,
  };
  let longest = NOT_COVERING;
  for (const { range, tag } of ranges) {
    const length = coverLength(tag, member.tag);
    if (length !== NOT_COVERING && length >= longest) {
      fit.longestCover = heavier(length > longest ? undefined : fit.longestCover, range);
      longest = length;
    }
    if (range.quality === 0 || tag.script !== group.script) continue;
    if (length !== NOT_COVERING) fit.heaviestCover = heavier(fit.heaviestCover, range);
    if (isSameTag(tag, member.tag)) fit.exact = heavier(fit.exact, range);
    if (tag.region !== '' && group.members.length > 1) measure(fit, group, range, tag.region);
  }
  return fit;
}

/** Keeps the nearness to the heaviest range that the member is near to at all. */
function measure(fit: Fit, group: Group, range: Entry, wanted: string): void {
  const near = nearness(group.language, wanted, fit.member.tag.region || group.usualRegion);
  if (near === UNRELATED) return;
  const lead = range.quality - (fit.nearTo?.quality ?? 0) || fit.nearness - near;
  if (lead <= 0) return;
  fit.nearness = near;
  fit.nearTo = range;
}

/** Less than any two scores differ by. */
const HEAD_START = 1e-12;

/**
 * Browsers append the bare language to a regional one: `es-MX,es;q=0.9`. So an offer that is near
 * the heavier range, where the bare offer is not, goes just ahead of the bare offer.
 */
function claimOf({ exact, member, nearTo }: Fit, bare: Fit | undefined): number {
  if (exact) return scoreOf(exact.quality, member.quality);
  const appended = bare?.exact?.quality ?? 0;
  const isNearer = (nearTo?.quality ?? 0) > Math.max(appended, bare?.nearTo?.quality ?? 0);
  return appended && isNearer ? scoreOf(appended, member.quality) + HEAD_START : 0;
}

/** A tag with no region is the parent of all regions; after it comes the language's usual one. */
function generality({ tag }: Member, group: Group): number {
  if (tag.region === '') return 2;
  return tag.region === group.usualRegion ? 1 : 0;
}

function compareNamed(a: Fit, b: Fit, { tieBreak }: Group): number {
  const isSpelledAlike = ({ exact, member }: Fit): boolean => exact?.name === member.name;
  return (
    (tieBreak === 'client' ? (a.exact?.position ?? 0) - (b.exact?.position ?? 0) : 0) ||
    Number(isSpelledAlike(b)) - Number(isSpelledAlike(a)) ||
    a.member.order - b.member.order
  );
}

function compareWithin(a: Fit, b: Fit, group: Group): number {
  return (
    b.claim - a.claim ||
    (a.exact && b.exact ? compareNamed(a, b, group) : 0) ||
    (b.nearTo?.quality ?? 0) - (a.nearTo?.quality ?? 0) ||
    a.nearness - b.nearness ||
    b.member.quality - a.member.quality ||
    generality(b.member, group) - generality(a.member, group) ||
    Number(a.member.tag.rest !== '') - Number(b.member.tag.rest !== '') ||
    a.member.order - b.member.order
  );
}

/** The best first. Most groups have one member. */
function fitsInOrder(group: Group, ranges: readonly TagRange[]): Fit[] {
  const { members } = group;
  if (members.length === 1) return [fitOf(members[0] as Member, group, ranges)];
  const fits = members.map((member) => fitOf(member, group, ranges));
  const bare = fits.find(({ member: { tag } }) => tag.region === '' && tag.rest === '');
  for (const fit of fits) fit.claim = claimOf(fit, bare);
  return fits.sort((a, b) => compareWithin(a, b, group));
}

function foremost(a: Entry | undefined, b: Entry | undefined): Entry | undefined {
  if (a === undefined || b === undefined) return a ?? b;
  return (a.quality - b.quality || b.position - a.position) > 0 ? a : b;
}

/** Writes the assessment of each member that the ranges speak of. The rest are left to `*`. */
export function assessGroup(
  group: Group,
  ranges: readonly TagRange[],
  wildcard: Entry | undefined,
  assessments: Assessment[],
): void {
  let related: Entry | undefined;
  let lastResort: Entry | undefined;
  for (const { range, tag } of ranges) {
    if (range.quality === 0) continue;
    if (tag.script === group.script) related = heavier(related, range);
    else if (tag.isBare) lastResort = heavier(lastResort, range);
  }

  const fits = fitsInOrder(group, ranges);

  // Each member takes the weight that the group would have if those before it were not offered.
  let governing: Entry | undefined;
  for (let rank = fits.length - 1; rank >= 0; rank--) {
    const fit = fits[rank] as Fit;
    const { member, longestCover = wildcard } = fit;
    if (longestCover?.quality === 0) {
      assessments[member.index] = assess(member, longestCover);
    } else if (member.quality > 0) {
      governing = foremost(fit.heaviestCover, governing);
      fit.governing = governing ?? related ?? lastResort;
    }
  }

  let previous: Assessment | undefined;
  for (const { member, exact, governing: range } of fits) {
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
