// What the mounts around serveFiles have settled about the language, as it bears on files.
import type { RequestHeaders } from '@conneg/core';
import { pageOf, settledLanguageReader } from '@conneg/core/features/language-paths';
import type { FileRequest } from './file-request.js';

export interface LanguageFolder {
  /** Below the root, with its slash. Empty for the root itself, which has no language. */
  readonly path: string;
  readonly language?: string;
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
export function foldersOf(language: string | undefined): LanguageFolder[] {
  if (language === undefined) return [];
  const names = new Set([language, language.toLowerCase()]);
  return Array.from(names, (name) => ({ path: `/${name}`, language }));
}

/** As with tags in file names: the language's own file, the one without a tag, the first language's. */
function foldersFor(language: string | undefined, first: string | undefined): LanguageFolder[] {
  return [...foldersOf(language), ...ROOT_ALONE, ...(first === language ? [] : foldersOf(first))];
}

/** The language whose folder in the root has this name. */
export const languageOfFolder = ({ withFolders }: Language, name: string): string | undefined =>
  withFolders?.find((tag) => tag.toLowerCase() === name.toLowerCase());

export function languageReader(own: readonly string[]): (request: FileRequest) => Language {
  const readSettled = settledLanguageReader(own);
  const isNew = (tag: string): boolean =>
    !own.some((each) => each.toLowerCase() === tag.toLowerCase());

  return ({ headers, request, scope }) => {
    const page = request && pageOf(request);
    if (page && page.language === undefined) {
      // A page of the first language may have no prefix, and then its files have none either.
      const first = page.alternates[0]?.language;
      return { headers, languages: own, folders: foldersFor(undefined, first) };
    }
    const settled = request && readSettled(scope?.plan, headers, request);
    if (settled === undefined) return { headers, languages: own, folders: ROOT_ALONE };
    const { language, vary, prefix } = settled;
    return {
      headers: language ? { ...headers, 'accept-language': language } : headers,
      languages: [...own, ...settled.languages.filter(isNew)],
      settled: language,
      vary: language ? vary : ['Accept-Language', ...vary],
      folders: page && language ? foldersFor(language, settled.languages[0]) : ROOT_ALONE,
      withFolders: page && settled.languages,
      prefix,
    };
  };
}
