// What a mounted format adds to the offers and the shorthands that name it.
import { spelledOut, synonymsOf, type OfferSpec, type TypeRegistry } from '../../decision/index.js';
import type { Format } from './format.js';

/** Only among well-known synonyms: a CSV format that answers to Excel's type does not own `xls`. */
export const withFormatTypes = (
  registry: TypeRegistry,
  formats: readonly Format[],
): TypeRegistry => ({
  lookup(name) {
    const usual = registry.lookup(name);
    return formats.findLast(({ type }) => synonymsOf(type).includes(usual || ''))?.type ?? usual;
  },
  typesFor: (name) => registry.typesFor?.(name) ?? [],
  get revision() {
    return registry.revision as number;
  },
});

/** The label that Windows gives a .csv file. It is no synonym: in Accept it asks for a workbook. */
export const EXCEL = 'application/vnd.ms-excel';

/** An offer of a format's type gets the synonyms that are not on offer, and its rules for Accept. */
export function asFormats(
  offers: readonly OfferSpec[],
  formats: readonly Format[],
  registry: TypeRegistry,
  job: 'serialize' | 'parse',
): OfferSpec[] {
  const names = offers.flatMap(({ value, aliases }) => [value, ...aliases]);
  const offered = names.map((name) => spelledOut(name, registry));
  return offers.map((offer) => {
    const format = formats.findLast(({ type }) => type === spelledOut(offer.value, registry));
    if (!format?.[job]) return offer;
    const labels = job === 'parse' && format.type === 'text/csv' ? [EXCEL] : [];
    const known = new Set([...(format.synonyms ?? []), ...labels]);
    const synonyms = [...known].filter((name) => !offered.includes(name));
    const rules = job === 'serialize' ? format.parameters : undefined;
    return {
      ...offer,
      aliases: [...offer.aliases, ...synonyms],
      parameters: offer.parameters ?? (rules && new Map(Object.entries(rules))),
    };
  });
}
