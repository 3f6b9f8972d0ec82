// Under `automatic`, a client keeps the JSON that it got without conneg, whatever parameters it adds.
// NestJS, for one, reads a version from `application/json;v=2`.
import {
  spelledOut,
  type OfferSpec,
  type Plan,
  type Settings,
  type TypeRegistry,
} from '../../decision/index.js';
import type { ParameterRule } from '../../options/offer.js';
import { MediaType } from '../../syntax/media-type.js';
import type { Platform } from '../exchange/host.js';

const NEVER: ParameterRule = () => false;

/** A platform that has `automatic` brings this, so that the edge's bundles need not. */
export interface AutomaticPlatform extends Platform {
  readonly withLenientJson?: typeof withLenientJson;
}

/** Plain JSON that has no rules of its own ignores each parameter that no offer of it declares. */
export function withLenientJson(
  { types: offers, unknownParameters }: Settings,
  registry: TypeRegistry,
  outer: Plan | undefined,
): OfferSpec[] | undefined {
  if (!offers || (unknownParameters ?? outer?.settings.unknownParameters) === 'reject')
    return undefined;
  const types = offers.map(({ value }) => {
    const type = MediaType.tryParse(spelledOut(value, registry));
    return type?.essence === 'application/json' ? type : undefined;
  });
  const declared = types.flatMap((type) => Object.keys(type?.parameters ?? {}));
  return offers.map((offer, at) => {
    const own = types[at]?.parameters;
    if (own === undefined || offer.parameters || offer.strict) return offer;
    const lacked = declared.filter((name) => !(name in own) && !offer.echo?.has(name));
    const rules = lacked.map((name) => [name, NEVER] as const);
    return { ...offer, parameters: new Map<string, ParameterRule>([...rules, ['*', 'ignore']]) };
  });
}
