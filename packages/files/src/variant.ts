import type { Refusal, RequestHeaders } from '@conneg/core';

/** A file on disk. */
export interface Stored {
  readonly path: string;
  /** What keeps its ETag apart from those of other variants with the same bytes, or size and time. */
  readonly key: string;
  /** Has the last word on where the open file may be. Absent if the path is the application's own. */
  readonly isPublic?: ((realPath: string) => boolean) | undefined;
}

/** A file that was compressed ahead of time. */
export interface Copy extends Stored {
  readonly encoding: string;
}

export interface Source extends Stored {
  readonly copies: readonly Copy[];
  readonly chooseCopy: (headers: RequestHeaders) => Copy | undefined;
}

/** One of the files that a URL may be answered with. */
export interface Variant extends Source {
  readonly name: string;
  /** Its folder and its name, even if that is a link. */
  readonly listedPath: string;
  /** Its own address, relative to the folder's. */
  readonly href: string;
  /** In lower case, with its dot. */
  readonly extension: string;
  readonly contentType: string;
  /** The type without its charset. */
  readonly type: string;
  readonly language: string | undefined;
}

/** All that one URL may be answered with. */
export interface Resource {
  readonly variants: readonly Variant[];
  /** Empty if no header matters. */
  readonly vary: string;
  readonly choose: (headers: RequestHeaders) => Variant | Refusal;
  /** The Markdown that a page among the variants links to. */
  readonly markdown: readonly Variant[];
}
