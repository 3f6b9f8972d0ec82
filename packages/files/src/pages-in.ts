// Tells `languagePaths` which translations a folder has, by the search that `serveFiles` makes.
import { isFields } from '@conneg/core/internal';
import { isPage } from './kinds.js';
import { languageUnderPrefix } from './language.js';
import { readOptions, type FilesOptions } from './options.js';
import { belowPrefix, isSkipped, readRequestPath } from './request-path.js';
import { sitesOf } from './site.js';

/** `languages` are all that are on offer, the default first. `languagePaths` passes them. */
export type PageExists = (
  path: string,
  language: string,
  languages?: readonly string[],
) => Promise<boolean>;

/** What `serveFiles` has as its `root`, or all of its options. */
export type PagesSource = FilesOptions['root'] | FilesOptions<never>;

const AS_BROWSER = { accept: 'text/html, application/xhtml+xml' };

export function pagesIn(source: PagesSource): PageExists {
  const isOptions = isFields(source) && !(source instanceof URL);
  const settings = readOptions(isOptions ? source : { root: source }, 'pagesIn');
  const siteFor = sitesOf(settings);

  return async (given, tag, offered = settings.languages) => {
    const below = belowPrefix(given, settings.prefix);
    if (below === undefined || isSkipped(settings.skip, below, given)) return false;
    const path = readRequestPath(below || '/', settings.dotfiles);
    if (path === undefined || 'status' in path) return false;

    const languages = offered.length > 0 ? offered : [tag];
    const language = languageUnderPrefix(AS_BROWSER, tag, languages, settings.languages);
    const site = siteFor(language.languages);
    const { resource, language: ofFolder, isApp } = await site.locate(path, { language });
    const page = resource?.choose(language.headers);
    if (page === undefined || 'ok' in page || !isPage(page.type)) return false;
    const written = page.language ?? ofFolder;
    if (written !== undefined) return written.toLowerCase() === tag.toLowerCase();
    if (isApp) return true;

    // A page that names no language is the first's, unless the first keeps its own in a folder.
    const [first] = languages;
    const hasFolder = (await site.withFolder(languages.slice(0, 1))).length > 0;
    // Without a list, having no folder is all that marks a language as the first.
    return offered.length > 0 ? hasFolder || tag === first : !hasFolder;
  };
}
