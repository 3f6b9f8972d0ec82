// A union of objects in which the value of one property, its tag, names the alternative.
import type { Shape } from './shape.js';

export interface Variants {
  readonly key: string;
  /** Undefined for a text that is no tag. */
  readonly shapeFor: (text: string) => Shape | undefined;
}

/** A spreadsheet saves `true` as `TRUE`. */
const folded = (tag: unknown): string => String(tag).trim().toLowerCase();

export function variantsOf({ alternatives, keys }: Shape): Variants | undefined {
  if (alternatives.length === 0) return undefined;
  for (const key of keys) {
    const tags = alternatives.map((shape) =>
      shape.member(key).values.map((tag) => [folded(tag), shape] as const),
    );
    const byTag = new Map(tags.flat());
    const tellsApart = tags.every(
      (own) => own.length > 0 && own.every(([tag, shape]) => byTag.get(tag) === shape),
    );
    if (tellsApart) return { key, shapeFor: (text) => byTag.get(folded(text)) };
  }
  return undefined;
}
