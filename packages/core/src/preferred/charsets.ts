import { CHARSET } from '../matching/token/charset.js';
import { preferredAll, preferredOne, type PreferredAll, type PreferredOne } from './preferences.js';

/**
 * The best charset for an Accept-Charset header, as it was offered.
 *
 * @example
 * preferredCharset('latin1', ['utf-8', 'iso-8859-1']); // 'iso-8859-1'
 */
export const preferredCharset: PreferredOne = /* @__PURE__ */ preferredOne(CHARSET);

/** Every acceptable charset, best first. */
export const preferredCharsets: PreferredAll = /* @__PURE__ */ preferredAll(CHARSET);
