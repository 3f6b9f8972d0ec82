// The library's decoder cannot be given a client's bytes. It sets aside whatever length an array
// claims, reads broken UTF-8 as other text, takes the last of two equal keys, and spends 12 kB on a
// map with the key 1000.
import { BodyError, excerpt, faultOfKey, MAX_DEPTH, TOO_DEEP } from '@conneg/core/features/bodies';
import type * as MessagePack from '@msgpack/msgpack';
import { setMember, trimmed } from '../members.js';
import { HEADS, type Head } from './heads.js';

const TIMESTAMP = 0xff;
const TIMESTAMP_LENGTHS = [4, 8, 12];

/** Up to this length, a loop over ASCII is quicker than a call of the decoder. */
const MAX_SHORT_STRING = 12;

const fault = (offset: number, reason: string): Error =>
  new BodyError(`Byte ${offset + 1}: ${reason}`);

const numberIfSafe = (integer: bigint): number | bigint =>
  Number.isSafeInteger(Number(integer)) ? Number(integer) : integer;

class Reader {
  readonly #library: typeof MessagePack;
  readonly #bytes: Uint8Array;
  readonly #view: DataView;
  readonly #utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  #at = 0;

  constructor(library: typeof MessagePack, bytes: Uint8Array) {
    this.#library = library;
    this.#bytes = bytes;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  whole(): unknown {
    const value = this.#value(1);
    if (this.#at === this.#bytes.length) return value;
    throw fault(this.#at, 'A second value begins. Send one, such as an array.');
  }

  #value(depth: number, parentKey?: string): unknown {
    const start = this.#at;
    const head = this.#head();
    if (head.kind !== 'array' && head.kind !== 'map') return this.#leaf(head, start);
    if (depth > MAX_DEPTH) throw fault(start, TOO_DEEP);
    const length = this.#lengthOf(head);
    return head.kind === 'map' ? this.#map(length, depth, parentKey) : this.#array(length, depth);
  }

  #leaf(head: Head, start: number): unknown {
    const view = this.#view;
    const length = this.#lengthOf(head);
    switch (head.kind) {
      case 'string':
        return this.#string(length);
      case 'unsigned':
        return length === 8
          ? numberIfSafe(view.getBigUint64(this.#skip(8)))
          : this.#unsigned(length);
      case 'signed':
        return length === 8 ? numberIfSafe(view.getBigInt64(this.#skip(8))) : this.#signed(length);
      case 'float':
        return length === 8 ? view.getFloat64(this.#skip(8)) : view.getFloat32(this.#skip(4));
      case 'bytes':
        return this.#bytes.subarray(this.#skip(length), this.#at);
      case 'extension':
        return this.#date(length, start);
      default:
        return head.value;
    }
  }

  #array(length: number, depth: number): unknown[] {
    // It grows as its items come, since the length is only a claim.
    const items: unknown[] = [];
    while (items.length < length) items.push(this.#value(depth + 1));
    return trimmed(items);
  }

  #map(length: number, depth: number, parentKey: string | undefined): object {
    const members: Record<string, unknown> = {};
    for (let left = length; left > 0; left--) {
      const start = this.#at;
      const key = this.#key();
      const reason = Object.hasOwn(members, key)
        ? `The key ${excerpt(key)} is there twice.`
        : faultOfKey(key, parentKey);
      if (reason) throw fault(start, reason);
      setMember(members, key, this.#value(depth + 1, key));
    }
    return members;
  }

  #key(): string {
    const start = this.#at;
    const head = this.#head();
    const key = head.kind === 'extension' ? null : this.#leaf(head, start);
    if (typeof key === 'string') return key;
    if (typeof key === 'number' || typeof key === 'bigint') return String(key);
    throw fault(start, 'A key must be a string or a number.');
  }

  #string(length: number): string {
    const start = this.#skip(length);
    if (length <= MAX_SHORT_STRING) {
      let text = '';
      for (let at = start; at < this.#at && this.#view.getInt8(at) >= 0; at++) {
        text += String.fromCharCode(this.#view.getInt8(at));
      }
      if (text.length === length) return text;
    }
    try {
      return this.#utf8.decode(this.#bytes.subarray(start, this.#at));
    } catch {
      throw fault(start, 'A string is not valid UTF-8.');
    }
  }

  #date(length: number, start: number): Date {
    if (this.#unsigned(1) !== TIMESTAMP || !TIMESTAMP_LENGTHS.includes(length)) {
      throw fault(start, 'Of the extension types, only the timestamp is supported.');
    }
    const data = this.#bytes.subarray(this.#skip(length), this.#at);
    const date = this.#library.decodeTimestampExtension(data);
    if (!Number.isNaN(date.getTime())) return date;
    throw new BodyError('A timestamp is beyond the range of dates.');
  }

  #head(): Head {
    const start = this.#skip(1);
    const head = HEADS[this.#view.getUint8(start)];
    if (!head) throw fault(start, 'No MessagePack value begins with this byte.');
    return head;
  }

  #lengthOf({ length, width }: Head): number {
    return width === 0 ? length : this.#unsigned(width);
  }

  #unsigned(width: number): number {
    let number = 0;
    for (let at = this.#skip(width); at < this.#at; at++) {
      number = number * 0x100 + this.#view.getUint8(at);
    }
    return number;
  }

  #signed(width: number): number {
    const unusedBits = 32 - 8 * width;
    return (this.#unsigned(width) << unusedBits) >> unusedBits;
  }

  /** Moves on, and gives the offset that it left. */
  #skip(length: number): number {
    const size = this.#bytes.length;
    if (length > size - this.#at) throw fault(size - 1, 'The body ends within a value.');
    this.#at += length;
    return this.#at - length;
  }
}

export const readMessagePack = (library: typeof MessagePack, bytes: Uint8Array): unknown =>
  new Reader(library, bytes).whole();
