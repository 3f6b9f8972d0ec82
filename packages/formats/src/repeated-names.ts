// A table names a column once, and the other formats name it in every row. So a megabyte of CSV with
// one long name can stand for gigabytes of them.
import { mistake } from '@conneg/core/internal';
import { forEachMember, isBranch, shown, type Branch, type Leaf } from './values.js';

/** In characters: the length from which a name is long, and how much of such names may be repeated. */
const LONG_NAME = 64;
const MAX_REPEATED = 2 ** 24;

/** What an escape such as `_x0020_` adds. */
const PER_ESCAPE = 6;

const lengthIfEscaped = (name: string): number =>
  name.length + PER_ESCAPE * name.replace(/[\w.-]+|[À-ÖØ-öø-\u1fff\u3040-\ud7ff]+/g, '').length;

function checkRepeats(value: unknown): void {
  const lengths = new Map<string, number>();
  let repeated = 0;
  const count = (name: string): void => {
    const length = lengths.get(name);
    if (length === undefined) lengths.set(name, lengthIfEscaped(name));
    else if (length > LONG_NAME) repeated += length;
    if (repeated <= MAX_REPEATED) return;
    throw mistake(
      'the value repeats long keys for over 16 million characters. Shorten them, or send its rows as an async iterable.',
    );
  };
  const walk = (each: Leaf | Branch, depth: number): void => {
    if (!isBranch(each)) return;
    forEachMember(each, depth, (member, name) => {
      if (name !== undefined && name.length * (1 + PER_ESCAPE) > LONG_NAME) count(name);
      walk(member, depth + 1);
    });
  };
  walk(shown(value, '') ?? null, 0);
}

/** Is told how much has been written so far. */
export type SizeWatch = (size: number) => void;

/** Throws if a value that is written whole grows large by its keys. A smaller one is not looked at. */
export function watchSize(value: unknown): SizeWatch {
  let isChecked = false;
  return (size) => {
    if (isChecked || size <= MAX_REPEATED) return;
    isChecked = true;
    checkRepeats(value);
  };
}
