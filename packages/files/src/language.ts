// What the mounts around serveFiles have settled about the language, as it bears on files.
import type { RequestHeaders } from '@conneg/core';
import { pageOf, settledLanguageReader } from '@conneg/core/internal';
import type { FileRequest } from './file-request.js';

export interface Language {
  /** What files are chosen by: the request's own headers, or those with the settled language. */
  readonly headers: RequestHeaders;
  /** The tags that count in file names. */
  readonly languages: readonly string[];
  /** What stands in Vary for Accept-Language, if that is not itself. */
  readonly vary?: readonly string[];
  /** The folders of a root to look in, in order. The empty name is the root itself. */
  readonly folders: readonly string[];
  /** The language of those folders. */
  readonly tag?: string | undefined;
  /** What `languagePaths` has cut off the URL. */
  readonly prefix?: string | undefined;
}

const ROOT_ALONE = [''];

/** Hugo and Astro write `pt-br`. */
const foldersOf = (tag: string): string[] => [...new Set([`/${tag}`, `/${tag.toLowerCase()}`])];

export function languageReader(own: readonly string[]): (request: FileRequest) => Language {
  const readSettled = settledLanguageReader(own);
  const isNew = (tag: string): boolean =>
    !own.some((each) => each.toLowerCase() === tag.toLowerCase());

  return ({ headers, request, scope }) => {
    const page = request && pageOf(request);
    if (page && page.language === undefined) {
      // A page of the first language may have no prefix, and then its files have none either.
      const first = page.alternates[0]?.language;
      return { headers, languages: own, folders: first ? ['', ...foldersOf(first)] : ROOT_ALONE };
    }
    const settled = request && readSettled(scope?.plan, headers, request);
    if (settled === undefined) return { headers, languages: own, folders: ROOT_ALONE };
    const { language, vary, prefix } = settled;
    return {
      headers: language ? { ...headers, 'accept-language': language } : headers,
      languages: [...own, ...settled.languages.filter(isNew)],
      vary: language ? vary : ['Accept-Language', ...vary],
      folders: page && language ? [...foldersOf(language), ''] : ROOT_ALONE,
      tag: language,
      prefix,
    };
  };
}
