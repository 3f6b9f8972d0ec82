// Whether a compressed copy is that of its source as it is now. Times mislead, so the bytes decide.
import type { Stats } from 'node:fs';
import { DiskCache } from './caches.js';
import { isSettled, isUnchanged } from './disk.js';
import { unpacksToSource, type Pair } from './unpacking.js';

const REMEMBERED_COPIES = 20_000;
/** A checkout or a copy of a folder may write the compressed file a little before its source. */
const LEEWAY_MILLISECONDS = 5000;

interface Verdict {
  /** The source as it was when it was first seen with this copy. */
  readonly firstSeen: Stats;
  /** The source that `isCurrent` holds for, if any. */
  judged: Stats | undefined;
  readonly isCurrent: Promise<boolean>;
}

const verdicts = new DiskCache<Verdict>(REMEMBERED_COPIES);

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
    isCurrent: unpacksToSource(pair).then(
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
