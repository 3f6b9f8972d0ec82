// Finds the files that answer to a name, and remembers them until their folder changes.
import { registry } from '@conneg/mime';
import { DiskCache } from './caches.js';
import { copyChooser, namedResource, negotiatedResource, newerFormats } from './choosing.js';
import { keyOf } from './conditions.js';
import { isSettled, namesIn } from './disk.js';
import { ENCODINGS, listingOf, readName, sourceOf, type Listing } from './names.js';
import type { Settings } from './options.js';
import type { Folder } from './root.js';
import type { Resource, Variant } from './variant.js';

const REMEMBERED_VARIANTS = 20_000;
const REMEMBERED_NAMES = 200_000;
/** An empty folder takes room too: about as much as this many names. */
const NAMES_PER_FOLDER = 20;
/** No common file system has longer names. */
const LONGEST_NAME = 255;

/** What a name in a folder stands for. It may be both a folder and a short name, or neither. */
export interface Found {
  readonly resource?: Resource | undefined;
  readonly isFolder?: boolean;
}

async function present<Item>(lookups: Promise<Item | undefined>[]): Promise<Item[]> {
  return (await Promise.all(lookups)).filter((item) => item !== undefined);
}

async function pathOfFile(folder: Folder, name: string): Promise<string | undefined> {
  const entry = await folder.entry(name);
  return entry?.stats.isFile() ? entry.path : undefined;
}

export class Catalog {
  private readonly found = new DiskCache<Found>(REMEMBERED_VARIANTS);
  private readonly listings = new DiskCache<Promise<Listing>>(REMEMBERED_NAMES);

  constructor(private readonly settings: Settings) {}

  /** An empty name means the folder's index. */
  async find(folder: Folder, name: string): Promise<Found> {
    if (name.length > LONGEST_NAME) return {};
    const key = `${folder.path}/${name}`;
    let found = this.found.get(key, folder.stats);
    if (found === undefined) {
      found = await this.search(folder, name);
      if (folder.isStable)
        this.found.set(key, folder.stats, found, found.resource?.variants.length);
    }
    return found;
  }

  private async search(folder: Folder, name: string): Promise<Found> {
    if (name === '') return { resource: await this.byShortName(folder, 'index') };
    const entry = await folder.entry(name);
    if (entry?.stats.isFile()) return { resource: await this.byOwnName(folder, name, entry.path) };
    const isFolder = entry?.stats.isDirectory() ?? false;
    return { resource: await this.byShortName(folder, name), isFolder };
  }

  /** Lists no folder, so that a large one that keeps changing stays quick. */
  private async byOwnName(folder: Folder, name: string, path: string): Promise<Resource> {
    const source = sourceOf(name);
    const isCopy = source !== undefined && (await pathOfFile(folder, source)) !== undefined;
    const languages = isCopy ? [] : this.settings.languages;
    const own = await this.describe(folder, name, path, languages);
    const formats = this.settings.upgradeImages ? newerFormats(own.type) : [];
    const { stem, languageSuffix } = readName(name, languages);
    const names = formats.map(
      (type) => `${stem}${languageSuffix}.${registry.extensionFor(type, '')}`,
    );
    return namedResource(own, await this.variants(folder, names));
  }

  private async byShortName(folder: Folder, name: string): Promise<Resource | undefined> {
    const variants = await this.variants(folder, (await this.listing(folder)).get(name) ?? []);
    return variants.length > 0 ? negotiatedResource(variants, this.settings.languages) : undefined;
  }

  private variants(folder: Folder, names: readonly string[]): Promise<Variant[]> {
    return present(
      names.map(async (name) => {
        const path = await pathOfFile(folder, name);
        return path ? this.describe(folder, name, path, this.settings.languages) : undefined;
      }),
    );
  }

  private async describe(
    folder: Folder,
    name: string,
    path: string,
    languages: readonly string[],
  ): Promise<Variant> {
    const { contentType = 'application/octet-stream', language } = readName(name, languages);
    const copies = await present(
      ENCODINGS.map(async ({ encoding, suffix }) => {
        const copy = await pathOfFile(folder, name + suffix);
        return copy ? { encoding, path: copy, key: keyOf(name + suffix) } : undefined;
      }),
    );
    return {
      name,
      path,
      key: keyOf(name),
      href: encodeURIComponent(name),
      contentType,
      type: contentType.replace(/;.*/, ''),
      language,
      copies,
      chooseCopy: copyChooser(copies),
    };
  }

  private listing({ path, stats }: Folder): Promise<Listing> {
    const known = this.listings.get(path, stats);
    if (known) return known;
    const mayKeep = isSettled(stats);
    const listing: Promise<Listing> = namesIn(path).then(
      (names) => {
        if (mayKeep) this.listings.set(path, stats, listing, NAMES_PER_FOLDER + names.length);
        return listingOf(names, this.settings.languages);
      },
      (error: unknown) => {
        this.listings.delete(path);
        throw error;
      },
    );
    // Kept before it is read, so that requests that come together share one reading.
    if (mayKeep) this.listings.set(path, stats, listing, NAMES_PER_FOLDER);
    return listing;
  }
}
