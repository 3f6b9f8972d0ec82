// Not public. A prefix for each language: `languagePaths`.
export { isFile, splitTarget } from './target.js';
export { labelPage, leaveOutOfLinks } from './labels.js';
export { LanguagePaths, type PathFacts } from './language-paths.js';
export type { LanguageCookie, PathOptions } from './options.js';
export { notePage, pageOf, type Alternate, type Page } from './page.js';
export { settledLanguageReader, type SettledLanguage } from './settled-language.js';
