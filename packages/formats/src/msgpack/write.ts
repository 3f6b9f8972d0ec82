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
function write(
  encoder: MessagePack.Encoder,
  output: Gathered,
  value: Leaf | Branch,
  depth: number,
): void {
  if (!isBranch(value)) {
    output.add(encoder.encodeSharedRef(convert(value)));
  } else if (isList(value)) {
    output.add(headFor('array', value.length));
    forEachMember(value, depth, (item) => write(encoder, output, item, depth + 1));
  } else {
    const keysAndValues: (Leaf | Branch)[] = [];
    const count = forEachMember(value, depth, (member, key = '') =>
      keysAndValues.push(key, member),
    );
    output.add(headFor('map', count));
    for (const each of keysAndValues) write(encoder, output, each, depth + 1);
  }
}

export function writeMessagePack(
  library: typeof MessagePack,
  value: unknown,
): Uint8Array | AsyncIterable<Uint8Array> {
  const encoder = new library.Encoder({ useBigInt64: true });
  const gathered = new Gathered(Infinity);
  const add = (each: unknown): void => write(encoder, gathered, shown(each, '') ?? null, 0);
  const stream = streamOf(value);
  if (!stream) {
    add(value);
    return gathered.bytes.slice();
  }

  // An array begins with its length, so nothing can go out before the last row.
  gathered.add(Uint8Array.of(ARRAY_32, 0, 0, 0, 0));
  let count = 0;
  return new Pieces(stream, {
    add(row) {
      add(row);
      count++;
      return 0;
    },
    take() {
      new DataView(gathered.bytes.buffer).setUint32(1, count);
      return gathered.bytes;
    },
  });
}
