import { Gathered } from '@conneg/core/features/bodies';
import { mistake, Pieces } from '@conneg/core/internal';
import type * as MessagePack from '@msgpack/msgpack';
import { plainCopy, streamOf, type Leaf } from '../values.js';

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
  const isInteger = typeof leaf === 'bigint' || Number.isSafeInteger(leaf);
  return isInteger ? asInteger(BigInt(leaf as number)) : leaf;
}

export function writeMessagePack(
  library: typeof MessagePack,
  value: unknown,
): Uint8Array | AsyncIterable<Uint8Array> {
  const encoder = new library.Encoder({ useBigInt64: true, maxDepth: Infinity });
  const stream = streamOf(value);
  if (!stream) return encoder.encode(plainCopy(value, convert));

  // An array begins with its length, so nothing can go out before the last row.
  const gathered = new Gathered(Infinity);
  gathered.add(Uint8Array.of(ARRAY_32, 0, 0, 0, 0));
  let count = 0;
  return new Pieces(stream, {
    add(row) {
      gathered.add(encoder.encodeSharedRef(plainCopy(row, convert)));
      count++;
      return 0;
    },
    take() {
      new DataView(gathered.bytes.buffer).setUint32(1, count);
      return gathered.bytes;
    },
  });
}
