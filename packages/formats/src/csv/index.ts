import type { Format } from '@conneg/core';
import {
  expected,
  mistake,
  nonEmptyListOf,
  readBoolean,
  readText,
  show,
  type Reader,
} from '@conneg/core/internal';
import type * as Parsing from 'csv-parse/sync';
import type * as Writing from 'csv-stringify/sync';
import { charsetOf } from '../charset.js';
import { readOptions, type FormatOptions } from '../options.js';
import { parserOf } from '../parser.js';
import { loadPeers } from '../peer.js';
import { readCsv } from './read.js';
import { writeCsv } from './write.js';

/** Declared as a method, so that `value` may be given any type. */
type PickRows = { pick(value: unknown): unknown }['pick'];

export interface CsvOptions extends FormatOptions {
  /** The columns to write, in order, such as `['id', 'orbit.days']`. */
  readonly columns?: readonly string[] | undefined;
  /** Between the cells of a row. The default is a comma. */
  readonly delimiter?: string | undefined;
  /** Begins with a byte order mark, without which Excel does not read UTF-8. */
  readonly excel?: boolean | undefined;
  /** The key of the list in an envelope such as `{ count, results }`, or a function that gives it. */
  readonly rows?: string | PickRows | undefined;
}

const readDelimiter: Reader<string> = (value, place) => {
  if (typeof value === 'string' && /^[^"\r\n]$/.test(value)) return value;
  throw expected(place, "one character, such as ';'", value);
};

const readColumns: Reader<string[]> = (value, place) => {
  const names = nonEmptyListOf(readText, "['id', 'name']")(value, place);
  const twice = names.find((name, at) => names.indexOf(name) !== at);
  if (twice !== undefined) throw mistake(`${place} has ${show(twice)} twice.`);
  return names;
};

const readRows: Reader<string | PickRows> = (value, place) => {
  if (typeof value === 'string' || typeof value === 'function') return value as string | PickRows;
  throw expected(place, "a key such as 'results', or a function", value);
};

/**
 * CSV with a header, and a dotted column for each nested value. It needs the packages
 * `csv-stringify` and, for reading, `csv-parse`.
 *
 * @example
 * app.use(negotiation({ automatic: true, formats: [csv({ excel: true, rows: 'results' })] }));
 */
export function csv(options: CsvOptions = {}): Format {
  const { read = true, ...settings } = readOptions('csv', options, {
    columns: readColumns,
    delimiter: readDelimiter,
    excel: readBoolean,
    rows: readRows,
  });
  const packages = read ? 'csv-stringify csv-parse' : 'csv-stringify';
  const { writing, parsing } = loadPeers('csv', packages, () => ({
    /* eslint-disable @typescript-eslint/no-require-imports -- Optional peers. */
    writing: require('csv-stringify/sync') as typeof Writing,
    parsing: read && (require('csv-parse/sync') as typeof Parsing),
    /* eslint-enable @typescript-eslint/no-require-imports */
  }));
  return {
    type: 'text/csv',
    synonyms: ['application/csv', 'text/x-csv'],
    // RFC 4180, 3.
    parameters: { header: (requested) => requested.toLowerCase() === 'present' },
    forErrors: false,
    serialize: (value, choice) => writeCsv(writing, value, settings, charsetOf(choice)),
    ...(parsing && { parse: parserOf((body) => readCsv(parsing, body, settings)) }),
  };
}
