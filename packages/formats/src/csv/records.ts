// A text as rows of equal length.
import { faultOnLine, lineAt, type BodyError } from '@conneg/core/features/bodies';
import type * as Parsing from 'csv-parse/sync';

/** The part of a body that has the header and the rows. */
export interface Sheet {
  readonly text: string;
  /** The line of the body on which it begins. */
  readonly firstLine: number;
}

export interface Records {
  /** The first is the header. None is blank. */
  readonly rows: string[][];
  /** The line on which a row begins. */
  lineOf(row: number): number;
}

const REASONS: Readonly<Record<string, string>> = {
  CSV_QUOTE_NOT_CLOSED: 'A quote in this row is never closed.',
  INVALID_OPENING_QUOTE: 'A cell has a quote inside it. Quote the cell, and double that quote.',
  CSV_INVALID_CLOSING_QUOTE: 'Text follows a closing quote. Double each quote inside a cell.',
  CSV_NON_TRIMABLE_CHAR_AFTER_CLOSING_QUOTE: 'Text follows a closing quote.',
};

/** The library makes an Error for each row of another length, which is slow. */
const MAX_UNEVEN_BLANK_ROWS = 1000;

export const isBlank = (cell: string): boolean => cell.trim() === '';

const cellCount = (count: number): string => (count === 1 ? '1 cell' : `${count} cells`);

function unevenness(row: readonly string[], rows: readonly string[][]): string {
  const [header = []] = rows;
  const counts = `The row has ${cellCount(row.length)}, but the header has ${header.length}.`;
  if (row.length < header.length) return `${counts} Give each row a cell for each column.`;
  const title = rows.length === 1 || header.length === 1;
  return `${counts} ${title ? 'Remove any title above the header, and quote' : 'Quote'} each cell that has the delimiter in it.`;
}

/** `trim` is for a file with spaces around its delimiters. */
export function recordsOf(
  library: typeof Parsing,
  { text, firstLine }: Sheet,
  delimiter: string,
  trim: boolean,
): Records {
  const rows: string[][] = [];
  /** In bytes, for each row. The library's own count of lines takes a quoted CRLF for two. */
  const starts: number[] = [];
  let start = 0;
  let unevenBlankRows = 0;

  function lineFrom(offset: number): number {
    const before = new TextDecoder().decode(new TextEncoder().encode(text).subarray(0, offset));
    const emptyLines = text.slice(before.length).search(/[^\r\n]|$/);
    return firstLine - 1 + lineAt(text, before.length + emptyLines);
  }
  const fail = (reason: string): BodyError => faultOnLine(lineFrom(start), reason);

  function take(row: string[], { bytes }: { readonly bytes: number }): null {
    const isEven = row.length === (rows[0] ?? row).length;
    if (!row.every(isBlank)) {
      if (!isEven) throw fail(unevenness(row, rows));
      rows.push(row);
      starts.push(start);
    } else if (!isEven && ++unevenBlankRows > MAX_UNEVEN_BLANK_ROWS) {
      throw fail('Too many blank rows differ from the header in length. Remove them.');
    }
    start = bytes;
    return null;
  }

  try {
    library.parse(text, {
      delimiter,
      trim,
      record_delimiter: ['\r\n', '\n', '\r'],
      skip_empty_lines: true,
      relax_column_count: true,
      on_record: take,
    });
  } catch (error) {
    throw error instanceof library.CsvError ? fail(REASONS[error.code] ?? error.message) : error;
  }
  return { rows, lineOf: (row) => lineFrom(starts[row] ?? 0) };
}
