export const END = -1;
export const TAB = 0x09;
export const SPACE = 0x20;
export const QUOTE = 0x22;
export const STAR = 0x2a;
export const PLUS = 0x2b;
export const COMMA = 0x2c;
export const HYPHEN = 0x2d;
export const DOT = 0x2e;
export const SLASH = 0x2f;
export const ZERO = 0x30;
export const NINE = 0x39;
export const SEMICOLON = 0x3b;
export const EQUALS = 0x3d;
export const BACKSLASH = 0x5c;
export const UNDERSCORE = 0x5f;
export const LOWER_Q = 0x71;
export const UPPER_Q = 0x51;
const COLON = 0x3a;
const UPPER_A = 0x41;
const LOWER_A = 0x61;
const LETTERS = 26;

/** Character classes, as bits of `CLASSES[code]`. */
export const TOKEN = 1;
export const UPPER_CASE = 2;
export const ALPHANUMERIC = 4;
export const DIGIT = 8;
/** Not allowed in an unquoted value, but clients send it: `type=application/dicom`. */
export const LOOSE_VALUE = 16;
export const WILDCARD = 32;
/** No class: the scanner notes it where a client writes `en_US`. */
export const POSIX_SEPARATOR = 64;

const ALL_TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;

/** The classes of each ASCII character. */
export const CLASSES: Uint8Array = new Uint8Array(128);

// A plain loop, since this runs at import: a pattern for each class costs milliseconds.
for (const mark of "!#$%&'*+.^_`|~-") CLASSES[mark.charCodeAt(0)] = TOKEN;
CLASSES[STAR] = TOKEN | WILDCARD;
CLASSES[SLASH] = CLASSES[COLON] = LOOSE_VALUE;
CLASSES.fill(TOKEN | ALPHANUMERIC | DIGIT, ZERO, NINE + 1)
  .fill(TOKEN | ALPHANUMERIC | UPPER_CASE, UPPER_A, UPPER_A + LETTERS)
  .fill(TOKEN | ALPHANUMERIC, LOWER_A, LOWER_A + LETTERS);

export const isToken = (text: string): boolean => ALL_TOKEN.test(text);

/** Whether a header field can carry the text: no line breaks, controls or wide characters. */
export const isHeaderText = (text: string): boolean => !/[^\t -~\x80-\xff]/.test(text);
