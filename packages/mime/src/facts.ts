// How what is said about a type combines with what is known of it.
import { definitionOf, type Definition, type Facts } from './definition.js';
import { MimeType, type MimeTypeInit } from './mime-type.js';

const NOT_FACTS = new Set(['essence', 'parameters', 'platform', 'extensions']);

export const factsIn = (init: MimeTypeInit): Facts =>
  Object.fromEntries(
    Object.entries(init).filter(([field, value]) => value !== undefined && !NOT_FACTS.has(field)),
  );

/** A file's entry. `implied` is what its format assumes, which holds only for an unknown type. */
export function entryOf(init: MimeTypeInit, implied: Facts = {}): Definition {
  const stated = factsIn(init);
  return definitionOf(new MimeType({ ...init, ...implied, ...stated }), undefined, stated);
}

/** Later facts win, but addresses and friendly names gather. */
export function combine(all: readonly Facts[]): Facts {
  const urls = all.flatMap((facts) => facts.urls ?? []);
  const names = all.flatMap((facts) => Object.entries(facts.friendlyNames ?? {}));
  let combined: Facts = {};
  for (const facts of all) {
    const isReplaced = facts.useInstead !== undefined || Boolean(facts.replacements?.length);
    const cleared = isReplaced && {
      obsolete: true,
      useInstead: undefined,
      replacements: undefined,
    };
    combined = { ...combined, ...cleared, ...facts };
  }
  return { ...combined, urls, friendlyNames: Object.fromEntries(names) };
}

/** `type` with the facts that are known of its name, except where it states its own. */
export function inheriting(type: MimeType, known: MimeType, stated: Facts): MimeType {
  const { essence, parameters, platform, extensions } = type.toJSON();
  // A charset parameter belongs to one definition, not to the name.
  const inherited = {
    ...factsIn(known.toJSON()),
    ...(known.parameters.charset && { charset: undefined }),
  };
  return new MimeType({
    essence,
    parameters,
    platform,
    extensions,
    ...combine([inherited, stated]),
  });
}
