import { LANGUAGE } from '../matching/language/dimension.js';
import { functionsFor, type PreferredAll, type PreferredOne } from './preferences.js';

const languages = functionsFor(LANGUAGE);

/**
 * The best language for an Accept-Language header, as it was offered.
 *
 * @example
 * preferredLanguage('es-MX', ['en', 'es-ES', 'es-419']); // 'es-419'
 */
export const preferredLanguage: PreferredOne = languages.one;

/** Every acceptable language, best first. */
export const preferredLanguages: PreferredAll = languages.all;
