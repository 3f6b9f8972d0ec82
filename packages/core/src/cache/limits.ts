// The bounds of the caches. With no imports here, a bundle holds only the numbers.

export const MAX_HEADERS = 2048;
/** In characters of header text, which is what the size of a result grows with. */
export const HEADERS_BUDGET = 160_000;
export const MAX_KEY_LENGTH = 512;
/** In characters: what a value that is a list counts for each offer. */
export const SIZE_OF_A_LIST_ITEM = 8;

export const MAX_CALLS = 512;
/** In characters of offers and options; see `sizeOf`. */
export const CALLS_BUDGET = 64_000;
/** In characters: about what compiling one offer costs beside its text. */
export const SIZE_OF_AN_ITEM = 32;
