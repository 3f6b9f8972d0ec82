import { CHARSET } from '../matching/token/charset.js';
import { functionsFor, type PreferredAll, type PreferredOne } from './preferences.js';

const charsets = functionsFor(CHARSET);

/**
 * The best charset for an Accept-Charset header, as it was offered.
 *
 * @example
 * preferredCharset('latin1', ['utf-8', 'iso-8859-1']); // 'iso-8859-1'
 */
export const preferredCharset: PreferredOne = charsets.one;

/** Every acceptable charset, best first. */
export const preferredCharsets: PreferredAll = charsets.all;
