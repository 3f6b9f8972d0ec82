// Chooses between a file and its compressed copies, by what is on disk at this moment.
import type { Stats } from 'node:fs';
import type { RequestHeaders } from '@conneg/core';
import { DiskCache } from './caches.js';
import { copyChooser } from './choosing.js';
import { lstat } from './disk.js';
import type { Copy, Variant } from './variant.js';

/** A checkout or a copy of a folder may write the compressed file a little before its source. */
const LEEWAY_MILLISECONDS = 5000;

/** For each copy, the time that its source had when the two were first seen together. */
const sourceTimes = new DiskCache<number>(10_000);

function isCurrent(path: string, copy: Stats, source: Stats): boolean {
  const firstSeen = sourceTimes.get(path, copy);
  if (firstSeen === undefined) sourceTimes.set(path, copy, source.mtimeMs);
  // A source that is seen to change without its copy was edited, however soon.
  const wasEdited = firstSeen !== undefined && firstSeen !== source.mtimeMs;
  return source.mtimeMs - copy.mtimeMs <= (wasEdited ? 0 : LEEWAY_MILLISECONDS);
}

export interface Encoded {
  readonly sourceStats: Stats;
  /** `undefined` if the source itself is to be sent. */
  readonly copy: Copy | undefined;
  /** Of the file to send. */
  readonly stats: Stats;
}

/** Gives `undefined` if the variant has just been removed. */
export async function chooseEncoding(
  variant: Variant,
  headers: RequestHeaders,
): Promise<Encoded | undefined> {
  let { copies } = variant;
  let copy = variant.chooseCopy(headers);
  const [sourceStats, first] = await Promise.all([lstat(variant.path), copy && lstat(copy.path)]);
  if (!sourceStats?.isFile()) return undefined;
  let stats = first;
  while (copy) {
    if (stats?.isFile() && isCurrent(copy.path, stats, sourceStats)) {
      return { sourceStats, copy, stats };
    }
    copies = copies.toSpliced(copies.indexOf(copy), 1);
    copy = copyChooser(copies)(headers);
    stats = copy && (await lstat(copy.path));
  }
  return { sourceStats, copy: undefined, stats: sourceStats };
}
