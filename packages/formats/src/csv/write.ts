import { Pieces } from '@conneg/core/internal';
import { isList, shown } from '../values.js';
import type { Settings } from './options.js';
import { rowsOf, rowStreamOf } from './rows.js';
import { Table } from './table.js';

/** The codec writes the mark of plain `utf-16` itself, and other charsets have none. */
const TAKES_MARK = /^utf-?(8|16-?[lb]e)$/;

/** `schema` is the route's, for the whole value. */
export function writeCsv(
  value: unknown,
  settings: Settings,
  charset: string,
  schema: unknown,
): string | AsyncIterable<string> {
  const { rows, outline } = rowsOf(value, settings, schema);
  const mark = settings.excel && TAKES_MARK.test(charset) ? '\uFEFF' : '';
  const table = new Table(settings, outline, mark);
  const stream = rowStreamOf(rows);
  if (stream) return new Pieces(stream, table);
  const whole = shown(rows, '') ?? null;
  for (const row of isList(whole) ? whole : [whole]) table.add(row);
  return table.take();
}
