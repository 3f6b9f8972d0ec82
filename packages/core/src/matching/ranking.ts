import type { TieBreak } from '../options/options.js';
import { IMPLIED, NAMED, type Entry } from '../syntax/entry.js';
import {
  BY_DISTANCE,
  BY_LAST_RESORT,
  BY_ORDER,
  BY_POSITION,
  BY_SCORE,
  BY_SPECIFICITY,
  BY_SURPLUS,
  UNDECIDED,
} from './criterion.js';

export { Criterion } from './criterion.js';

/** How an offer came to be chosen. */
export type Via = 'named' | 'related' | 'wildcard' | 'absent' | 'fallback' | 'override';

/** One name of an offer: its value or an alias. */
export interface Candidate {
  /** The offer's place in the server's list. */
  readonly order: number;
  readonly quality: number;
}

/** What one header says of one offer. Each header's matcher fills it in; one ranking reads it. */
export interface Assessment {
  readonly order: number;
  /** The range that governs the offer, if one matches. */
  readonly range: Entry | undefined;
  via: Via;
  /** The client's weight × the offer's quality. At 0 the offer is not acceptable. */
  score: number;
  lastResort: boolean;
  specificity: number;
  position: number;
  /** How far the offer is from what the range most likely means. */
  distance: number;
  /** How much the offer has that the range did not ask for. */
  surplus: number;
  /** Media types: a range would have matched this name of the offer but for this parameter. */
  mismatch?: { readonly essence: string; readonly parameter: string };
}

/** Single precision makes 0.9 × 0.1 tie with 0.09. */
export const scoreOf = (weight: number, quality: number): number => Math.fround(weight * quality);

/** Acceptable, but below anything that a weight can express. */
export const lowestScore = (quality: number): number => quality * 1e-100;

export function assess(candidate: Candidate, range: Entry | undefined): Assessment {
  return {
    order: candidate.order,
    range,
    via: viaOf(range),
    score: range === undefined ? 0 : scoreOf(range.quality, candidate.quality),
    lastResort: false,
    specificity: range?.level ?? 0,
    position: range?.position ?? 0,
    distance: 0,
    surplus: 0,
  };
}

function viaOf(range: Entry | undefined): Via {
  if (range === undefined || range.position === IMPLIED) return 'absent';
  return range.level === NAMED ? 'named' : 'wildcard';
}

/** Of equal ranges the highest weight counts, and of those the first. */
export const heavier = (held: Entry | undefined, other: Entry): Entry =>
  held === undefined || other.quality > held.quality ? other : held;

export const isRefused = (assessment: Assessment | undefined): boolean =>
  assessment?.range?.quality === 0;

const side = (firstWins: boolean, criterion: number): number =>
  firstWins ? -criterion : criterion;

/** Negative if `a` ranks first. The magnitude is the `Criterion` that decided. */
export function compare(a: Assessment, b: Assessment, tieBreak: TieBreak): number {
  if (a.score !== b.score) return side(a.score > b.score, BY_SCORE);
  if (a.lastResort !== b.lastResort) return side(b.lastResort, BY_LAST_RESORT);
  const followsClient = tieBreak === 'client';
  if (followsClient && a.specificity !== b.specificity) {
    return side(a.specificity > b.specificity, BY_SPECIFICITY);
  }
  if (followsClient && a.position !== b.position) return side(a.position < b.position, BY_POSITION);
  if (a.distance !== b.distance) return side(a.distance < b.distance, BY_DISTANCE);
  if (followsClient && a.surplus !== b.surplus) return side(a.surplus < b.surplus, BY_SURPLUS);
  return a.order === b.order ? UNDECIDED : side(a.order < b.order, BY_ORDER);
}

export function best(all: readonly Assessment[], tieBreak: TieBreak): Assessment | undefined {
  let leader: Assessment | undefined;
  for (const next of all) {
    if (next.score > 0 && (leader === undefined || compare(next, leader, tieBreak) < 0)) {
      leader = next;
    }
  }
  return leader;
}

export function ranked(all: readonly Assessment[], tieBreak: TieBreak): Assessment[] {
  return all.filter(({ score }) => score > 0).sort((a, b) => compare(a, b, tieBreak));
}
