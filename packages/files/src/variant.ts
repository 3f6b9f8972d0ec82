import type { Refusal, RequestHeaders } from '@conneg/core';

/** A file on disk. */
export interface Stored {
  /** With every symbolic link followed. */
  readonly path: string;
  /** What keeps its ETag apart from those of other variants with the same size and time. */
  readonly key: string;
}

/** A file that was compressed ahead of time. */
export interface Copy extends Stored {
  readonly encoding: string;
}

/** One of the files that a URL may be answered with. */
export interface Variant extends Stored {
  readonly name: string;
  /** Its own address, relative to the folder's. */
  readonly href: string;
  readonly contentType: string;
  /** The type without its charset. */
  readonly type: string;
  readonly language: string | undefined;
  readonly copies: readonly Copy[];
  readonly chooseCopy: (headers: RequestHeaders) => Copy | undefined;
}

/** All that one URL may be answered with. */
export interface Resource {
  readonly variants: readonly Variant[];
  /** Empty if no header matters. */
  readonly vary: string;
  readonly choose: (headers: RequestHeaders) => Variant | Refusal;
}
