import { isFields, mistake, Pieces, type RowWriter } from '@conneg/core/internal';
import type * as Writing from 'csv-stringify/sync';
import { isList, shown, streamOf } from '../values.js';
import { Columns, type Cells } from './columns.js';
import { escapeFormula } from './formulas.js';

interface Settings {
  readonly columns?: readonly string[] | undefined;
  readonly delimiter?: string | undefined;
  readonly excel?: boolean | undefined;
  readonly rows?: string | ((value: unknown) => unknown) | undefined;
}

/** In a header or a lone column, these would mislead a reader that looks for the delimiter. */
const MISLEADING = /[,;\t\r]|^\s|\s$|^$|^sep=/i;

/** The codec writes the mark of plain `utf-16` itself, and other charsets have none. */
const TAKES_MARK = /^utf-?(8|16-?[lb]e)$/;

/** Rows that share no keys make a table as large as the square of their number. */
const MAX_CELLS_PER_CHARACTER = 32;
const ALWAYS_ALLOWED_CELLS = 4_000_000;

function checkIsTable(rows: number, columns: number, characters: number): void {
  if (rows * columns <= Math.max(ALWAYS_ALLOWED_CELLS, MAX_CELLS_PER_CHARACTER * characters))
    return;
  throw mistake(
    `the CSV would have ${rows} rows of ${columns} columns, nearly all empty. List the columns in csv({ columns }).`,
  );
}

class Table implements RowWriter<string> {
  private readonly columns: Columns;
  private rows: Cells[] = [];
  private size = 0;
  /** Of the cells that go out. Known once the header has been written. */
  private indexes: number[] | undefined;

  constructor(
    private readonly library: typeof Writing,
    private readonly settings: Settings,
    private readonly mark: string,
    private readonly isStreamed: boolean,
  ) {
    this.columns = new Columns(settings.columns);
  }

  add(row: unknown): number {
    this.rows.push(this.columns.cellsOf(row));
    this.columns.isClosed = this.isStreamed;
    return (this.size += this.columns.size);
  }

  take(): string {
    let start = '';
    if (!this.indexes) {
      const { header } = this.columns;
      const names = header.map(([name]) => escapeFormula(name));
      this.indexes = header.map(([, index]) => index);
      start = this.mark + (names.length > 0 ? this.textOf([names], MISLEADING) : '');
    }
    const { indexes, rows } = this;
    if (!this.settings.columns) checkIsTable(rows.length, indexes.length, this.size);
    this.rows = [];
    this.size = 0;
    if (indexes.length === 0) return start;
    const records = rows.map((cells) => indexes.map((index) => cells[index] ?? ''));
    if (indexes.length === 1) return start + this.textOf(records, MISLEADING);
    // Older versions of the library leave a lone CR bare, and a test of each cell is slow.
    const text = this.textOf(records);
    return start + (text.includes('\r') ? this.textOf(records, /\r/) : text);
  }

  private textOf(records: string[][], needsQuotes?: RegExp): string {
    const { delimiter = ',' } = this.settings;
    return this.library.stringify(records, { delimiter, quoted_match: needsQuotes });
  }
}

/** A value that is no envelope is written as it is, so one mount serves lists and single records. */
function rowsOf(value: unknown, { rows }: Settings): unknown {
  if (rows === undefined || streamOf(value)) return value;
  const whole = shown(value, '');
  if (typeof rows === 'function') return rows(whole) ?? whole;
  const picked = isFields(whole) && Object.hasOwn(whole, rows) ? whole[rows] : undefined;
  return streamOf(picked) || isList(shown(picked, rows)) ? picked : whole;
}

export function writeCsv(
  library: typeof Writing,
  value: unknown,
  settings: Settings,
  charset: string,
): string | AsyncIterable<string> {
  const rows = rowsOf(value, settings);
  const stream = streamOf(rows);
  const mark = settings.excel && TAKES_MARK.test(charset) ? '\uFEFF' : '';
  const table = new Table(library, settings, mark, stream !== undefined);
  if (stream) return new Pieces(stream, table);
  const whole = shown(rows, '') ?? null;
  for (const row of isList(whole) ? whole : [whole]) table.add(row);
  return table.take();
}
