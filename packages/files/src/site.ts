// Looks for a path in each root, and in the folders of the request's language.
import { Catalog, type Found } from './catalog.js';
import { foldersOf, languageOfFolder, type Language, type LanguageFolder } from './language.js';
import type { Settings } from './options.js';
import { splitPath, type RequestPath } from './request-path.js';
import { Root } from './root.js';
import type { Resource, Variant } from './variant.js';

export interface Located {
  /** For a folder, its index. */
  readonly resource?: Resource | undefined;
  /** That of the language's folder which it is in, if any. */
  readonly language?: string | undefined;
  readonly isFolder?: boolean;
  /** Whether a request that names another language could get another file for this full name. */
  readonly hasTranslations?: boolean | undefined;
  /** For a folder, the Markdown beside it that may answer for it. */
  readonly markdown?: Resource | undefined;
  /** Whether a `fallback` makes the answer depend on the request's naming HTML. */
  readonly yieldsToFallback: boolean;
}

interface Served {
  readonly root: Root;
  readonly catalog: Catalog;
}

async function find(
  { root, catalog }: Served,
  base: string,
  path: RequestPath,
  language: Language,
): Promise<Found & Pick<Located, 'hasTranslations'>> {
  const { name } = path;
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
  const chosen = language.settled ? (translations.choose(language.headers) as Variant) : own;
  return { ...(await catalog.find(folder, chosen.name, beside)), hasTranslations: true };
}

export class Site {
  private readonly served: readonly Served[];

  constructor(private readonly settings: Settings) {
    this.served = settings.roots.map((path) => ({
      root: new Root(path, settings.dotfiles),
      catalog: new Catalog(settings),
    }));
  }

  /** With `wantsPage`, it passes over whatever yields to the fallback. */
  async locate(path: RequestPath, wanted: Language, wantsPage: boolean): Promise<Located> {
    const named = languageOfFolder(wanted, path.folder.split('/', 2)[1] ?? path.name);
    let hasFolder = false;
    let yieldsToFallback = false;
    for (const served of this.served) {
      for (const folder of wanted.folders) {
        const { path: base } = folder;
        // A language's folder is reached by its prefix alone: `/en/de/team` is no English page.
        const isOfOther = base === '' && named !== undefined;
        const isInOther = isOfOther && path.folder !== '';
        if (isInOther && path !== this.settings.fallback) continue;
        const language = isInOther ? named : folder.language;

        const found = await find(served, base, path, wanted);
        const { resource, hasTranslations, isShortForNoPage = false } = found;
        const isFolder = found.isFolder === true && !isOfOther;
        // Site generators write `docs.html` beside a `docs` folder that has no index.
        const inside = isFolder && { folder: `${path.folder}/${path.name}`, name: '' };
        const index = inside ? await find(served, base, inside, wanted) : undefined;
        if (index?.resource) {
          const markdown = served.catalog.mayAdd('.md') ? index.beside : undefined;
          return { resource: index.resource, language, isFolder: true, markdown, yieldsToFallback };
        }
        yieldsToFallback ||= resource !== undefined && isShortForNoPage;
        if (resource && !(wantsPage && isShortForNoPage))
          return { resource, language, hasTranslations, yieldsToFallback };
        hasFolder ||= isFolder;
      }
    }
    return { isFolder: hasFolder && !wantsPage, yieldsToFallback: true };
  }

  /** For a path that was found in the folder of `language`: those in which it is a miss. */
  async languagesWithout(path: RequestPath, wanted: Language, language: string): Promise<string[]> {
    const has = async (folders: readonly LanguageFolder[]): Promise<boolean> =>
      (await this.locate(path, { ...wanted, folders }, false)).resource !== undefined;
    const [first, ...others] = wanted.withFolders ?? [];
    // The root and the first language's folder answer for every language.
    if (first === undefined || first === language) return [];
    if (await has(wanted.folders.filter((each) => each.language !== language))) return [];
    const found = await Promise.all(others.map((each) => has(foldersOf(each))));
    return [first, ...others.filter((_, at) => !found[at])];
  }
}
