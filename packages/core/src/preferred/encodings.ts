import { ENCODING } from '../matching/token/encoding.js';
import { functionsFor, type PreferredAll, type PreferredOne } from './preferences.js';

const encodings = functionsFor(ENCODING);

/**
 * The best encoding for an Accept-Encoding header. Offer `identity` if you can send it.
 *
 * @example
 * preferredEncoding('gzip, deflate, br', ['br', 'gzip', 'identity']); // 'br'
 */
export const preferredEncoding: PreferredOne = encodings.one;

/** Every acceptable encoding, best first. */
export const preferredEncodings: PreferredAll = encodings.all;
