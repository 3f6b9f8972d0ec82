// What decides between two offers, in the order in which it is asked. As constants in a file with
// no imports, they leave only their numbers in a bundle.
export const UNDECIDED = 0;
export const BY_SCORE = 1;
export const BY_LAST_RESORT = 2;
export const BY_SPECIFICITY = 3;
export const BY_POSITION = 4;
export const BY_DISTANCE = 5;
export const BY_SURPLUS = 6;
export const BY_ORDER = 7;

export const Criterion = {
  none: UNDECIDED,
  score: BY_SCORE,
  lastResort: BY_LAST_RESORT,
  specificity: BY_SPECIFICITY,
  position: BY_POSITION,
  distance: BY_DISTANCE,
  surplus: BY_SURPLUS,
  order: BY_ORDER,
} as const;
