// The one place that decides what may be served.
import type { Stats } from 'node:fs';
import { isAbsolute, join, relative, sep } from 'node:path';
import { BoundedCache } from './caches.js';
import { isSettled, lstat, realpath, stat } from './disk.js';
import { SharedLooks } from './shared-looks.js';

const REMEMBERED_FOLDERS = 2000;

/** The folder in which Kubernetes keeps a volume's files. Each visible name is a link into it. */
const VOLUME_FOLDER = /^\.\.(?:data|\d[\d_.]*)$/;

/** Where a folder really is, with every symbolic link followed. */
interface Place {
  readonly path: string;
  readonly isPublic: (realPath: string) => boolean;
  /** Where the root was then. */
  readonly root: string;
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

interface Sighting {
  readonly place: Place;
  readonly stats: Stats;
}

export class Root {
  private readonly places = new BoundedCache<Place>(REMEMBERED_FOLDERS);
  private readonly looks = new SharedLooks<Sighting | undefined>();

  constructor(
    private readonly path: string,
    private readonly dotfiles: readonly string[],
  ) {}

  async folder(below: string): Promise<Folder | undefined> {
    const seen = await this.looks.at(below, () => this.look(below));
    return seen && new Folder(seen.place, seen.stats);
  }

  /** A folder's stats do not tell that one above it was moved, so its place is checked each time. */
  private async look(below: string): Promise<Sighting | undefined> {
    const given = this.path + below;
    const place = this.places.get(below);
    const [stats, path, root = path] = await Promise.all([
      stat(given),
      place && realpath(given),
      place && below !== '' ? realpath(this.path) : undefined,
    ]);
    if (!stats?.isDirectory()) return undefined;
    return place && place.path === path && place.root === root
      ? { place, stats }
      : this.find(below);
  }

  /** Step by step, since the root may be a link, which a deployment points at each new release. */
  private async find(below: string): Promise<Sighting | undefined> {
    const root = await realpath(this.path);
    const path = root && (await realpath(root + below));
    if (root === undefined || path === undefined) return undefined;
    const place = { root, path, isPublic: publicUnder(root, this.dotfiles) };
    const stats = place.isPublic(path) ? await stat(path) : undefined;
    if (!stats?.isDirectory()) return undefined;
    this.places.set(below, place);
    return { place, stats };
  }
}
