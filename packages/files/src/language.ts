// What the mounts around serveFiles have settled about the language, as it bears on files.
import type { IncomingHttpHeaders } from 'node:http';
import type { RequestHeaders } from '@conneg/core';
import { pageOf, settledLanguageReader } from '@conneg/core/features/language-paths';
import { BoundedCache } from './caches.js';
import { suiting } from './choosing.js';
import type { FileRequest } from './file-request.js';

export interface LanguageFolder {
  /** Below the root, with its slash. Empty for the root itself, which has no language. */
  readonly path: string;
  readonly language?: string | undefined;
}

export interface Language {
  /** What files are chosen by: the request's own headers, or those with the settled language. */
  readonly headers: RequestHeaders;
  /** The tags that count in file names. */
  readonly languages: readonly string[];
  /** The one that the request names, by its prefix or by another override. */
  readonly settled?: string | undefined;
  /** What stands in Vary for Accept-Language, if that is not itself. */
  readonly vary?: readonly string[];
  /** The folders of a root to look in, in order. */
  readonly folders: readonly LanguageFolder[];
  /** Under `languagePaths`: the languages that may have a folder, the default first. */
  readonly withFolders?: readonly string[] | undefined;
  /** What `languagePaths` has cut off the URL. */
  readonly prefix?: string | undefined;
}

const ROOT_ALONE = [{ path: '' }];

/** Hugo and Astro write `pt-br`. */
export function foldersOf(language: string): { path: string; language: string }[] {
  const names = new Set([language, language.toLowerCase()]);
  return Array.from(names, (name) => ({ path: `/${name}`, language }));
}

const orders = new BoundedCache<LanguageFolder[]>(500);

/**
 * As with tags in file names: the language's own file, a related language's (`fr` for `fr-CA`), the
 * one without a tag, and the first language's.
 */
function foldersFor(language: string, languages: readonly string[]): LanguageFolder[] {
  const key = `${language} ${languages.join()}`;
  let folders = orders.get(key);
  if (folders) return folders;
  const first = languages[0] ?? language;
  const related = suiting(language, languages).filter((each) => each !== language);
  folders = [...new Set([language, ...related, first])].flatMap((each) => {
    if (each !== first) return foldersOf(each);
    const own = foldersOf(first);
    return first === language || related.includes(first)
      ? [...own, ...ROOT_ALONE]
      : [...ROOT_ALONE, ...own];
  });
  orders.set(key, folders);
  return folders;
}

/** The language whose folder in the root has this name. */
export const languageOfFolder = ({ withFolders }: Language, name: string): string | undefined =>
  withFolders?.find((tag) => tag.toLowerCase() === name.toLowerCase());

function joined(own: readonly string[], offered: readonly string[]): string[] {
  const isNew = (tag: string): boolean =>
    !own.some((each) => each.toLowerCase() === tag.toLowerCase());
  return [...own, ...offered.filter(isNew)];
}

/** Under `languagePaths`, which has `offered`. `own` are the `languages` of `serveFiles`. */
export function languageUnderPrefix(
  headers: IncomingHttpHeaders,
  language: string,
  offered: readonly string[],
  own: readonly string[],
): Language {
  return {
    headers: { ...headers, 'accept-language': language },
    languages: joined(own, offered),
    settled: language,
    vary: [],
    folders: foldersFor(language, offered),
    withFolders: offered,
  };
}

/** `languagePaths` gives an address such as `/gone.pdf` no language, but its error page needs one. */
export function languageOfVisitor(
  { headers, request }: FileRequest,
  own: readonly string[],
): Language | undefined {
  const page = request && pageOf(request);
  if (!page || page.language !== undefined || page.alternates.length === 0) return undefined;
  const offered = page.alternates.map(({ language }) => language);
  return languageUnderPrefix(headers, page.visitorsLanguage(), offered, own);
}

export function languageReader(own: readonly string[]): (request: FileRequest) => Language {
  const readSettled = settledLanguageReader(own);

  return ({ headers, request, scope }) => {
    const page = request && pageOf(request);
    if (page && page.language === undefined) {
      // A page of the first language may have no prefix, and then its files have none either.
      const first = page.alternates[0]?.language;
      return {
        headers,
        languages: own,
        folders: [...ROOT_ALONE, ...(first ? foldersOf(first) : [])],
      };
    }
    const settled = request && readSettled(scope?.plan, headers, request);
    if (settled === undefined) return { headers, languages: own, folders: ROOT_ALONE };
    const { language, languages: offered, vary, prefix } = settled;
    if (page && language) {
      return { ...languageUnderPrefix(headers, language, offered, own), vary, prefix };
    }
    return {
      headers: language ? { ...headers, 'accept-language': language } : headers,
      languages: joined(own, offered),
      settled: language,
      vary: language ? vary : ['Accept-Language', ...vary],
      folders: ROOT_ALONE,
      withFolders: page && offered,
      prefix,
    };
  };
}
