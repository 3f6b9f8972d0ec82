// From the winner on each header to the frozen `Choice` that the caller gets.
import { directionOf } from '../../matching/language/direction.js';
import type { Assessment } from '../../matching/ranking.js';
import type { Variant } from '../../options/options.js';
import { IMPLIED, NO_PARAMETERS } from '../../syntax/entry.js';
import { parameterRecord } from '../../syntax/parameters.js';
import type { Winner } from '../headers/header-plan.js';
import type { Representation } from './representation.js';
import type { Choice, Match } from './result.js';

// Both are indexed by dimension.
export type Winners = readonly (Winner | undefined)[];
export type Matches = readonly (Match | undefined)[];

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

/** Not enumerable, so that it costs nothing until it is read, and a choice's JSON does not have it. */
const DIRECTION = {
  get(this: Choice) {
    return this.language && directionOf(this.language);
  },
};

const finished = <Made extends Choice>(fields: Omit<Made, 'direction'>): Made =>
  Object.freeze(Object.defineProperty(fields, 'direction', DIRECTION)) as Made;

/** A copy by spreading would lack `direction`. */
export const changedChoice = <Given extends Choice>(
  choice: Given,
  changes: { readonly type?: string; readonly language?: string },
): Given => finished<Given>({ ...choice, ...changes });

export function choiceOf(
  [type, language, encoding, charset]: Winners,
  matches: Matches,
  variant: Variant | undefined,
  { contentType, key }: Representation,
  vary: readonly string[],
): Choice {
  for (const match of matches) Object.freeze(match);
  return finished<Choice>({
    ok: true,
    type: type?.offer.spec.value,
    language: language?.offer.spec.value,
    encoding: encoding?.offer.spec.value,
    charset: charset?.offer.spec.value,
    variant,
    contentType,
    vary,
    key,
    matches: Object.freeze({
      type: matches[0],
      language: matches[1],
      encoding: matches[2],
      charset: matches[3],
    }),
  });
}
