// Rows as a framework's JSON serializer shows them, one by one.
import { hasTag, type Stream } from '../../response/body.js';
import { jsonValue } from '../../response/json.js';
import { mapRows, mapRowsInPlace } from '../../response/rows.js';
import { afterToJson, restore } from '../../response/shown.js';
import { tryToSerialize, type Serialize } from './schema-of-type.js';

/** `isTyped` if a schema governs them, which may be that of the array, or of one row. */
export function shownRows(rows: Stream, serialize: Serialize, isTyped: boolean): Stream {
  const isOfArray = tryToSerialize(serialize, [])?.startsWith('[');
  const show = (row: unknown): unknown =>
    isOfArray ? (jsonValue(serialize([row])) as unknown[])[0] : jsonValue(serialize(row));
  if (isTyped) return mapRows(rows, show);
  const change = (row: unknown): unknown => restore(show(row), afterToJson(row, true), true);
  if (!hasTag(rows, 'AsyncGenerator')) return mapRowsInPlace(rows, change);
  // A generator's own `next` would give the rows with their hidden fields.
  const own = rows as AsyncGenerator;
  const inner = { next: own.next.bind(own), return: own.return.bind(own) };
  const mapped = mapRows({ [Symbol.asyncIterator]: () => inner }, change);
  return Object.assign(rows, { next: () => mapped.next() });
}
