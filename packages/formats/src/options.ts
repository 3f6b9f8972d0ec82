import type { Format, RequestBody } from '@conneg/core';
import { readBoolean, readFields, type Readers } from '@conneg/core/internal';

export interface FormatOptions {
  /** `false` leaves out the parser, so that the format is only written. */
  readonly read?: boolean | undefined;
}

/** Options that leave the parser in. */
export type Reading<Options> = Options & { readonly read?: true | undefined };

/** Each format has this one type, so that a list of some takes the others. */
export interface ReadingFormat extends Format {
  parse(body: RequestBody): unknown;
}

/** Checks the options of a format, which are `read` and those that `readers` has. */
export function readOptions<Options extends FormatOptions>(
  format: string,
  options: Options,
  readers: Readers<Omit<Options, 'read'>>,
): Partial<Options> {
  const all = { read: readBoolean, ...readers } as Readers<Options>;
  return readFields(options, `${format}(options)`, all);
}
