// Reads the entries of a JSON file, with errors and warnings at the lines of their values.
import type { Definition } from '../definition.js';
import { isObject } from '../details.js';
import type { JsonPlaces, Path } from './json-places.js';
import { slipInExtension, slipInName } from './slips.js';

export interface EntryFormat {
  /** The field that names the type, if one does. */
  readonly nameField?: string;
  /** Those that are read, in a format that skips all others. */
  readonly fields?: readonly string[];
  read(entry: unknown, key: string): Definition;
}

/** The path to the first member with which `value` fails, found by leaving the later ones out. */
function pathOfFault(value: unknown, fails: (value: unknown) => boolean): Path {
  if (typeof value !== 'object' || value === null) return [];
  const members: [string, unknown][] = Object.entries(value);
  const madeOf = (some: typeof members): unknown =>
    Array.isArray(value) ? some.map(([, item]) => item) : Object.fromEntries(some);
  let [low, high] = [0, members.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (fails(madeOf(members.slice(0, middle)))) high = middle;
    else low = middle + 1;
  }
  const [key, member] = members[low - 1] ?? [];
  if (key === undefined) return [];
  const before = members.slice(0, low - 1);
  return [key, ...pathOfFault(member, (part) => fails(madeOf([...before, [key, part]])))];
}

function faultIn(entry: unknown, key: string, format: EntryFormat): Path {
  if (!isObject(entry)) return [];
  const { nameField = '' } = format;
  const name = nameField in entry ? { [nameField]: entry[nameField] } : {};
  const complaintOf = (fields: unknown): string | undefined => {
    try {
      format.read({ ...(fields as object), ...name }, key);
      return undefined;
    } catch (error) {
      return (error as Error).message;
    }
  };
  const complaint = complaintOf(entry);
  const path = pathOfFault(entry, (fields) => complaintOf(fields) === complaint);
  return path.length > 0 ? path : [nameField];
}

export function warnOfNames(
  places: JsonPlaces,
  path: Path,
  names: readonly string[],
  known: readonly string[],
): void {
  for (const name of names) {
    const slip = slipInName(name, known);
    if (slip) places.source.warn(places.lineOf([...path, name]), slip);
  }
}

function warnOfSlips(places: JsonPlaces, path: Path, entry: unknown, format: EntryFormat): void {
  if (!isObject(entry)) return;
  if (format.fields) warnOfNames(places, path, Object.keys(entry), format.fields);
  const check = (extension: unknown, ...inner: Path): void => {
    const slip = slipInExtension(extension);
    if (slip) places.source.warn(places.lineOf([...path, ...inner]), slip);
  };
  check(entry['preferred-extension'], 'preferred-extension');
  if (!Array.isArray(entry.extensions)) return;
  for (const [index, each] of entry.extensions.entries()) check(each, 'extensions', index);
}

/** `entries` is the array or object at `path`. */
export function readEntries(
  places: JsonPlaces,
  path: Path,
  entries: object,
  format: EntryFormat,
): Definition[] {
  return Object.entries(entries).map(([key, entry]: [string, unknown]) => {
    const definition = places.source.at(
      () => places.lineOf([...path, key, ...faultIn(entry, key, format)]),
      () => format.read(entry, key),
    );
    warnOfSlips(places, [...path, key], entry, format);
    return definition;
  });
}
