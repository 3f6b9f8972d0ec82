// Unpacks a compressed copy and compares it with its source, a chunk at a time.
import type { Stats } from 'node:fs';
import { pipeline, type Transform } from 'node:stream';
import zlib from 'node:zlib';
import { ignore } from '@conneg/core/internal';
import { bytesAt, openUnchanged } from './content.js';
import { close } from './disk.js';
import { streamOf } from './streaming.js';
import type { Copy, Stored } from './variant.js';

const CHUNK = 64 * 1024;
/** A request waits for the comparison. */
const MOST_COMPARED = 16 * 1024 * 1024;
const PLAIN_TEXT = /^[\t\n\r -~]+$/;

type CreateDecoder = (options: { chunkSize: number }) => Transform;

const DECODERS: Readonly<Record<string, CreateDecoder | undefined>> = {
  br: zlib.createBrotliDecompress,
  gzip: zlib.createGunzip,
  // From Node 22.15 on.
  zstd: (zlib as { createZstdDecompress?: CreateDecoder }).createZstdDecompress,
};

export interface Pair {
  readonly copy: Copy;
  readonly copyStats: Stats;
  readonly source: Stored;
  readonly sourceStats: Stats;
}

async function compare(
  unpacked: AsyncIterable<Buffer>,
  source: number,
  size: number,
): Promise<boolean | undefined> {
  let length = 0;
  let agrees = true;
  for await (const chunk of unpacked) {
    // A chunk late, since text may pass for the start of Brotli, and only then fail.
    if (!agrees) return false;
    if (length >= MOST_COMPARED) return undefined;
    agrees = chunk.equals(await bytesAt(source, length, chunk.length));
    length += chunk.length;
  }
  return agrees && length === size;
}

/** Whether the copy holds the bytes of its source. Gives `undefined` if they cannot tell. */
export async function unpacksToSource(pair: Pair): Promise<boolean | undefined> {
  const { copy, copyStats, source, sourceStats } = pair;
  if (copyStats.size === 0) return false;
  const createDecoder = DECODERS[copy.encoding];
  if (createDecoder === undefined) return undefined;
  const packed = await openUnchanged(copy, copyStats);
  if (packed === undefined) return false;
  // It reads nothing until it is piped, and from here on the descriptor is its to close.
  const input = streamOf(packed, 0, copyStats.size - 1, undefined);
  let plain: number | undefined;
  try {
    plain = await openUnchanged(source, sourceStats);
    if (plain === undefined) return false;
    const isText = PLAIN_TEXT.test((await bytesAt(packed, 0, 64)).toString('latin1'));
    const unpacked = pipeline(input, createDecoder({ chunkSize: CHUNK }), ignore);
    return await compare(unpacked, plain, sourceStats.size).catch((error: unknown) => {
      if ((error as NodeJS.ErrnoException).syscall) throw error;
      // What was never packed cannot be compared. Anything else that fails is damaged.
      return isText ? undefined : false;
    });
  } finally {
    input.destroy();
    if (plain !== undefined) close(plain);
  }
}
