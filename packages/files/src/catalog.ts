// Finds the files that answer to a name, and remembers them until their folder changes.
import { DiskCache } from './caches.js';
import { namedResource, negotiatedResource, pageResource } from './choosing.js';
import { derivedFrom, describe, isCopy, newerExtensions, variantsAmong } from './describe.js';
import { canBeIndex, isMarkdown, isPage } from './kinds.js';
import { foldersOf } from './language.js';
import { Listings } from './listing.js';
import { readName, shortNames, splitSuffix } from './names.js';
import type { Settings } from './options.js';
import type { Folder } from './root.js';
import type { Resource, Variant } from './variant.js';

const REMEMBERED_VARIANTS = 20_000;
const REMEMBERED_LISTS = 16;
/** No common file system has longer names. */
const LONGEST_NAME = 255;
const MARKDOWN = '.md';

/** What a name in a folder stands for. It may be both a folder and a short name, or neither. */
export interface Found {
  readonly resource?: Resource | undefined;
  readonly isFolder?: boolean;
  /** Whether the name leaves out the extension of files none of which is a page. */
  readonly isShortForNoPage?: boolean;
  /** What it was found with: see `find`. */
  readonly beside?: Resource | undefined;
}

const hasLike = (variants: readonly Variant[], { type, language }: Variant): boolean =>
  variants.some((other) => other.type === type && other.language === language);

const suffixesOf = (languages: readonly string[]): string[] => [
  ...new Set(languages.flatMap((tag) => [`.${tag}`, `.${tag.toLowerCase()}`])),
];

/** `team.de.html`, `team.html.de` and the like, for `team.html`. */
function translatedNames(name: string, languages: readonly string[]): string[] {
  const [stem, extension] = splitSuffix(name);
  return suffixesOf(languages)
    .flatMap((tag) => [stem + tag + extension, name + tag])
    .filter((each) => each.length <= LONGEST_NAME && shortNames(each, languages).includes(name));
}

const fromInside = (variant: Variant): Variant => ({ ...variant, href: `../${variant.href}` });

export class Catalog {
  private readonly found = new DiskCache<Found>(REMEMBERED_VARIANTS);
  private readonly languageFolders = new DiskCache<string[]>(REMEMBERED_LISTS);
  private readonly listings: Listings;

  constructor(private readonly settings: Settings) {
    this.listings = new Listings(settings.languages);
  }

  /** An empty name means the folder's index. `beside` is the Markdown beside an index's folder. */
  async find(folder: Folder, name: string, beside?: Resource): Promise<Found> {
    if (name.length > LONGEST_NAME) return {};
    const key = `${folder.path}/${name}`;
    const known = this.found.get(key, folder.stats);
    if (known && known.beside === beside) return known;
    const outside = beside?.variants.map(fromInside) ?? [];
    return this.keep(key, folder, { ...(await this.search(folder, name, outside)), beside });
  }

  /** `guide.md` and its translations, for the folder `guide`. */
  async markdownBeside(parent: Folder, name: string): Promise<Resource | undefined> {
    const key = `${parent.path}/${name}\0`;
    const known = this.found.get(key, parent.stats);
    if (known) return known.resource;
    const { languages } = this.settings;
    const names = ['', ...suffixesOf(languages)].map((tag) => name + tag + MARKDOWN);
    const resource = this.resourceOf(await variantsAmong(parent, names, languages));
    return this.keep(key, parent, { resource }).resource;
  }

  /** `team.html` with `team.de.html` and the like, if there are any. It lists no folder. */
  async translations(folder: Folder, own: Variant): Promise<Resource | undefined> {
    const key = `${folder.path}/\0${own.name}`;
    const known = this.found.get(key, folder.stats);
    if (known) return known.resource;
    const { languages } = this.settings;
    const names = translatedNames(own.name, languages);
    const tagged = (await variantsAmong(folder, names, languages)).filter(
      ({ type }) => type === own.type,
    );
    const resource = tagged.length > 0 ? this.resourceOf([own, ...tagged]) : undefined;
    return this.keep(key, folder, { resource }).resource;
  }

  /** Whether there is a file of this name, or a translation of one. It lists no folder. */
  async hasInAnyLanguage(folder: Folder, name: string): Promise<boolean> {
    if (name.length > LONGEST_NAME) return false;
    const key = `${folder.path}/\0\0${name}`;
    const known = this.found.get(key, folder.stats);
    if (known) return known.resource !== undefined;
    const { languages } = this.settings;
    const names = [name, ...translatedNames(name, languages)];
    const resource = this.resourceOf(await variantsAmong(folder, names, languages));
    return this.keep(key, folder, { resource }).resource !== undefined;
  }

  /** Those of the languages that have a folder in this one. */
  async withFolder(folder: Folder, languages: readonly string[]): Promise<string[]> {
    const key = `${folder.path}/${languages.join()}`;
    const known = this.languageFolders.get(key, folder.stats);
    if (known) return known;
    const candidates = languages.flatMap(foldersOf);
    const entries = await Promise.all(candidates.map(({ path }) => folder.entry(path.slice(1))));
    const found = candidates.flatMap(({ language }, at) =>
      entries[at]?.stats.isDirectory() ? language : [],
    );
    if (folder.isStable) this.languageFolders.set(key, folder.stats, found);
    return found;
  }

  /** Whether `extensions` lets a file answer for a name that lacks its extension. */
  mayAdd(extension: string): boolean {
    return this.settings.extensions?.includes(extension) ?? true;
  }

  private keep(key: string, folder: Folder, found: Found): Found {
    if (folder.isStable) this.found.set(key, folder.stats, found, found.resource?.variants.length);
    return found;
  }

  private resourceOf(variants: readonly Variant[]): Resource | undefined {
    return variants.length > 0 ? negotiatedResource(variants, this.settings.languages) : undefined;
  }

  private async search(folder: Folder, name: string, outside: Variant[]): Promise<Found> {
    if (name === '') {
      const listed = await this.listed(folder, 'index');
      const variants = listed.filter(({ extension, type }) => canBeIndex(extension, type));
      return { resource: await this.complete(folder, variants, outside) };
    }
    const entry = await folder.entry(name);
    if (entry?.stats.isFile()) {
      const languages = (await isCopy(folder, name)) ? [] : this.settings.languages;
      const own = await describe(folder, name, entry.path, languages);
      const resource = isPage(own.type) ? this.page(folder, own, outside) : this.named(folder, own);
      return { resource: await resource };
    }
    const written = splitSuffix(name)[1].toLowerCase();
    const variants = (await this.listed(folder, name)).filter(
      ({ extension }) => extension === written || this.mayAdd(extension),
    );
    return {
      resource: await this.complete(folder, variants, outside),
      isFolder: entry?.stats.isDirectory() ?? false,
      isShortForNoPage: !variants.some(
        ({ extension, type }) => extension === written || isPage(type),
      ),
    };
  }

  /** As `page`, it lists no folder, so that a large one that keeps changing stays quick. */
  private async named(folder: Folder, own: Variant): Promise<Resource> {
    const { languages, upgradeImages } = this.settings;
    const extensions = upgradeImages ? newerExtensions(own) : [];
    const { stem, languageSuffix } = readName(own.name, languages);
    const names = extensions.map((extension) => stem + languageSuffix + extension);
    return namedResource(own, [
      ...(await derivedFrom(folder, own, extensions)),
      ...(await variantsAmong(folder, names, languages)),
    ]);
  }

  private async page(folder: Folder, own: Variant, outside: Variant[]): Promise<Resource> {
    const [derived] = await derivedFrom(folder, own, [MARKDOWN]);
    const [sibling] = await this.markdownLike(folder, own);
    // `page.md` is a variant of `/page`, and so `/page.html` only links to it.
    const twin =
      derived ?? (sibling ? undefined : outside.find((each) => each.language === own.language));
    if (twin && this.mayAdd(MARKDOWN)) return pageResource(own, twin);
    return { ...namedResource(own, []), markdown: [twin ?? sibling ?? []].flat() };
  }

  /** `page.de.md` for `page.de.html`. */
  private markdownLike(folder: Folder, page: Variant): Promise<Variant[]> {
    const { languages } = this.settings;
    const { stem, languageSuffix } = readName(page.name, languages);
    return variantsAmong(folder, [stem + languageSuffix + MARKDOWN], languages);
  }

  private async listed(folder: Folder, name: string): Promise<Variant[]> {
    return variantsAmong(
      folder,
      await this.listings.filesFor(folder, name),
      this.settings.languages,
    );
  }

  /** Adds the images' newer formats and the pages' Markdown, where no variant is the like of them. */
  private async complete(
    folder: Folder,
    listed: readonly Variant[],
    outside: readonly Variant[],
  ): Promise<Resource | undefined> {
    const pages = listed.filter(({ type }) => isPage(type));
    const derived = await Promise.all(
      listed.map((each) =>
        derivedFrom(folder, each, pages.includes(each) ? [MARKDOWN] : newerExtensions(each)),
      ),
    );
    const all = [...listed];
    for (const each of [...derived.flat(), ...(pages.length > 0 ? outside : [])]) {
      if (!hasLike(all, each)) all.push(each);
    }
    const resource = this.resourceOf(
      all.filter((each) => listed.includes(each) || this.mayAdd(each.extension)),
    );
    // A page also links to the Markdown that does not answer to this name.
    const like = await Promise.all(pages.map((page) => this.markdownLike(folder, page)));
    const markdown = [...all.filter(({ type }) => isMarkdown(type)), ...like.flat()];
    return resource && { ...resource, markdown };
  }
}
