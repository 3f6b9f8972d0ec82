// Whether a compressed copy is that of its source as it is now. Times mislead, so the bytes decide.
import type { Stats } from 'node:fs';
import type { Transform } from 'node:stream';
import zlib from 'node:zlib';
import { DiskCache } from './caches.js';
import { bytesOf } from './content.js';
import { isSettled, isUnchanged } from './disk.js';
import type { Copy, Stored } from './variant.js';

const LARGEST_COMPARED = 16 * 1024 * 1024;
const REMEMBERED_COPIES = 20_000;
/** A checkout or a copy of a folder may write the compressed file a little before its source. */
const LEEWAY_MILLISECONDS = 5000;

const DECODERS: Readonly<Record<string, (() => Transform) | undefined>> = {
  br: zlib.createBrotliDecompress,
  gzip: zlib.createGunzip,
  // From Node 22.15 on.
  zstd: (zlib as { createZstdDecompress?: () => Transform }).createZstdDecompress,
};

export interface Pair {
  readonly copy: Copy;
  readonly copyStats: Stats;
  readonly source: Stored;
  readonly sourceStats: Stats;
}

interface Verdict {
  /** The source as it was when it was first seen with this copy. */
  readonly firstSeen: Stats;
  /** The source that `isCurrent` holds for, if any. */
  judged: Stats | undefined;
  readonly isCurrent: Promise<boolean>;
}

const verdicts = new DiskCache<Verdict>(REMEMBERED_COPIES);

/** Gives `undefined` if the decoder can make nothing of the bytes. */
function unpacksTo(
  source: Buffer,
  packed: Buffer,
  decoder: Transform,
): Promise<boolean | undefined> {
  return new Promise((resolve) => {
    let length = 0;
    let agrees = true;
    decoder.on('data', (chunk: Buffer) => {
      agrees &&= chunk.equals(source.subarray(length, length + chunk.length));
      length += chunk.length;
      if (length <= source.length) return;
      resolve(false);
      decoder.destroy();
    });
    decoder.on('end', () => {
      resolve(agrees && length === source.length);
    });
    decoder.on('error', () => {
      const isGzip = packed[0] === 0x1f && packed[1] === 0x8b;
      const isDamaged = isGzip || (agrees && length > 0);
      resolve(isDamaged ? false : undefined);
    });
    decoder.end(packed);
  });
}

/** Gives `undefined` if the two cannot be compared. */
async function byBytes({
  copy,
  copyStats,
  source,
  sourceStats,
}: Pair): Promise<boolean | undefined> {
  const createDecoder = DECODERS[copy.encoding];
  if (copyStats.size === 0) return false;
  if (!createDecoder || Math.max(copyStats.size, sourceStats.size) > LARGEST_COMPARED)
    return undefined;
  const [packed, plain] = await Promise.all([
    bytesOf(copy, copyStats),
    bytesOf(source, sourceStats),
  ]);
  return packed && plain ? unpacksTo(plain, packed, createDecoder()) : false;
}

function byTimes({ copyStats: copy, sourceStats: source }: Pair, firstSeen: Stats): boolean {
  const isLater = (time: number, than: number): boolean => time - than > LEEWAY_MILLISECONDS;
  if (isLater(source.mtimeMs, copy.mtimeMs)) return false;
  const isOlder = isLater(copy.mtimeMs, source.mtimeMs);
  const wasRestored = isOlder && isLater(source.ctimeMs, copy.ctimeMs);
  if (firstSeen.mtimeMs === source.mtimeMs && firstSeen.size === source.size) return !wasRestored;
  // The source has changed alone. That is an edit, unless the copy had arrived ahead of it.
  return !isOlder && isLater(copy.mtimeMs, firstSeen.mtimeMs);
}

/** Requests that come together share one comparison, and its result lasts until a file changes. */
export function isCurrent(pair: Pair): Promise<boolean> {
  const { copy, copyStats, sourceStats } = pair;
  const known = verdicts.get(copy.path, copyStats);
  if (known?.judged && isUnchanged(known.judged, sourceStats)) return known.isCurrent;
  const firstSeen = known?.firstSeen ?? sourceStats;
  const verdict: Verdict = {
    firstSeen,
    judged: isSettled(copyStats) && isSettled(sourceStats) ? sourceStats : undefined,
    isCurrent: byBytes(pair).then(
      (isSame) => isSame ?? byTimes(pair, firstSeen),
      () => {
        verdict.judged = undefined; // The failure may pass, as a lack of descriptors does.
        return false;
      },
    ),
  };
  verdicts.set(copy.path, copyStats, verdict);
  return verdict.isCurrent;
}
