import type { Variant } from '../../options/options.js';
import { detach } from '../../syntax/detach.js';
import { NO_PARAMETERS } from '../../syntax/entry.js';
import { parameterRecord } from '../../syntax/parameters.js';
import { choiceOf, matchOf, type Winners } from './choice.js';
import { representationOf, type Representation } from './representation.js';
import type { Choice, Match } from './result.js';

const MAX_REPRESENTATIONS = 256;
const CHOICES_PER_OFFER = 4;
const CHOICES_PER_REPRESENTATION = 8;
const MAX_RANGE_LENGTH = 128;

interface Pooled extends Representation {
  readonly choices: Choice[];
}

/**
 * Gives a plan's choices. Headers differ far more than their outcomes do, so a new header mostly
 * gets a choice that exists: freezing one costs as much as a scan, and its key several times that.
 */
export class ChoicePool {
  readonly #byCombination = new Map<number, Pooled>();
  readonly #capacity: number;
  #size = 0;

  /** `offerCounts` is indexed by dimension. */
  constructor(
    private readonly offerCounts: readonly number[],
    private readonly vary: readonly string[],
  ) {
    this.#capacity = offerCounts.reduce((sum, count) => sum + count * CHOICES_PER_OFFER, 0);
  }

  get(winners: Winners, variant: Variant | undefined): Choice {
    const pooled = this.#representation(winners);
    const { choices } = pooled;
    const matches = winners.map((winner) => winner && matchOf(winner.assessment));
    for (const choice of choices) {
      const { type, language, encoding, charset } = choice.matches;
      const isAlike =
        areAlike(type, matches[0]) &&
        areAlike(language, matches[1]) &&
        areAlike(encoding, matches[2]) &&
        areAlike(charset, matches[3]);
      if (isAlike && choice.variant === variant) return choice;
    }

    const hasRoom = this.#size < this.#capacity && choices.length < CHOICES_PER_REPRESENTATION;
    const keeps = hasRoom && matches.every(isSmall);
    const choice = choiceOf(
      winners,
      keeps ? matches.map(detached) : matches,
      variant,
      pooled,
      this.vary,
    );
    if (keeps) {
      choices.push(choice);
      this.#size++;
    }
    return choice;
  }

  #representation(winners: Winners): Pooled {
    // The places of the offers as the digits of one number.
    const combination = this.offerCounts.reduce(
      (number, count, index) => number * (count + 1) + (winners[index]?.offer.order ?? count),
      0,
    );
    let pooled = this.#byCombination.get(combination);
    if (pooled === undefined) {
      if (this.#byCombination.size >= MAX_REPRESENTATIONS) {
        this.#byCombination.clear();
        this.#size = 0;
      }
      const { contentType, key } = representationOf(winners.map((winner) => winner?.offer));
      pooled = { contentType, key, choices: [] };
      this.#byCombination.set(combination, pooled);
    }
    return pooled;
  }
}

function areAlike(a: Match | undefined, b: Match | undefined): boolean {
  if (a === undefined || b === undefined) return a === b;
  return (
    a.quality === b.quality &&
    a.via === b.via &&
    a.parameters === b.parameters &&
    a.range === b.range
  );
}

const isSmall = (match: Match | undefined): boolean =>
  match?.range === undefined ||
  (match.range.length <= MAX_RANGE_LENGTH && match.parameters === parameterRecord(NO_PARAMETERS));

function detached(match: Match | undefined): Match | undefined {
  if (match?.range === undefined) return match;
  const { quality, range, parameters, via } = match;
  return { quality, range: detach(range), parameters, via };
}
