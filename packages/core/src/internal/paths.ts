export type { OptionsOrMount } from '../adapter/options.js';
export { noteBase, pathBelow } from '../decision/request/base-path.js';
export type { OfferValue } from '../options/offer.js';
export { isFile, splitTarget } from '../paths/target.js';
export { labelPage, leaveOutOfLinks } from '../paths/labels.js';
export { LanguagePaths, type PathFacts } from '../paths/language-paths.js';
export type { LanguageCookie, PathOptions } from '../paths/options.js';
export { notePage, pageOf, type Alternate, type Page } from '../paths/page.js';
export { settledLanguageReader, type SettledLanguage } from '../paths/settled-language.js';
