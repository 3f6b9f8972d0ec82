// A table names a column once. XML names it twice in every row, and takes seven characters for each
// that a name cannot hold. So a megabyte of CSV can stand for a gigabyte of tags.
import { mistake } from '@conneg/core/internal';

/** In characters of names, as they are written. */
const ALWAYS_ALLOWED = 48_000_000;
const MAX_PER_VALUE = 48;

/** Throws once a document is both huge and made of little but names. */
export class NameBudget {
  #characters = 0;
  #values = 0;

  spend(characters: number, values: number): void {
    this.#characters += characters;
    this.#values += values;
    if (this.#characters <= Math.max(ALWAYS_ALLOWED, MAX_PER_VALUE * this.#values)) return;
    throw mistake(
      'the XML repeats long keys for over 48 million characters. Shorten them, or send the rows as an async iterable.',
    );
  }
}
