const codeOf = (character: string): number => character.charCodeAt(0);

export const END = -1;
export const TAB = codeOf('\t');
export const SPACE = codeOf(' ');
export const QUOTE = codeOf('"');
export const STAR = codeOf('*');
export const PLUS = codeOf('+');
export const COMMA = codeOf(',');
export const HYPHEN = codeOf('-');
export const DOT = codeOf('.');
export const SLASH = codeOf('/');
export const ZERO = codeOf('0');
export const NINE = codeOf('9');
export const SEMICOLON = codeOf(';');
export const EQUALS = codeOf('=');
export const BACKSLASH = codeOf('\\');
export const UNDERSCORE = codeOf('_');
export const LOWER_Q = codeOf('q');
export const UPPER_Q = codeOf('Q');

/** Character classes, as bits of `CLASSES[code]`. */
export const TOKEN = 1;
export const UPPER_CASE = 2;
export const ALPHANUMERIC = 4;
export const DIGIT = 8;
/** Not allowed in an unquoted value, but clients send it: `type=application/dicom`. */
export const LOOSE_VALUE = 16;
export const QUOTABLE = 32;
export const WILDCARD = 64;
/** No class: the scanner notes it where a client writes `en_US`. */
export const POSIX_SEPARATOR = 128;

const PATTERNS: readonly (readonly [number, RegExp])[] = [
  [TOKEN, /[\w!#$%&'*+.^`|~-]/],
  [UPPER_CASE, /[A-Z]/],
  [ALPHANUMERIC, /[A-Za-z\d]/],
  [DIGIT, /\d/],
  [LOOSE_VALUE, /[/:]/],
  [WILDCARD, /\*/],
  [QUOTABLE, /[\t -~\x80-\xff]/],
];

export const CLASSES: Uint8Array = Uint8Array.from({ length: 256 }, (_, code) =>
  PATTERNS.reduce(
    (all, [bit, test]) => (test.test(String.fromCharCode(code)) ? all | bit : all),
    0,
  ),
);

function consistsOf(text: string, characterClass: number): boolean {
  for (let index = 0; index < text.length; index++) {
    if (((CLASSES[text.charCodeAt(index)] ?? 0) & characterClass) === 0) return false;
  }
  return true;
}

export const isToken = (text: string): boolean => text !== '' && consistsOf(text, TOKEN);

/** Whether a header field can carry the text: no line breaks, controls or wide characters. */
export const isHeaderText = (text: string): boolean => consistsOf(text, QUOTABLE);
