import type { MimeType, MimeTypeInit } from './mime-type.js';
import { ADDED_RANK } from './rank.js';

/** What can be said about a type, apart from which one it is and its extensions. */
export type Facts = Omit<MimeTypeInit, 'essence' | 'parameters' | 'platform' | 'extensions'>;

/** What a registry stores. Look-ups need only the plain fields, so `type` can be made late. */
export interface Definition {
  readonly essence: string;
  /** The essence and any parameters: what a look-up answers. */
  readonly label: string;
  readonly extensions: readonly string[];
  readonly platform?: string | undefined;
  /** Where types share an extension, the higher rank comes first. Saved in registry files. */
  readonly rank: number;
  readonly type: MimeType;
  /** For one from a file: the facts that the file gave. The rest of `type` is defaults. */
  readonly stated?: Facts | undefined;
}

/** Makes an extension mean one type, whatever the ranks say. */
export interface Pin {
  readonly label: string;
  /** A file's mapping. It gives way to `register`, to this platform's type and to a later `add`. */
  readonly isWeak: boolean;
}

/** What a registry holds, as it passes between registries and files. */
export interface Contents {
  readonly definitions: readonly Definition[];
  readonly pins: ReadonlyMap<string, Pin>;
}

export function definitionOf(type: MimeType, rank = ADDED_RANK, stated?: Facts): Definition {
  const { essence, extensions, platform } = type;
  return { essence, label: type.toString(), extensions, platform, rank, type, stated };
}
