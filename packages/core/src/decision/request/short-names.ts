// What a client means by `?format=yaml` or `/report.csv`.
import type { MatchedOffers } from '../../matching/matcher.js';
import { spelledOut, synonymsOf } from '../../options/shorthands.js';

/** Best first. It is lazy because the first usually does, and a registry's whole list costs more. */
function* meaningsOf(name: string, { matcher, offers }: MatchedOffers): Generator<string> {
  const { types = [], shorthands } = matcher;
  const registry = shorthands?.registry;
  const usual = spelledOut(name, registry);
  if (usual) yield usual;
  if (typeof registry?.typesFor === 'function') yield* Array.from(registry.typesFor(name), String);
  yield* synonymsOf(usual);

  const bare = name.toLowerCase().replace(/^\./, '');
  for (const wanted of [bare, `x-${bare}`]) {
    for (const { subtype, essence } of types) if (subtype === wanted) yield essence;
  }
  // Many types share a suffix, so it does not name an offer that must be named.
  for (const [order, { explicit, quality }] of offers.entries()) {
    const type = types[order];
    if (type?.suffix === bare && !explicit && quality > 0) yield type.toString();
  }
}

/** The first meaning of a name without a slash that `findsOffer`. Its parameters carry over. */
export function resolveShortName(
  text: string,
  offered: MatchedOffers,
  findsOffer: (range: string) => boolean,
): string | undefined {
  const [name = ''] = text.split(';', 1);
  if (name.includes('/') || offered.offers.some(({ value }) => value === text)) {
    return findsOffer(text) ? text : undefined;
  }
  for (const meaning of meaningsOf(name, offered)) {
    const range = meaning + text.slice(name.length);
    if (findsOffer(range)) return range;
  }
  return undefined;
}
