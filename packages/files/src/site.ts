// Looks for a path in each root, and in the folders of the request's language.
import { BoundedCache } from './caches.js';
import { Catalog, type Found } from './catalog.js';
import { negotiatedResource } from './choosing.js';
import { isMarkdown, isPage } from './kinds.js';
import { foldersOf, languageOfFolder, type Language, type LanguageFolder } from './language.js';
import type { Settings } from './options.js';
import { isSkipped, splitPath, type RequestPath } from './request-path.js';
import { Root } from './root.js';
import { along, namesMarkdown, otherMarkdown, otherPages, wayTo } from './spellings.js';
import type { Resource, Variant } from './variant.js';

/** One for each list of languages that the mounts around `serveFiles` bring. */
const REMEMBERED_SITES = 8;

export interface Search {
  readonly language: Language;
  /** Passes over whatever yields to the fallback. */
  readonly wantsPage?: boolean;
  /** The paths of files that have vanished under this request, to be passed over. */
  readonly gone?: readonly string[];
  /** An entry of `skip` may start with it. */
  readonly mountPath?: string | undefined;
}

export interface Located {
  /** For a folder, its index. */
  readonly resource?: Resource | undefined;
  /** That of the folder which it is in, if that has one. */
  readonly language?: string | undefined;
  /** Whether it is the page of `fallback`, which an app shows in any language. */
  readonly isApp?: boolean;
  readonly isFolder?: boolean;
  /** Whether a request that names another language could get another file for this full name. */
  readonly hasTranslations?: boolean | undefined;
  /** For a folder, the Markdown beside it that may answer for it. */
  readonly markdown?: Resource | undefined;
  /** For another spelling of the path: the relative link to its folder. */
  readonly way?: string | undefined;
  /** For Markdown under its own address: the link to its page, relative to that address. */
  readonly page?: string | undefined;
  /** Whether a `fallback` makes the answer depend on the request's asking for a page. */
  readonly yieldsToFallback: boolean;
}

/** One of the folders of one root. */
interface Shelf extends LanguageFolder {
  readonly root: Root;
  readonly catalog: Catalog;
}

const isText = ({ type }: Variant): boolean => isPage(type) || isMarkdown(type);

function without(resource: Resource | undefined, search: Search): Resource | undefined {
  const { gone, language } = search;
  if (!resource || !gone?.length) return resource;
  const variants = resource.variants.filter(({ path }) => !gone.includes(path));
  if (variants.length === resource.variants.length) return resource;
  if (variants.length === 0) return undefined;
  return { ...negotiatedResource(variants, language.languages), vary: resource.vary };
}

async function find(
  { root, catalog, path: base }: Shelf,
  path: RequestPath,
  search: Search,
): Promise<Found & Pick<Located, 'hasTranslations'>> {
  const { name } = path;
  const { language } = search;
  const folder = await root.folder(base + path.folder);
  if (folder === undefined) return {};
  const isIndex = path.folder !== '' && (name === '' || name.startsWith('index.'));
  const outer = splitPath(path.folder);
  const parent = isIndex ? await root.folder(base + outer.folder) : undefined;
  const beside = parent && (await catalog.markdownBeside(parent, outer.name));
  const found = await catalog.find(folder, name, beside);

  // A file that is asked for by its own name gives way only to a language that the request names.
  const own = language.vary && found.resource?.variants.find((each) => each.name === name);
  const translations = own && !own.language && (await catalog.translations(folder, own));
  if (!translations) return found;
  // They have one type, and so nobody is refused.
  const chosen = language.settled && without(translations, search)?.choose(language.headers);
  const translated = chosen ? await catalog.find(folder, (chosen as Variant).name, beside) : found;
  return { ...(translated.resource ? translated : found), hasTranslations: true };
}

async function pageOf(
  shelf: Shelf,
  markdown: RequestPath,
  search: Search,
): Promise<string | undefined> {
  for (const { folder, name } of otherPages(markdown, search.language.languages)) {
    const there = await shelf.root.folder(shelf.path + folder);
    if (!there || !(await shelf.catalog.hasInAnyLanguage(there, name))) continue;
    const href = name === 'index.html' ? './' : encodeURIComponent(name);
    return along(wayTo(markdown.folder, folder), href);
  }
  return undefined;
}

export class Site {
  private readonly served: readonly Pick<Shelf, 'root' | 'catalog'>[];

  constructor(private readonly settings: Settings) {
    this.served = settings.roots.map((path) => ({
      root: new Root(path, settings.dotfiles),
      catalog: new Catalog(settings),
    }));
  }

  async locate(path: RequestPath, search: Search): Promise<Located> {
    let hasFolder = false;
    let yieldsToFallback = false;
    for (const { root, catalog } of this.served) {
      for (const folder of search.language.folders) {
        const shelf = { root, catalog, path: folder.path, language: folder.language };
        const own = await this.look(shelf, path, search);
        const located = own.resource ? own : await this.lookForOthers(shelf, path, search);
        hasFolder ||= own.isFolder === true;
        if (located === undefined) continue;
        yieldsToFallback ||= located.yieldsToFallback;
        if (located.yieldsToFallback && search.wantsPage) continue;
        const page = namesMarkdown(path) ? await pageOf(shelf, path, search) : undefined;
        return { ...located, page, yieldsToFallback };
      }
    }
    return { isFolder: hasFolder && !search.wantsPage, yieldsToFallback: true };
  }

  /** For a path that was found in the folder of `language`: those in which it is a miss. */
  async languagesWithout(path: RequestPath, wanted: Language, language: string): Promise<string[]> {
    const has = async (folders: readonly LanguageFolder[]): Promise<boolean> =>
      (await this.locate(path, { language: { ...wanted, folders } })).resource !== undefined;
    const [first, ...others] = wanted.withFolders ?? [];
    // The root and the first language's folder answer for every language.
    if (first === undefined || first === language) return [];
    if (await has(wanted.folders.filter((each) => (each.language ?? first) === first))) return [];
    const found = await Promise.all(others.map((each) => has(foldersOf(each))));
    return [first, ...others.filter((_, at) => !found[at])];
  }

  /** Those of the languages that have a folder in a root. */
  async withFolder(languages: readonly string[]): Promise<string[]> {
    const found = await Promise.all(
      this.served.map(async ({ root, catalog }) => {
        const folder = await root.folder('');
        return folder ? catalog.withFolder(folder, languages) : [];
      }),
    );
    return found.flat();
  }

  /** Where other languages have folders and the first has none, the root is the first's. */
  private async languageOfRoot({ withFolders }: Language): Promise<string | undefined> {
    const first = withFolders?.[0];
    if (!withFolders || !first) return undefined;
    const found = await this.withFolder(withFolders);
    return found.length > 0 && !found.includes(first) ? first : undefined;
  }

  private isApp(folder: string, { variants }: Resource): boolean {
    const { fallback } = this.settings;
    const isThere = fallback?.status === 200 && fallback.folder === folder;
    return isThere && variants.some(({ name }) => name === fallback.name);
  }

  private async look(
    shelf: Shelf,
    path: RequestPath,
    search: Search,
    isFallback = path === this.settings.fallback,
  ): Promise<Located> {
    // A language's folder is reached by its prefix alone: `/en/de/team` is no English page.
    const top = path.folder.split('/', 2)[1] ?? path.name;
    const named = shelf.path === '' ? languageOfFolder(search.language, top) : undefined;
    const isInOther = named !== undefined && path.folder !== '';
    if (isInOther && !isFallback) return { yieldsToFallback: false };

    const found = await find(shelf, path, search);
    const isFolder = found.isFolder === true && named === undefined;
    // Site generators write `docs.html` beside a `docs` folder that has no index.
    const inside = { folder: `${path.folder}/${path.name}`, name: '' };
    const index = isFolder ? await find(shelf, inside, search) : undefined;
    const ofIndex = without(index?.resource, search);
    const resource = ofIndex ?? without(found.resource, search);
    if (resource === undefined) return { isFolder, yieldsToFallback: false };

    const isApp = this.isApp((ofIndex ? inside : path).folder, resource);
    let language = isInOther ? named : shelf.language;
    if (!language && !isApp && resource.variants.some(isText)) {
      language = await this.languageOfRoot(search.language);
    }
    if (ofIndex) {
      const markdown = shelf.catalog.mayAdd('.md') ? without(index?.beside, search) : undefined;
      return { resource, language, isApp, isFolder, markdown, yieldsToFallback: false };
    }
    const { hasTranslations, isShortForNoPage: yieldsToFallback = false } = found;
    return { resource, language, isApp, hasTranslations, yieldsToFallback };
  }

  /** `/admin.md` is not below `/admin`, but its other spelling is. */
  private skips({ folder, name }: RequestPath, { mountPath = '' }: Search): boolean {
    const { skip, prefix } = this.settings;
    const below = `${folder}/${name}`;
    return isSkipped(skip, below, [mountPath, ...prefix].join('/') + below);
  }

  /** Agents guess the address of Markdown, and Astro writes `404.html`, but `de/404/index.html`. */
  private async lookForOthers(
    shelf: Shelf,
    path: RequestPath,
    search: Search,
  ): Promise<Located | undefined> {
    const { languages, fallback } = this.settings;
    const isFallback = path === fallback;
    const isGuess = namesMarkdown(path) && shelf.catalog.mayAdd('.md');
    if (!isFallback && !isGuess) return undefined;
    for (const other of (isGuess ? otherMarkdown : otherPages)(path, languages)) {
      if (!isFallback && this.skips(other, search)) continue;
      const located = await this.look(shelf, other, search, isFallback);
      const isLike = ({ type }: Variant): boolean => isMarkdown(type) === isGuess;
      if (located.isFolder || !located.resource?.variants.some(isLike)) continue;
      return { ...located, way: wayTo(path.folder, other.folder) };
    }
    return undefined;
  }
}

/** Gives the site in which these tags count in file names. They begin with those of the settings. */
export function sitesOf(settings: Settings): (languages: readonly string[]) => Site {
  const own = new Site(settings);
  const others = new BoundedCache<Site>(REMEMBERED_SITES);
  return (languages) => {
    if (languages.length === settings.languages.length) return own;
    const key = languages.join();
    let site = others.get(key);
    if (site === undefined) others.set(key, (site = new Site({ ...settings, languages })));
    return site;
  };
}
