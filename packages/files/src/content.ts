// A file's bytes, stats and version, all from the one descriptor that was checked.
import { createHash } from 'node:crypto';
import type { Stats } from 'node:fs';
import type { Readable } from 'node:stream';
import { ignore } from '@conneg/core/internal';
import { DiskCache } from './caches.js';
import {
  close,
  fstat,
  isSettled,
  isUnchanged,
  lstat,
  open,
  openUnlessLink,
  placeOf,
  read,
  stat,
} from './disk.js';
import { streamOf, type Connection } from './streaming.js';
import type { Stored } from './variant.js';

const KIB = 1024;
/** Up to this size, setting up a stream costs more than the bytes do. */
const SMALL_FILE = 256 * KIB;

export interface Content {
  readonly stats: Stats;
  readonly size: number;
  /** Changes when the file does. */
  readonly version: string;
  /** The bytes from `first` to `last`. It may be called once. */
  take(first: number, last: number, connection: Connection | undefined): Buffer | Readable;
  /** Closes the file, unless a stream has taken it. */
  close(): void;
}

const contents = new DiskCache<Content>(32 * KIB * KIB);
/** They outlast the bytes, so that a site that is too large for memory is not hashed again and again. */
const digests = new DiskCache<string>(20_000);

export const statsOf = ({ path, isPublic }: Stored): Promise<Stats | undefined> =>
  isPublic ? lstat(path) : stat(path);

interface OpenFile {
  readonly descriptor: number;
  readonly stats: Stats;
}

/** The file, or a folder above it, may have been swapped for a link since its name was checked. */
async function openChecked({ path, isPublic }: Stored): Promise<OpenFile | undefined> {
  const descriptor = await (isPublic ? openUnlessLink(path) : open(path));
  if (descriptor === undefined) return undefined;
  let file: OpenFile | undefined;
  try {
    const stats = await fstat(descriptor);
    const place = isPublic ? await placeOf(descriptor, path, stats) : path;
    const isAllowed = place === path || (place !== undefined && isPublic?.(place));
    if (isAllowed && stats.isFile()) file = { descriptor, stats };
    return file;
  } finally {
    if (file === undefined) close(descriptor);
  }
}

/** Gives fewer bytes only at the end of the file. */
export async function bytesAt(descriptor: number, position: number, size: number): Promise<Buffer> {
  // Not from Node's pool, of which a small file in the cache would hold a whole slab.
  const bytes = Buffer.allocUnsafeSlow(size);
  let length = 0;
  while (length < size) {
    const { bytesRead } = await read(descriptor, bytes, length, size - length, position + length);
    if (bytesRead === 0) return bytes.subarray(0, length);
    length += bytesRead;
  }
  return bytes;
}

/** Gives `undefined` if the file is no longer the one with these stats. The caller closes it. */
export async function openUnchanged(stored: Stored, stats: Stats): Promise<number | undefined> {
  const file = await openChecked(stored);
  if (file === undefined || isUnchanged(stats, file.stats)) return file?.descriptor;
  close(file.descriptor);
  return undefined;
}

async function inMemory({ descriptor, stats }: OpenFile, key: string): Promise<Content> {
  const wasSettled = isSettled(stats);
  const bytes = await bytesAt(descriptor, 0, stats.size).finally(() => {
    close(descriptor);
  });
  const size = bytes.length;
  const mayKeep = wasSettled && size === stats.size;
  let version = mayKeep ? digests.get(key, stats) : undefined;
  if (version === undefined) {
    version = createHash('sha256').update(bytes).digest().toString('hex', 0, 12);
    if (mayKeep) digests.set(key, stats, version);
  }
  const take: Content['take'] = (first, last) => bytes.subarray(first, last + 1);
  const content = { stats, size, version, take, close: ignore };
  if (mayKeep) contents.set(key, stats, content, KIB + size);
  return content;
}

function onDisk({ descriptor, stats }: OpenFile): Content {
  const { size, mtimeMs } = stats;
  let isTaken = false;
  return {
    stats,
    size,
    version: `${size.toString(36)}.${Math.round(mtimeMs * 1000).toString(36)}`,
    take(first, last, connection) {
      isTaken = true;
      return streamOf(descriptor, first, last, connection);
    },
    close() {
      if (!isTaken) close(descriptor);
    },
  };
}

/** Gives `undefined` if the file has just been removed. `seen` are its stats, if they are at hand. */
export async function openContent(stored: Stored, seen?: Stats): Promise<Content | undefined> {
  // What was read without a check must not answer where one is due.
  const key = stored.isPublic ? stored.path : `\0${stored.path}`;
  const stats = seen ?? (contents.has(key) ? await statsOf(stored) : undefined);
  const known = stats && contents.get(key, stats);
  if (known) return known;
  const file = await openChecked(stored);
  if (file === undefined) return undefined;
  return file.stats.size <= SMALL_FILE ? inMemory(file, key) : onDisk(file);
}
