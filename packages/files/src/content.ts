// A file's bytes, stats and version, all from the one descriptor that was checked.
import { createHash, type Hash } from 'node:crypto';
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
import { SMALL_CHUNK, streamOf, trafficOf, type Connection } from './streaming.js';
import type { Stored } from './variant.js';

const KIB = 1024;
/** Up to this size, setting up a stream costs more than the bytes do. */
const SMALL_FILE = 256 * KIB;
/** The chance of a file to get into a full cache. If all did, each would be gone before its next use. */
const ADMISSION = 1 / 32;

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

const versionOf = (hash: Hash): string => hash.digest().toString('hex', 0, 12);

async function inMemory({ descriptor, stats }: OpenFile, key: string): Promise<Content> {
  const wasSettled = isSettled(stats);
  const bytes = await bytesAt(descriptor, 0, stats.size).finally(() => {
    close(descriptor);
  });
  const size = bytes.length;
  const mayKeep = wasSettled && size === stats.size;
  let version = mayKeep ? digests.get(key, stats) : undefined;
  if (version === undefined) {
    version = versionOf(createHash('sha256').update(bytes));
    if (mayKeep) digests.set(key, stats, version);
  }
  const take: Content['take'] = (first, last) => bytes.subarray(first, last + 1);
  const content = { stats, size, version, take, close: ignore };
  const weight = KIB + size;
  const isAdmitted = contents.hasRoomFor(weight) || contents.has(key) || Math.random() < ADMISSION;
  if (mayKeep && isAdmitted) contents.set(key, stats, content, weight);
  return content;
}

/** The version that `inMemory` would give, without holding the file's bytes. It closes on failure. */
async function digestOf({ descriptor, stats }: OpenFile, key: string): Promise<string> {
  const known = digests.get(key, stats);
  if (known !== undefined) return known;
  const wasSettled = isSettled(stats);
  const hash = createHash('sha256');
  const slice = Buffer.allocUnsafeSlow(SMALL_CHUNK);
  let position = 0;
  try {
    while (position < stats.size) {
      const size = Math.min(slice.length, stats.size - position);
      const { bytesRead } = await read(descriptor, slice, 0, size, position);
      if (bytesRead === 0) break;
      hash.update(slice.subarray(0, bytesRead));
      position += bytesRead;
    }
  } catch (error) {
    close(descriptor);
    throw error;
  }
  const version = versionOf(hash);
  if (wasSettled && position === stats.size) digests.set(key, stats, version);
  return version;
}

const bySizeAndTime = ({ size, mtimeMs }: Stats): string =>
  `${size.toString(36)}.${Math.round(mtimeMs * 1000).toString(36)}`;

function onDisk({ descriptor, stats }: OpenFile, version: string): Content {
  const { size } = stats;
  let isTaken = false;
  return {
    stats,
    size,
    version,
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
export async function openContent(
  stored: Stored,
  connection: Connection | undefined,
  seen?: Stats,
): Promise<Content | undefined> {
  // What was read without a check must not answer where one is due.
  const key = stored.isPublic ? stored.path : `\0${stored.path}`;
  const stats = seen ?? (contents.has(key) ? await statsOf(stored) : undefined);
  const known = stats && contents.get(key, stats);
  if (known) return known;

  const traffic = trafficOf(connection);
  // A response that waits behind others would hold its bytes for as long as the client reads none.
  const mayWait = traffic.opening++ > 0 || traffic.streams.size > 0;
  try {
    const file = await openChecked(stored);
    if (file === undefined) return undefined;
    const { size } = file.stats;
    if (size > SMALL_FILE) return onDisk(file, bySizeAndTime(file.stats));
    if (mayWait && size > 2 * SMALL_CHUNK) return onDisk(file, await digestOf(file, key));
    return await inMemory(file, key);
  } finally {
    traffic.opening--;
  }
}
