// Rows inside a value, as in `{ total, data: cursor }`, of which JSON would show nothing.
import { isClosed, onClose } from '../../adapter/exchange/connection.js';
import type { RawResponse } from '../../adapter/exchange/host.js';
import {
  discard,
  hasTag,
  ignore,
  isAsyncIterable,
  isObject,
  type Stream,
} from '../../response/body.js';
import { asAsync, isIterator } from '../../response/iterators.js';
import { collectRows, isOnlyRows } from '../../response/rows.js';
import { isObjectStream, StreamRows } from './stream-rows.js';
import { closeOnlyOnceFed } from './unfed.js';
import { isWebStream, WebRows } from './web-rows.js';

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

/** A copy of a value that may hold rows. Each lot is listened to at once, and read by `open`. */
export class Envelope {
  private readonly copy: Members;
  private readonly lots: (readonly [owner: Members, name: string, rows: Stream])[] = [];

  constructor(value: Members) {
    this.copy = this.copyOf(value, DEPTH);
  }

  /** The value with arrays in the rows' places. Undefined if the client has left. */
  async open(response: RawResponse): Promise<Members | undefined> {
    onClose(response, this.discard);
    try {
      for (const [owner, name, rows] of this.lots) {
        owner[name] = await collectRows(rows, () => !isClosed(response));
      }
    } catch (error) {
      this.discard();
      throw error;
    }
    return isClosed(response) ? undefined : this.copy;
  }

  readonly discard = (): void => {
    for (const [, , rows] of this.lots) discard(rows);
  };

  private copyOf(value: Members, depth: number): Members {
    const copy = { ...value };
    for (const [name, member] of Object.entries(copy)) {
      if (!isObject(member)) continue;
      if (isObjectStream(member)) this.lots.push([copy, name, new StreamRows(member)]);
      else if (isWebStream(member)) this.lots.push([copy, name, new WebRows(member)]);
      else if (isIterator(member)) this.lots.push([copy, name, asAsync(member)]);
      else if (isCursor(member)) this.lots.push([copy, name, member as Stream]);
      else if (isEnvelope(member, depth - 1)) copy[name] = this.copyOf(member, depth - 1);
    }
    return copy;
  }
}

/** Lets go of a value that will not be sent, and of all rows in it. */
export function discardValue(value: unknown): void {
  closeOnlyOnceFed(value);
  if (isEnvelope(value)) new Envelope(value).discard();
  else if (hasTag(value, 'Promise')) void (value as Promise<unknown>).then(discardValue, ignore);
  else discard(value);
}
