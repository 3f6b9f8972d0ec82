/**
 * A set of names, as 32 bits. It lets all of them through, and few others. Most ranges in a header
 * are for things that are not offered, and the scanner need not build those.
 */
export type Sieve = number;

export const OPEN_SIEVE: Sieve = -1;

const LOWER_CASE_BIT = 32;

/** The bit of the name between two offsets, in any case. */
export function bitOf(text: string, start: number, end: number): number {
  const first = text.charCodeAt(start) | LOWER_CASE_BIT;
  const last = text.charCodeAt(end - 1) | LOWER_CASE_BIT;
  return 1 << (first * 7 + last * 3 + (end - start));
}

/** The names are whole ranges, except that a language range goes by its first subtag. */
export function sieveOf(names: readonly string[]): Sieve {
  return names.reduce((sieve, name) => sieve | bitOf(name, 0, name.length), 0);
}
