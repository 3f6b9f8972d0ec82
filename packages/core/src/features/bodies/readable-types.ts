// Which format reads a body of which type.
import { consumedTypes, type Consuming } from '../../adapter/mount/consumed.js';
import { EXCEL } from '../../adapter/mount/format-names.js';
import type { Format } from '../../adapter/mount/format.js';
import type { Codec } from '../../response/text.js';
import { MediaType } from '../../syntax/media-type.js';

/** A scope, as far as reading goes. */
export interface Reading extends Consuming {
  readonly formats: readonly Format[];
  readonly reads: boolean;
  readonly bodyLimit: number | undefined;
  readonly platform: { readonly codec: Codec };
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

/** Only where `consumes` asks for CSV and not for workbooks: elsewhere it may be a file to keep. */
function formatOfExcel(scope: Reading): Format | undefined {
  let consuming: Consuming | undefined = scope;
  while (consuming && !consuming.plan.consumes) consuming = consuming.outer;
  const types = consuming?.plan.consumes?.available.map(essenceOf) ?? [];
  const isForCsv =
    types.includes('text/csv') && !types.some((type) => MediaType.parse(type).contains(EXCEL));
  return isForCsv ? formatNamed(scope, 'text/csv') : undefined;
}

/** Essences. One with `*` stands for the types under `application/` that have its suffix. */
export function readableTypes(scope: Reading): string[] {
  const named = scope.formats.flatMap(namesOf).filter((name) => formatNamed(scope, name));
  const consumed = (consumedTypes(scope) ?? []).map(essenceOf);
  const ofSuffix = consumed.filter((essence) => formatOfSuffix(scope, essence));
  return [...named, ...ofSuffix, ...(formatOfExcel(scope) ? [EXCEL] : [])];
}

/** A suffix counts only where `consumes` names the type: elsewhere it may be a file to keep. */
export function formatToRead(scope: Reading, contentType: string): Format | undefined {
  const essence = essenceOf(contentType);
  const named = formatNamed(scope, essence);
  if (essence === EXCEL) return named ?? formatOfExcel(scope);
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
