// What a file's name says about it.
import { registry } from '@conneg/mime';
import { isAsset, isMarkdown, isPage, isServerSource } from './kinds.js';

/** The best first. */
export const ENCODINGS = [
  { encoding: 'br', suffix: '.br' },
  { encoding: 'zstd', suffix: '.zst' },
  { encoding: 'gzip', suffix: '.gz' },
] as const;

export interface FileName {
  /** The name without its language and its type's extension. */
  readonly stem: string;
  /** With its dot. */
  readonly extension: string;
  /** `undefined` if the extension is unknown. */
  readonly contentType: string | undefined;
  /** As it is written in `languages`. */
  readonly language: string | undefined;
  /** The language as it is written in the name, with its dot. */
  readonly languageSuffix: string;
}

export function splitSuffix(name: string): [rest: string, suffix: string] {
  const dot = name.lastIndexOf('.');
  return dot > 0 ? [name.slice(0, dot), name.slice(dot)] : [name, ''];
}

function typeOf(extension: string): string | undefined {
  // The registered type of `.cjs` is application/node, which browsers refuse to run.
  const known = extension.toLowerCase() === '.cjs' ? '.js' : extension;
  return known === '' ? undefined : registry.contentType(known);
}

/** `suffix` has its dot. */
export const languageOfSuffix = (
  suffix: string,
  languages: readonly string[],
): string | undefined =>
  languages.find((tag) => tag.toLowerCase() === suffix.slice(1).toLowerCase());

/** The name of the file that this one would be a compressed copy of. */
export function sourceOf(name: string): string | undefined {
  const [source, suffix] = splitSuffix(name);
  return ENCODINGS.some((each) => each.suffix === suffix) ? source : undefined;
}

/** Reads `guide.html`, `guide.de.html` and `guide.html.de`. */
export function readName(name: string, languages: readonly string[]): FileName {
  const [rest, last] = splitSuffix(name);
  const [stem, inner] = splitSuffix(rest);
  for (const [languageSuffix, extension] of [
    [inner, last],
    [last, inner],
  ] as const) {
    const language = languageOfSuffix(languageSuffix, languages);
    const contentType = language && typeOf(extension);
    if (contentType) return { stem, extension, contentType, language, languageSuffix };
  }
  const contentType = typeOf(last);
  return { stem: rest, extension: last, contentType, language: undefined, languageSuffix: '' };
}

/** The shorter names that a file answers to: `guide`, `guide.de` and `guide.html`. */
export function shortNames(name: string, languages: readonly string[]): string[] {
  if (name.startsWith('.')) return [];
  const { stem, extension, contentType, languageSuffix } = readName(name, languages);
  if (contentType === undefined || isServerSource(extension)) return [];
  // With no `index.html` beside it, `index.html.br` may be Breton.
  if (sourceOf(name) !== undefined && languageSuffix !== '.br') return [];
  if (isAsset(extension, contentType)) return languageSuffix ? [stem + extension] : [];
  const names = languageSuffix ? [stem + languageSuffix, stem + extension] : [];
  // `/node.js` may mean `node.js.html`, but a missing `/a.png` does not mean `a.png.webp`.
  const mayHaveDot = isPage(contentType) || isMarkdown(contentType);
  return mayHaveDot || !typeOf(splitSuffix(stem)[1]) ? [stem, ...names] : names;
}

/** An `.svgz` is SVG that is stored with gzip. */
export const encodingOf = (extension: string): string | undefined =>
  extension.toLowerCase() === '.svgz' ? 'gzip' : undefined;
