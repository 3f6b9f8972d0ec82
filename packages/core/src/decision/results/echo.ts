// Labels that repeat a parameter of the client's range, from the values that the offer allows.
import { TYPE } from '../../matching/type/dimension.js';
import { mistake } from '../../options/mistakes.js';
import type { Variant } from '../../options/options.js';
import { MediaType } from '../../syntax/media-type.js';
import type { ChoicePool } from './choice-pool.js';
import type { Winners } from './choice.js';
import type { CompiledOffer, Winner } from '../headers/header-plan.js';
import type { Choice } from './result.js';

/** The winner's type with the echoed parameters. Their text is the offer's, never the client's. */
function echoedType({ offer, assessment }: Winner): MediaType | undefined {
  const { echo } = offer.spec;
  if (echo === undefined || offer.type === undefined) return undefined;
  const echoed = Array.from(echo).flatMap(([name, allowed]) => {
    const asked = assessment?.range?.parameters.find((each) => each.name === name)?.value;
    const value = allowed.find((each) => each.toLowerCase() === asked?.toLowerCase());
    return value === undefined ? [] : [[name, value] as const];
  });
  return echoed.length > 0 ? MediaType.parse(offer.type, Object.fromEntries(echoed)) : undefined;
}

function checkEcho({ spec, type }: CompiledOffer): void {
  for (const [name, allowed] of spec.echo ?? []) {
    if (allowed.every((value) => MediaType.tryParse(type, { [name]: value }))) continue;
    throw mistake(`${spec.place}.echo.${name} cannot stand in a header. Use plain text.`);
  }
}

/** Gives the choices of a plan that has `echo` offers. Each label is a representation of its own. */
export class EchoingPool {
  readonly #plain: ChoicePool;
  /** The offers' lists of values bound it. */
  readonly #byLabel = new Map<string, ChoicePool>();

  constructor(
    types: readonly CompiledOffer[],
    private readonly newPool: () => ChoicePool,
  ) {
    types.forEach(checkEcho);
    this.#plain = newPool();
  }

  get(winners: Winners, variant: Variant | undefined): Choice {
    const winner = winners[TYPE.index];
    const type = winner && echoedType(winner);
    if (winner === undefined || type === undefined) return this.#plain.get(winners, variant);
    const label = type.toString();
    const pool = this.#byLabel.get(label) ?? this.newPool();
    this.#byLabel.set(label, pool);
    const relabelled = { ...winner, offer: { ...winner.offer, type } };
    return pool.get(winners.with(TYPE.index, relabelled), variant);
  }
}
