// Not public. A prefix for each language: `languagePaths`.
export type { Address, Addresses } from './addresses.js';
export type { PathFacts } from './facts.js';
export { decodePath, isFile, splitTarget } from './target.js';
export { labelPage, leaveOutOfLinks } from './labels.js';
export { LanguagePaths, type PathAnswer } from './language-paths.js';
export type { LanguageCookie, PathOptions } from './options.js';
export { notePage, pageOf, type Alternate, type LocalizeHref, type Page } from './page.js';
export { settledLanguageReader, type SettledLanguage } from './settled-language.js';
