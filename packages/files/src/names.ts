// What a file's name says about it.
import { registry } from '@conneg/mime';

/** The best first. */
export const ENCODINGS = [
  { encoding: 'br', suffix: '.br' },
  { encoding: 'zstd', suffix: '.zst' },
  { encoding: 'gzip', suffix: '.gz' },
] as const;

/** `/node.js` may mean `node.js.html`, but a missing `/app.js` does not mean `app.js.map`. */
const PAGE = /^text\/(html|markdown)\b/;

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

function splitSuffix(name: string): [rest: string, suffix: string] {
  const dot = name.lastIndexOf('.');
  return dot > 0 ? [name.slice(0, dot), name.slice(dot)] : [name, ''];
}

const typeOf = (extension: string): string | undefined =>
  extension === '' ? undefined : registry.contentType(extension);

/** The name of the file that this one would be a compressed copy of. */
export function sourceOf(name: string): string | undefined {
  const [source, suffix] = splitSuffix(name);
  return ENCODINGS.some((each) => each.suffix === suffix) ? source : undefined;
}

/** Reads `guide.html`, `guide.de.html` and `guide.html.de`. */
export function readName(name: string, languages: readonly string[]): FileName {
  const languageOf = (suffix: string): string | undefined =>
    languages.find((tag) => tag.toLowerCase() === suffix.slice(1).toLowerCase());
  const [rest, last] = splitSuffix(name);
  const [stem, inner] = splitSuffix(rest);
  for (const [languageSuffix, extension] of [
    [inner, last],
    [last, inner],
  ] as const) {
    const language = languageOf(languageSuffix);
    const contentType = language && typeOf(extension);
    if (contentType) return { stem, extension, contentType, language, languageSuffix };
  }
  const contentType = typeOf(last);
  return { stem: rest, extension: last, contentType, language: undefined, languageSuffix: '' };
}

/** The shorter names that a file answers to: `guide`, `guide.de` and `guide.html`. */
function shortNames({ stem, extension, contentType, languageSuffix }: FileName): string[] {
  if (contentType === undefined) return [];
  const names = languageSuffix ? [stem + languageSuffix, stem + extension] : [];
  return PAGE.test(contentType) || !typeOf(splitSuffix(stem)[1]) ? [stem, ...names] : names;
}

/** For each short name, the files of a folder that answer to it. */
export type Listing = ReadonlyMap<string, readonly string[]>;

export function listingOf(names: readonly string[], languages: readonly string[]): Listing {
  const listing = new Map<string, string[]>();
  const present = new Set(names);
  for (const name of names) {
    if (name.startsWith('.')) continue;
    const read = readName(name, languages);
    const source = sourceOf(name);
    // With no `index.html` beside it, `index.html.br` may be Breton.
    if (source !== undefined && (present.has(source) || read.languageSuffix !== '.br')) continue;
    for (const short of shortNames(read)) {
      const files = listing.get(short);
      if (files) files.push(name);
      else listing.set(short, [name]);
    }
  }
  return listing;
}
