import type { Format, RequestBody } from '@conneg/core';
import { BodyError } from '@conneg/core/features/bodies';
import { readOptions, type FormatOptions, type Reading, type ReadingFormat } from '../options.js';
import { parserOf } from '../parser.js';
import { shapeOf } from '../schema/shape.js';
import { readNdjson } from './read.js';
import { writeNdjson } from './write.js';

export type NdjsonOptions = FormatOptions;

/** A record is written as one line, so a route whose schema takes one record reads that back. */
function readRecords(body: RequestBody): unknown {
  const values = readNdjson(body.text());
  const ofRoute = shapeOf(body.schema);
  if (!ofRoute?.has('object') || ofRoute.has('array')) return values;
  if (values.length === 1) return values[0];
  throw new BodyError('This request takes one record. Send exactly one line.');
}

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
    ...(read && { parse: parserOf(readRecords) }),
  };
}
