import { LANGUAGE } from '../../matching/language/dimension.js';
import type { Dimension } from '../../matching/matcher.js';
import { CHARSET } from '../../matching/token/charset.js';
import { ENCODING } from '../../matching/token/encoding.js';
import { TYPE } from '../../matching/type/dimension.js';

/** In the order of their `index`. */
export const DIMENSIONS: readonly Dimension[] = [TYPE, LANGUAGE, ENCODING, CHARSET];
