// mime-db's db.json: { "type/subtype": { source, extensions, charset, compressible } }
import type { Contents, Definition } from '../definition.js';
import { isObject, optional } from '../details.js';
import { entryOf } from '../facts.js';
import type { DatabaseEntry } from '../lazy.js';
import { quote } from '../names.js';
import { rankOf, SOURCES } from '../rank.js';
import { readEntries, type EntryFormat } from './json-entries.js';
import type { JsonPlaces } from './json-places.js';
import { withoutNulls } from './json-text.js';

export const isMimeDb = (document: Record<string, unknown>): boolean =>
  Object.entries(document).some(([name, entry]) => name.includes('/') && isObject(entry));

function checkedSource(given: string | undefined): string | undefined {
  const source = optional(given, 'string', 'source')?.trim().toLowerCase() || undefined;
  if (SOURCES.includes(source)) return source;
  throw new TypeError(
    `${quote(given)} is not a source. Use iana, apache or nginx, or leave it out.`,
  );
}

function readEntry(entry: unknown, essence: string): Definition {
  if (!isObject(entry)) throw new TypeError(`The entry for ${quote(essence)} must be an object.`);
  const fields: DatabaseEntry = withoutNulls(entry);
  const { extensions, charset, compressible } = fields;
  const source = checkedSource(fields.source);
  // Another source says nothing: mime-db stops counting a type as IANA's once it is obsolete there.
  const registered = source === 'iana' || undefined;
  const definition = entryOf({ essence, extensions, charset, compressible, registered });
  return { ...definition, rank: rankOf(definition.essence, source) };
}

const ENTRIES: EntryFormat = {
  fields: ['extensions', 'source', 'charset', 'compressible'],
  read: readEntry,
};

export function readMimeDb(document: Record<string, unknown>, places: JsonPlaces): Contents {
  const { source } = places;
  for (const { key, offset } of places.replacedMembers()) {
    const reason = `${quote(key)} is given again below, and only the last entry counts. Join them.`;
    source.warn(source.lineAt(offset), reason);
  }
  return { definitions: readEntries(places, [], document, ENTRIES), pins: new Map() };
}
