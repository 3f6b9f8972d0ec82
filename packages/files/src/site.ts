// Looks for a path in each root, and in the folders of the request's language.
import { Catalog, type Found } from './catalog.js';
import type { LanguageFolder } from './language.js';
import type { Settings } from './options.js';
import { splitPath, type RequestPath } from './request-path.js';
import { Root } from './root.js';
import type { Resource } from './variant.js';

export interface Located {
  /** For a folder, its index. */
  readonly resource?: Resource | undefined;
  /** That of the language's folder which it is in, if any. */
  readonly language?: string | undefined;
  readonly isFolder?: boolean;
  /** For a folder, the Markdown beside it that may answer for it. */
  readonly markdown?: Resource | undefined;
  /** Whether a `fallback` makes the answer depend on the request's naming HTML. */
  readonly yieldsToFallback: boolean;
}

interface Served {
  readonly root: Root;
  readonly catalog: Catalog;
}

async function find({ root, catalog }: Served, base: string, path: RequestPath): Promise<Found> {
  const { name } = path;
  const folder = await root.folder(base + path.folder);
  if (folder === undefined) return {};
  const isIndex = path.folder !== '' && (name === '' || name.startsWith('index.'));
  if (!isIndex) return catalog.find(folder, name);
  const outer = splitPath(path.folder);
  const parent = await root.folder(base + outer.folder);
  return catalog.find(folder, name, parent && (await catalog.markdownBeside(parent, outer.name)));
}

export class Site {
  private readonly served: readonly Served[];

  constructor(settings: Settings) {
    this.served = settings.roots.map((path) => ({
      root: new Root(path, settings.dotfiles),
      catalog: new Catalog(settings),
    }));
  }

  /** With `wantsPage`, it passes over whatever yields to the fallback. */
  async locate(
    path: RequestPath,
    folders: readonly LanguageFolder[],
    wantsPage: boolean,
  ): Promise<Located> {
    let hasFolder = false;
    let yieldsToFallback = false;
    for (const served of this.served) {
      for (const { path: base, language } of folders) {
        const { resource, isFolder, isShortForNoPage = false } = await find(served, base, path);
        // Site generators write `docs.html` beside a `docs` folder that has no index.
        const inside = isFolder && { folder: `${path.folder}/${path.name}`, name: '' };
        const index = inside ? await find(served, base, inside) : undefined;
        if (index?.resource) {
          const markdown = served.catalog.mayAdd('.md') ? index.beside : undefined;
          return { resource: index.resource, language, isFolder: true, markdown, yieldsToFallback };
        }
        yieldsToFallback ||= resource !== undefined && isShortForNoPage;
        if (resource && !(wantsPage && isShortForNoPage))
          return { resource, language, yieldsToFallback };
        hasFolder ||= isFolder === true;
      }
    }
    return { isFolder: hasFolder && !wantsPage, yieldsToFallback: true };
  }
}
