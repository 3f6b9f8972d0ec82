// Which format reads a body of which type.
import { consumedTypes, type Consuming } from '../../adapter/mount/consumed.js';
import type { Format } from '../../adapter/mount/format.js';

/** A scope, as far as reading goes. */
export interface Reading extends Consuming {
  readonly formats: readonly Format[];
  readonly reads: boolean;
  readonly bodyLimit: number | undefined;
}

export const essenceOf = (type: string): string =>
  (type.split(';', 1)[0] ?? '').trim().toLowerCase();

const namesOf = ({ type, synonyms = [] }: Format): string[] => [type, ...synonyms].map(essenceOf);

/** Of two formats with one name the later counts, even if it has no parser. */
function formatNamed({ formats }: Reading, essence: string): Format | undefined {
  const format = formats.findLast((each) => namesOf(each).includes(essence));
  return format?.parse && format;
}

/** Not under `image/`, where SVG is a file to keep and no value. */
const WITH_SUFFIX = /^(?:application|\*)\/[^+]+\+([^+]+)$/;

/** The format of a type's suffix, such as XML for `application/atom+xml`. */
function formatOfSuffix(scope: Reading, essence: string): Format | undefined {
  const suffix = WITH_SUFFIX.exec(essence)?.[1];
  return suffix === undefined ? undefined : formatNamed(scope, `application/${suffix}`);
}

/** Essences. One with `*` stands for the types under `application/` that have its suffix. */
export function readableTypes(scope: Reading): string[] {
  const named = scope.formats.flatMap(namesOf).filter((name) => formatNamed(scope, name));
  const consumed = (consumedTypes(scope) ?? []).map(essenceOf);
  return [...named, ...consumed.filter((essence) => formatOfSuffix(scope, essence))];
}

/** A suffix counts only where `consumes` names the type: elsewhere it may be a file to keep. */
export function formatToRead(scope: Reading, contentType: string): Format | undefined {
  const essence = essenceOf(contentType);
  const named = formatNamed(scope, essence);
  const ofSuffix = named ? undefined : formatOfSuffix(scope, essence);
  if (ofSuffix === undefined) return named;
  const anyWithSuffix = `/*${essence.slice(essence.indexOf('+'))}`;
  const isConsumed = readableTypes(scope).some(
    (type) => type === essence || type.endsWith(anyWithSuffix),
  );
  return isConsumed ? ofSuffix : undefined;
}

/** The types in which a body can be sent: for a document, and for a 415. */
export const typesOfParsers = (scope: Reading): string[] => [
  ...new Set(
    scope.formats.map(({ type }) => type).filter((type) => formatNamed(scope, essenceOf(type))),
  ),
];
