import { detach } from '../cache/table.js';
import type { OfferSpec } from '../matching/offer.js';
import type { Assessment } from '../matching/ranking.js';
import { IMPLIED, NO_PARAMETERS } from '../syntax/entry.js';
import type { MediaType } from '../syntax/media-type.js';
import { parameterRecord } from '../syntax/parameters.js';
import type { Match } from './result.js';

/** An offer as a response needs it. */
export interface Offered {
  readonly order: number;
  readonly spec: OfferSpec;
  /** The value, with a shorthand spelled out. */
  readonly label: string;
  readonly type: MediaType | undefined;
  /** The first few ways in which it has won. */
  readonly sharedPicks: Pick[];
}

/** The offer that won on one header, and how. */
export interface Pick {
  readonly ok: true;
  readonly offered: Offered;
  readonly match: Match;
  /** Whether it is one of `sharedPicks`, and so will come again. */
  readonly isShared: boolean;
}

const MAX_SHARED_PICKS = 4;

const constantMatch = (via: Match['via'], quality: number): Match =>
  Object.freeze({ quality, range: undefined, parameters: parameterRecord(NO_PARAMETERS), via });

const FALLBACK_MATCH = constantMatch('fallback', 0);
const OVERRIDE_MATCH = constantMatch('override', 1);
const ABSENT_MATCH = constantMatch('absent', 1);

/** Without an assessment, the offer is a fallback. */
export function matchOf(assessment: Assessment | undefined): Match {
  if (assessment === undefined) return FALLBACK_MATCH;
  const { range, via } = assessment;
  if (via === 'override') return OVERRIDE_MATCH;
  if (range === undefined || range.position === IMPLIED) return ABSENT_MATCH;
  const parameters = parameterRecord(range.parameters);
  return { quality: range.quality, range: range.text, parameters, via };
}

/** Headers differ far more than their outcomes do, and freezing a result costs as much as a scan. */
export function pickOf(offered: Offered, assessment: Assessment | undefined): Pick {
  const match = matchOf(assessment);
  const { quality, range, parameters, via } = match;
  const { sharedPicks } = offered;
  for (const pick of sharedPicks) {
    const known = pick.match;
    const isAlike = known.quality === quality && known.parameters === parameters;
    if (isAlike && known.via === via && known.range === range) return pick;
  }
  const isShared = sharedPicks.length < MAX_SHARED_PICKS && !assessment?.range?.parameters.length;
  const own = isShared ? { ...match, range: range && detach(range) } : match;
  const pick: Pick = { ok: true, offered, match: Object.freeze(own), isShared };
  if (isShared) sharedPicks.push(pick);
  return pick;
}
