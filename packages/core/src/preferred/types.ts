import { TYPE } from '../matching/type/dimension.js';
import { functionsFor, type PreferredAll, type PreferredOne } from './preferences.js';

const types = functionsFor(TYPE);

/**
 * The best media type for an Accept header, as it was offered.
 *
 * @example
 * preferredType('text/*;q=0.5, application/json', ['text/html', 'application/json']);
 * // 'application/json'
 */
export const preferredType: PreferredOne = types.one;

/** Every acceptable media type, best first. */
export const preferredTypes: PreferredAll = types.all;
