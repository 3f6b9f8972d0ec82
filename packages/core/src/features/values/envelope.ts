// Rows inside a value, as in `{ total, data: cursor }`, of which JSON would show nothing.
import { isClosed, onClose } from '../../adapter/exchange/connection.js';
import type { Outgoing } from '../../adapter/exchange/outgoing.js';
import {
  discard,
  hasTag,
  ignore,
  isAsyncIterable,
  isObject,
  type Stream,
} from '../../response/body.js';
import { asAsync, isIterator } from '../../response/iterators.js';
import { collectRows, isOnlyRows, mapRows } from '../../response/rows.js';
import { isObjectStream } from './stream-rows.js';
import { closeOnlyOnceFed } from './unfed.js';

type Members = Record<string, unknown>;

/** Each response is searched, so only as far as envelopes go, and not into arrays. */
const DEPTH = 2;

/** A plain object of any realm. An instance may hold streams that are not meant to be read. */
function isPlain(value: object): value is Members {
  const prototype = Reflect.getPrototypeOf(value);
  const isOrdinary = prototype === null || Reflect.getPrototypeOf(prototype) === null;
  return isOrdinary && (value as Members).toJSON === undefined && !isAsyncIterable(value);
}

const isCursor = (value: object): boolean =>
  isObjectStream(value) || isIterator(value) || (!('pipe' in value) && isOnlyRows(value));

export function isEnvelope(value: unknown, depth = DEPTH): value is Members {
  if (depth === 0 || !isObject(value) || !isPlain(value)) return false;
  for (const name in value) {
    const member = value[name];
    if (isObject(member) && (isCursor(member) || isEnvelope(member, depth - 1))) return true;
  }
  return false;
}

type Lot = readonly [owner: Members, name: string];

/** A copy of an envelope. `lots` gets the places in it that hold rows. */
function copyOf(value: Members, lots: Lot[], depth = DEPTH): Members {
  const copy = { ...value };
  for (const [name, member] of Object.entries(copy)) {
    if (isObject(member) && isCursor(member)) lots.push([copy, name]);
    else if (isEnvelope(member, depth - 1)) copy[name] = copyOf(member, lots, depth - 1);
  }
  return copy;
}

/** Rows that are listened to from now on, and can be closed while they are read. */
function listenTo(cursor: unknown, { extensions }: Outgoing): Stream {
  if (isIterator(cursor)) return asAsync(cursor);
  closeOnlyOnceFed(cursor);
  return extensions.jsonPath?.rowsOfStream(cursor) ?? mapRows(cursor as Stream, (row) => row);
}

/** The value with arrays in the rows' places. Undefined if the client has left. */
export async function openEnvelope(
  outgoing: Outgoing,
  value: Members,
): Promise<Members | undefined> {
  const { rawResponse: response } = outgoing.host;
  const lots: Lot[] = [];
  const copy = copyOf(value, lots);
  const all = lots.map(([owner, name]) => [owner, name, listenTo(owner[name], outgoing)] as const);
  const close = (): void => {
    for (const [, , rows] of all) discard(rows);
  };
  onClose(response, close);
  try {
    for (const [owner, name, rows] of all) {
      owner[name] = await collectRows(rows, () => !isClosed(response));
    }
  } catch (error) {
    close();
    throw error;
  }
  return isClosed(response) ? undefined : copy;
}

/** Lets go of a value that will not be sent, and of all rows in it. */
export function discardValue(value: unknown): void {
  closeOnlyOnceFed(value);
  if (isEnvelope(value)) {
    const lots: Lot[] = [];
    copyOf(value, lots);
    for (const [owner, name] of lots) discardValue(owner[name]);
  } else if (hasTag(value, 'Promise')) void (value as Promise<unknown>).then(discardValue, ignore);
  else discard(value);
}
