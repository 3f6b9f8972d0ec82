import type { Format } from '@conneg/core';
import { overriding } from '@conneg/core/features/bodies';
import { charsetOf } from '../charset.js';
import { readOptions, type Reading, type ReadingFormat } from '../options.js';
import { parserOf } from '../parser.js';
import { checkColumns } from './column-check.js';
import { changesReading, READERS, type CsvOptions } from './options.js';
import { readCsv } from './read.js';
import { writeCsv } from './write.js';

export type { CsvOptions } from './options.js';

/** What `rows` gets, unless its parameter says otherwise. */
type Envelope = Readonly<Record<string, unknown>>;

/**
 * CSV with a header, and a dotted column for each nested value.
 *
 * @example
 * app.use(negotiation({ automatic: true, formats: [csv({ excel: true, rows: 'results' })] }));
 */
export function csv<Page = Envelope>(options?: Reading<CsvOptions<Page>>): ReadingFormat;
export function csv<Page = Envelope>(options?: CsvOptions<Page>): Format;
export function csv(options: CsvOptions = {}): Format {
  const { read = true, ...settings } = readOptions('csv', options, READERS);
  checkColumns(settings);
  const parse = parserOf((body) => readCsv(body, settings));
  return {
    type: 'text/csv',
    synonyms: ['application/csv', 'text/x-csv'],
    // RFC 4180, 3.
    parameters: { header: (requested) => requested.toLowerCase() === 'present' },
    forErrors: false,
    serialize: (value, choice, ...[context]) =>
      writeCsv(value, settings, charsetOf(choice), context?.schema),
    ...(read && { parse: changesReading(settings) ? overriding(parse) : parse }),
  };
}
