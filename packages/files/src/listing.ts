// Which files of a folder answer to a short name. A folder is read a slice at a time, so that a
// large one does not hold up other requests.
import fs, { type Stats } from 'node:fs';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { DiskCache } from './caches.js';
import { isMissing, isSettled, isUnchanged } from './disk.js';
import { withoutPath } from './errors.js';
import { shortNames } from './names.js';
import type { Folder } from './root.js';

const NAMES_PER_SLICE = 250;
const REMEMBERED_NAMES = 200_000;
/** An empty folder takes room too: about as much as this many names. */
const NAMES_PER_FOLDER = 20;
const SMALL_FOLDER = 16_384;

/** One map for each slice: a single map would stall the process each time that it grew. */
type Listing = readonly ReadonlyMap<string, readonly string[]>[];

/** Windows gives a folder no size, and overlayfs, with one link, only that of its top layer. */
const isKnownToBeSmall = ({ size, nlink }: Stats): boolean =>
  size > 0 && size <= SMALL_FOLDER && nlink > 1;

async function* slicesOf({ path, stats }: Folder): AsyncGenerator<string[]> {
  if (isKnownToBeSmall(stats)) {
    const names = await fs.promises.readdir(path);
    while (names.length > 0) yield names.splice(0, NAMES_PER_SLICE);
    return;
  }
  const names: string[] = [];
  for await (const { name } of await fs.promises.opendir(path, { bufferSize: NAMES_PER_SLICE })) {
    if (names.push(name) === NAMES_PER_SLICE) yield names.splice(0);
  }
  yield names;
}

function indexOf(names: readonly string[], languages: readonly string[]): Listing[number] {
  const index = new Map<string, string[]>();
  for (const name of names) {
    for (const short of shortNames(name, languages)) {
      const files = index.get(short);
      if (files) files.push(name);
      else index.set(short, [name]);
    }
  }
  return index;
}

/** A folder that is being read. */
interface Reading {
  /** Set if it holds for every request that sees these stats. */
  readonly stats: Stats | undefined;
  readonly listing: Promise<Listing>;
  /** For the requests that it began too early for. */
  next?: Promise<Listing>;
}

export class Listings {
  private readonly known = new DiskCache<Listing>(REMEMBERED_NAMES);
  private readonly readings = new Map<string, Reading>();

  constructor(private readonly languages: readonly string[]) {}

  async filesFor(folder: Folder, shortName: string): Promise<string[]> {
    const listing = this.known.get(folder.path, folder.stats) ?? (await this.share(folder));
    return listing.flatMap((slice) => slice.get(shortName) ?? []);
  }

  /** However often a folder changes, one reading of it runs, and at most one waits. */
  private share(folder: Folder): Promise<Listing> {
    const reading = this.readings.get(folder.path);
    if (reading === undefined) return this.start(folder);
    if (reading.stats && isUnchanged(reading.stats, folder.stats)) return reading.listing;
    const again = (): Promise<Listing> =>
      this.readings.get(folder.path)?.listing ?? this.start(folder);
    return (reading.next ??= reading.listing.then(again, again));
  }

  private start(folder: Folder): Promise<Listing> {
    const stats = isSettled(folder.stats) ? folder.stats : undefined;
    const listing = this.read(folder, stats).finally(() => this.readings.delete(folder.path));
    this.readings.set(folder.path, { stats, listing });
    return listing;
  }

  private async read(folder: Folder, keepFor: Stats | undefined): Promise<Listing> {
    const listing: Listing[number][] = [];
    let weight = NAMES_PER_FOLDER;
    try {
      for await (const names of slicesOf(folder)) {
        if (listing.length > 0) await nextTurn();
        listing.push(indexOf(names, this.languages));
        weight += names.length;
      }
    } catch (thrown) {
      const error = thrown as NodeJS.ErrnoException;
      // A folder may allow its files to be opened, and yet not be listed.
      if (!isMissing(error) && error.code !== 'EACCES') throw withoutPath(error);
    }
    if (keepFor) this.known.set(folder.path, keepFor, listing, weight);
    return listing;
  }
}
