import {
  Shorthands,
  withSynonyms,
  type OfferSpec,
  type TypeRegistry,
} from '../../decision/index.js';
import { mistake } from '../../options/mistakes.js';
import { MediaType } from '../../syntax/media-type.js';

function rangesOf(offers: readonly OfferSpec[], registry: TypeRegistry): MediaType[] {
  const shorthands = new Shorthands(registry);
  return withSynonyms(offers, registry)
    .flatMap(({ value, aliases }) => [value, ...aliases])
    .map((name) => MediaType.parse(shorthands.readRange(name, 'consumes').essence));
}

const overlap = (a: MediaType, b: MediaType): boolean =>
  a.contains(b) || b.contains(a) || (a.isPattern && b.isPattern);

/** A body must pass each mount. */
export function checkLeavesBodies(
  inner: readonly OfferSpec[],
  outer: readonly OfferSpec[],
  registry: TypeRegistry,
): void {
  const others = rangesOf(outer, registry);
  if (rangesOf(inner, registry).some((own) => others.some((other) => overlap(own, other)))) return;
  const names = (offers: readonly OfferSpec[]): string =>
    offers.map(({ value }) => value).join(', ');
  throw mistake(
    `consumes takes ${names(inner)}, but an outer mount takes only ${names(outer)}, so no body can pass. Add the type to the outer mount.`,
  );
}
