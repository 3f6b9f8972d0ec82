import { definitionOf, type Contents } from '../definition.js';
import type { MimeType } from '../mime-type.js';

/** Apache and nginx give an extension that is listed twice to the later type. */
export function withLaterWinning(types: readonly MimeType[]): Contents {
  const seen = new Set<string>();
  const pins = new Map<string, string>();
  for (const { essence, extensions } of types) {
    for (const extension of extensions) {
      if (seen.has(extension)) pins.set(extension, essence);
      seen.add(extension);
    }
  }
  return { definitions: types.map((type) => definitionOf(type)), pins };
}
