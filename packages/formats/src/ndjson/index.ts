import type { Format } from '@conneg/core';
import { readOptions, type FormatOptions, type Reading, type ReadingFormat } from '../options.js';
import { parserOf } from '../parser.js';
import { readNdjson } from './read.js';
import { writeNdjson } from './write.js';

export type NdjsonOptions = FormatOptions;

/**
 * One JSON value on each line. A body is read as an array.
 *
 * @example
 * app.use(negotiation({ automatic: true, formats: [ndjson()] }));
 */
export function ndjson(options?: Reading<NdjsonOptions>): ReadingFormat;
export function ndjson(options?: NdjsonOptions): Format;
export function ndjson(options: NdjsonOptions = {}): Format {
  const { read = true } = readOptions('ndjson', options, {});
  return {
    type: 'application/x-ndjson',
    synonyms: ['application/ndjson', 'application/jsonl', 'application/x-jsonlines'],
    serialize: writeNdjson,
    ...(read && { parse: parserOf((body) => readNdjson(body.text())) }),
  };
}
