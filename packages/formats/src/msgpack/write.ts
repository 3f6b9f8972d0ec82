import { Gathered } from '@conneg/core/features/bodies';
import { mistake, Pieces } from '@conneg/core/internal';
import type * as MessagePack from '@msgpack/msgpack';
import {
  forEachMember,
  isBranch,
  isList,
  shown,
  streamOf,
  type Branch,
  type Leaf,
} from '../values.js';
import { headFor } from './heads.js';

const ARRAY_32 = 0xdd;

const MAX_REMEMBERED_KEYS = 256;

/** With BigInts turned on, the library writes any number beyond 32 bits as a float. */
function asInteger(integer: bigint): number | bigint {
  if (integer >= -(2 ** 31) && integer < 2 ** 32) return Number(integer);
  if (integer >= -(2n ** 63n) && integer < 2n ** 64n) return integer;
  throw mistake('MessagePack has no integers beyond 64 bits. Send such a BigInt as a string.');
}

function convert(leaf: Leaf): unknown {
  // As in any UTF-8 text. The library would write half a character as bytes that no reader takes.
  if (typeof leaf === 'string') return leaf.replace(/\p{Surrogate}/gu, '\uFFFD');
  if (typeof leaf === 'bigint') return asInteger(leaf);
  const isLarge = typeof leaf === 'number' && Number.isSafeInteger(leaf) && (leaf | 0) !== leaf;
  return isLarge ? asInteger(BigInt(leaf)) : leaf;
}

/** The library gets each leaf alone. A plain copy of the whole for it would double the memory. */
class Writer {
  readonly output = new Gathered(Infinity);
  readonly #encoder: MessagePack.Encoder;
  /** Rows repeat their keys. */
  readonly #keys = new Map<string, Uint8Array>();

  constructor(library: typeof MessagePack) {
    this.#encoder = new library.Encoder({ useBigInt64: true });
  }

  add(value: unknown): void {
    this.#write(shown(value, '') ?? null, 0);
  }

  #write(value: Leaf | Branch, depth: number): void {
    if (!isBranch(value)) {
      this.output.add(this.#encoder.encodeSharedRef(convert(value)));
    } else if (isList(value)) {
      this.output.add(headFor('array', value.length));
      forEachMember(value, depth, (item) => {
        this.#write(item, depth + 1);
      });
    } else {
      const members: [string, Leaf | Branch][] = [];
      forEachMember(value, depth, (member, key = '') => members.push([key, member]));
      this.output.add(headFor('map', members.length));
      for (const [key, member] of members) {
        this.output.add(this.#key(key));
        this.#write(member, depth + 1);
      }
    }
  }

  #key(key: string): Uint8Array {
    const known = this.#keys.get(key);
    if (known) return known;
    const bytes = this.#encoder.encodeSharedRef(convert(key));
    if (this.#keys.size < MAX_REMEMBERED_KEYS) this.#keys.set(key, bytes.slice());
    return bytes;
  }
}

export function writeMessagePack(
  library: typeof MessagePack,
  value: unknown,
): Uint8Array | AsyncIterable<Uint8Array> {
  const stream = streamOf(value);
  const writer = new Writer(library);
  const { output } = writer;
  if (!stream) {
    writer.add(value);
    return output.bytes.slice();
  }

  // An array begins with its length, so nothing can go out before the last row.
  output.add(Uint8Array.of(ARRAY_32, 0, 0, 0, 0));
  let count = 0;
  return new Pieces(stream, {
    add(row) {
      writer.add(row);
      count++;
      return 0;
    },
    take() {
      new DataView(output.bytes.buffer).setUint32(1, count);
      return output.bytes;
    },
  });
}
