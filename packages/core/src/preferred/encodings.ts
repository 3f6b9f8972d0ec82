import { ENCODING } from '../matching/token/encoding.js';
import { preferredAll, preferredOne, type PreferredAll, type PreferredOne } from './preferences.js';

/**
 * The best encoding for an Accept-Encoding header. Offer `identity` if you can send it.
 *
 * @example
 * preferredEncoding('gzip, deflate, br', ['br', 'gzip', 'identity']); // 'br'
 */
export const preferredEncoding: PreferredOne = /* @__PURE__ */ preferredOne(ENCODING);

/** Every acceptable encoding, best first. */
export const preferredEncodings: PreferredAll = /* @__PURE__ */ preferredAll(ENCODING);
