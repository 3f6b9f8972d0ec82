// Site generators write one page as `a.html` or as `a/index.html`, and its Markdown in four ways.
import { posix } from 'node:path';
import { languageOfSuffix, splitSuffix } from './names.js';
import { splitPath, type RequestPath } from './request-path.js';

const ENDING = /(?:\.html)?\.md$|\.html$/;

/** The paths of the same page with each of these endings. Those of the path's own shape come first. */
function spellings(
  { folder, name }: RequestPath,
  endings: readonly string[],
  languages: readonly string[],
): RequestPath[] {
  const bare = name.replace(ENDING, '');
  if (bare === name) return [];
  const [rest, suffix] = splitSuffix(bare);
  const [stem, tag] = languageOfSuffix(suffix, languages) ? [rest, suffix] : [bare, ''];
  const isIndex = stem === 'index';
  const page = isIndex ? folder : `${folder}/${stem}`;
  const inside = `${page}/index`;
  const shapes = page === '' ? [inside] : isIndex ? [inside, page] : [page, inside];
  return shapes.flatMap((shape) => endings.map((ending) => splitPath(shape + tag + ending)));
}

const othersThan = (own: RequestPath, paths: readonly RequestPath[]): RequestPath[] =>
  paths.filter(({ folder, name }) => folder !== own.folder || name !== own.name);

export const namesMarkdown = ({ name }: RequestPath): boolean => name.endsWith('.md');

/** `/a.html.md`, `/a/index.md` and `/a/index.html.md`, for `/a.md`. */
export const otherMarkdown = (path: RequestPath, languages: readonly string[]): RequestPath[] =>
  othersThan(path, spellings(path, ['.md', '.html.md'], languages));

/** `/a.html` and `/a/index.html`, for `/a.md`. */
export const otherPages = (path: RequestPath, languages: readonly string[]): RequestPath[] =>
  othersThan(path, spellings(path, ['.html'], languages));

/** A relative link from one folder to another. It is empty for the same folder. */
export const wayTo = (from: string, to: string): string =>
  posix.relative(`${from}/`, `${to}/`).split('/').map(encodeURIComponent).join('/');

/** A link that is relative to the folder at the end of `way`, as one from its start. */
export const along = (way: string | undefined, href: string): string =>
  way ? posix.join(way, href) : href;
