import { LANGUAGE } from '../matching/language/dimension.js';
import { preferredAll, preferredOne, type PreferredAll, type PreferredOne } from './preferences.js';

/**
 * The best language for an Accept-Language header, as it was offered.
 *
 * @example
 * preferredLanguage('es-MX', ['en', 'es-ES', 'es-419']); // 'es-419'
 */
export const preferredLanguage: PreferredOne = /* @__PURE__ */ preferredOne(LANGUAGE);

/** Every acceptable language, best first. */
export const preferredLanguages: PreferredAll = /* @__PURE__ */ preferredAll(LANGUAGE);
