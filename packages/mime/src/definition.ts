import type { MimeType } from './mime-type.js';

/** What a registry stores. Look-ups need only the plain fields, so `type` can be made late. */
export interface Definition {
  readonly essence: string;
  readonly extensions: readonly string[];
  /** Where types share an extension, the higher rank comes first. Saved in registry files. */
  readonly rank: number;
  readonly type: MimeType;
}

/** What a registry holds, as it passes between registries and files. */
export interface Contents {
  readonly definitions: readonly Definition[];
  /** Extensions that mean one type, whatever the ranks say. */
  readonly pins: ReadonlyMap<string, string>;
}

/** Above all built-in ranks: what an application adds wins. */
export const ADDED_RANK = 100_000;

export function definitionOf(type: MimeType, rank = ADDED_RANK): Definition {
  return { essence: type.essence, extensions: type.extensions, rank, type };
}
