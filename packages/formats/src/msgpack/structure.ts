// A check of the bytes before the library sees them. It would set aside whatever length an array
// claims, and would read broken UTF-8 as some other text.
import { BodyError, faultOfKey, MAX_DEPTH, TOO_DEEP } from '@conneg/core/features/bodies';

type Kind = 'number' | 'other' | 'string' | 'array' | 'map' | 'extension';

/** What a first byte says: the length, or else in how many bytes the length follows. */
interface Head {
  readonly kind: Kind;
  readonly length?: number;
  readonly width?: number;
}

const TIMESTAMP = 0xff;
const TIMESTAMP_LENGTHS = [4, 8, 12];

/** From the table of formats in the MessagePack specification. */
function headOf(byte: number): Head | undefined {
  if (byte <= 0x7f || byte >= 0xe0) return { kind: 'number', length: 0 };
  if (byte <= 0x8f) return { kind: 'map', length: byte - 0x80 };
  if (byte <= 0x9f) return { kind: 'array', length: byte - 0x90 };
  if (byte <= 0xbf) return { kind: 'string', length: byte - 0xa0 };
  if (byte === 0xc1) return undefined;
  if (byte <= 0xc3) return { kind: 'other', length: 0 };
  if (byte <= 0xc6) return { kind: 'other', width: 2 ** (byte - 0xc4) };
  if (byte <= 0xc9) return { kind: 'extension', width: 2 ** (byte - 0xc7) };
  if (byte <= 0xcb) return { kind: 'number', length: 4 * 2 ** (byte - 0xca) };
  if (byte <= 0xd3) return { kind: 'number', length: 2 ** ((byte - 0xcc) % 4) };
  if (byte <= 0xd8) return { kind: 'extension', length: 2 ** (byte - 0xd4) };
  if (byte <= 0xdb) return { kind: 'string', width: 2 ** (byte - 0xd9) };
  return { kind: byte <= 0xdd ? 'array' : 'map', width: byte % 2 === 0 ? 2 : 4 };
}

export function checkStructure(bytes: Uint8Array): void {
  const utf8 = new TextDecoder('utf-8', { fatal: true });
  let at = 0;
  const fail = (offset: number, reason: string): Error =>
    new BodyError(`Byte ${offset + 1}: ${reason}`);

  /** Moves on, and gives the offset that it left. */
  function skip(length: number): number {
    if (length > bytes.length - at) throw fail(bytes.length - 1, 'The body ends within a value.');
    at += length;
    return at - length;
  }

  function readNumber(width: number): number {
    let number = 0;
    for (let each = skip(width); each < at; each++) number = number * 256 + (bytes[each] ?? 0);
    return number;
  }

  function readString(length: number): string {
    const start = skip(length);
    try {
      return utf8.decode(bytes.subarray(start, at));
    } catch {
      throw fail(start, 'A string is not valid UTF-8.');
    }
  }

  function checkMap(length: number, depth: number, parentKey: string | undefined): void {
    for (let left = length; left > 0; left--) {
      const start = at;
      const key = check(depth + 1, undefined, true);
      const fault = key && faultOfKey(key, parentKey);
      if (fault) throw fail(start, fault);
      check(depth + 1, key);
    }
  }

  /** Passes one value, and gives it if it is a string. */
  function check(depth: number, parentKey?: string, isKey = false): string | undefined {
    const start = at;
    const head = headOf(readNumber(1));
    if (!head) throw fail(start, 'No MessagePack value begins with this byte.');
    const { kind, length = readNumber(head.width ?? 0) } = head;
    if (kind === 'string') return readString(length);
    if (isKey && kind !== 'number') throw fail(start, 'A key must be a string or a number.');
    if (
      kind === 'extension' &&
      (readNumber(1) !== TIMESTAMP || !TIMESTAMP_LENGTHS.includes(length))
    ) {
      throw fail(start, 'Of the extension types, only the timestamp is supported.');
    }
    if (kind !== 'array' && kind !== 'map') skip(length);
    else if (depth > MAX_DEPTH) throw fail(start, TOO_DEEP);
    else if (kind === 'map') checkMap(length, depth, parentKey);
    else for (let left = length; left > 0; left--) check(depth + 1);
    return undefined;
  }

  check(1);
  if (at < bytes.length) throw fail(at, 'A second value begins. Send one, such as an array.');
}
