// The one place that decides what may be served.
import type { Stats } from 'node:fs';
import { isAbsolute, join, relative, sep } from 'node:path';
import { DiskCache } from './caches.js';
import { isSettled, lstat, realpath, stat } from './disk.js';

const REMEMBERED_FOLDERS = 2000;
/** A folder's stats do not tell that one of its parents was moved, so its place is checked again. */
const RECHECK_MILLISECONDS = 1000;

/** The folder in which Kubernetes keeps a volume's files. Each visible name is a link into it. */
const VOLUME_FOLDER = /^\.\.(?:data|\d[\d_.]*)$/;

/** Where a folder really is, with every symbolic link followed. */
interface Place {
  readonly path: string;
  readonly isPublic: (realPath: string) => boolean;
  readonly checkedAt: number;
}

export const isHidden = (name: string, dotfiles: readonly string[]): boolean =>
  name.startsWith('.') && !dotfiles.includes(name);

function publicUnder(root: string, dotfiles: readonly string[]): Place['isPublic'] {
  const isAllowed = (name: string): boolean =>
    !isHidden(name, dotfiles) || VOLUME_FOLDER.test(name);
  return (path) => {
    const below = relative(root, path);
    return !isAbsolute(below) && below.split(sep).every(isAllowed);
  };
}

export interface Entry {
  readonly path: string;
  readonly stats: Stats;
}

/** A public folder, as one request sees it. */
export class Folder {
  readonly path: string;
  readonly isPublic: Place['isPublic'];
  /** Whether `stats` will change when something that was seen here does. */
  isStable: boolean;

  constructor(
    place: Place,
    readonly stats: Stats,
  ) {
    this.path = place.path;
    this.isPublic = place.isPublic;
    this.isStable = isSettled(stats);
  }

  /** What a name here really is, unless that is missing or not public. */
  async entry(name: string): Promise<Entry | undefined> {
    const given = join(this.path, name);
    const own = await lstat(given);
    if (own === undefined) return undefined;
    // Not for links alone: on Windows, a dotfile has a short name without the dot.
    const path = await realpath(given);
    if (path !== given) this.isStable = false;
    if (path === undefined || !this.isPublic(path)) return undefined;
    const stats = own.isSymbolicLink() ? await lstat(path) : own;
    return stats && { path, stats };
  }
}

export class Root {
  private readonly places = new DiskCache<Place>(REMEMBERED_FOLDERS);

  constructor(
    private readonly path: string,
    private readonly dotfiles: readonly string[],
  ) {}

  async folder(below: string): Promise<Folder | undefined> {
    const given = this.path + below;
    const stats = await stat(given);
    if (!stats?.isDirectory()) return undefined;
    const checkedAt = performance.now();
    let place = this.places.get(given, stats);
    if (place === undefined || checkedAt - place.checkedAt > RECHECK_MILLISECONDS) {
      // The root too may be a link, which a deployment points at each new release.
      const [root, path] = await Promise.all([realpath(this.path), realpath(given)]);
      if (root === undefined || path === undefined) return undefined;
      place = { path, isPublic: publicUnder(root, this.dotfiles), checkedAt };
      if (!place.isPublic(path)) return undefined;
      this.places.set(given, stats, place);
    }
    return new Folder(place, stats);
  }
}
