import { TYPE } from '../matching/type/dimension.js';
import { preferredAll, preferredOne, type PreferredAll, type PreferredOne } from './preferences.js';

/**
 * The best media type for an Accept header, as it was offered.
 *
 * @example
 * preferredType('text/*;q=0.5, application/json', ['text/html', 'application/json']);
 * // 'application/json'
 */
export const preferredType: PreferredOne = /* @__PURE__ */ preferredOne(TYPE);

/** Every acceptable media type, best first. */
export const preferredTypes: PreferredAll = /* @__PURE__ */ preferredAll(TYPE);
