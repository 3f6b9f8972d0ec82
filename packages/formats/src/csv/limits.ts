// What keeps a small value from making a huge table, and a small table a huge value.

/** Of a table's columns, with the lists and objects that they lie in. A spreadsheet has 16,384. */
export const MAX_PLACES = 100_000;

/** Of the parts between the dots of all names in a header that is read. */
export const MAX_NAME_PARTS = 200_000;

/** As JSON, each row repeats the header. For each character of a body, or of 1 MiB if it is shorter. */
const MAX_NAME_BYTES_PER_CHARACTER = 64;
const MIB = 1024 * 1024;

/** A format may write each of these as an escape of six characters. */
const ESCAPED = /[\p{Cc}"\\\u2028\u2029\ufeff\ufffe\uffff]/gu;

/** `text` is the whole body. One character beyond Latin-1 makes V8 take two bytes for each. */
export function repeatsTooMuch(names: string, rows: number, text: string): boolean {
  const length = names.length + 5 * (names.match(ESCAPED)?.length ?? 0);
  const bytes = length * rows * (/[\u0100-\uffff]/.test(text) ? 2 : 1);
  return bytes > MAX_NAME_BYTES_PER_CHARACTER * Math.max(MIB, text.length);
}

/** The name of a list or an object is repeated in that of each column under it. */
export const MAX_PARENT_NAME = 512;
export const MAX_REPEATED_CHARACTERS = 4_000_000;

/** Rows that share no keys make a table as large as the square of their number. */
export const MAX_CELLS_PER_CHARACTER = 32;
export const ALWAYS_ALLOWED_CELLS = 4_000_000;

/** Dotted columns may make an object for each character of a body, or this many for a short one. */
export const ALWAYS_ALLOWED_OBJECTS = 64 * 1024;

/** An object with a key such as "2024" takes the memory and the time of this many others. */
export const COST_OF_NUMBERED_OBJECT = 6;
