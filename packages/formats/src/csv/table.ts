// Rows as the text of a table, whole or piece by piece.
import { mistake, type RowWriter } from '@conneg/core/internal';
import { LongText } from '../long-text.js';
import { Cells } from './cells.js';
import { Columns, type Outline } from './columns.js';
import { escapingOf, joinsAsFormula } from './formulas.js';
import { ALWAYS_ALLOWED_CELLS, MAX_CELLS_PER_CHARACTER } from './limits.js';
import { quoted } from './lists.js';
import type { Settings } from './options.js';

/** Most cells are like this, and need neither quotes nor an apostrophe. */
const PLAIN = /^\w[\w .:@-]*(?<! )$/;

/** Spreadsheets may split on semicolons and tabs too. `""` is the empty string, and no blank. */
const NEEDS_QUOTES = /[";\t\r\n]|^$/;

/** In a header or a lone column, these would mislead a reader that looks for the delimiter. */
const MISLEADING = /[",;|\t\r\n]|^\s|\s$|^$|^sep=/i;

/** Where the first row leaves a column in doubt, the header waits so long for more rows. */
const LOOK_MILLISECONDS = 50;
/** And it waits for as many as this number of pieces would hold. */
const LOOK_PIECES = 8;

export class Table implements RowWriter<string> {
  patience = 0;
  private readonly columns: Columns;
  private readonly cells: Cells;
  private readonly delimiter: string;
  /** Known once the header has been written. */
  private width: number | undefined;

  constructor(
    private readonly settings: Settings,
    outline: Outline | undefined,
    private readonly mark: string,
  ) {
    this.columns = new Columns(settings, outline);
    this.cells = new Cells(this.columns, settings);
    this.delimiter = settings.delimiter ?? ',';
  }

  add(row: unknown): number {
    const { cells, width } = this;
    cells.addRow(row);
    if (width !== undefined) return cells.size + cells.ends.length * width;
    if (cells.ends.length === 1 && this.columns.isInDoubt) this.patience = LOOK_MILLISECONDS;
    // The blank cells count too, so that the first piece of a wide table is not huge.
    const size = cells.size + cells.ends.length * this.columns.count;
    return this.patience > 0 ? size / LOOK_PIECES : size;
  }

  take(): string {
    const start = this.width === undefined ? this.mark + this.header() : '';
    const text = this.width === 0 ? '' : this.lines(this.width ?? 0);
    this.cells.clear();
    return start + text;
  }

  private header(): string {
    const labels = this.columns.settle();
    this.width = labels.length;
    this.patience = 0;
    this.checkIsTable();
    const cells = labels.map(this.cellWriter(MISLEADING));
    return labels.length === 0 ? '' : `${cells.join(this.delimiter)}\n`;
  }

  private checkIsTable(): void {
    const { ends, size } = this.cells;
    const allowed = Math.max(ALWAYS_ALLOWED_CELLS, MAX_CELLS_PER_CHARACTER * size);
    if (ends.length * this.columns.discovered <= allowed) return;
    throw mistake(
      `the CSV would have ${ends.length} rows of ${this.width ?? 0} columns, nearly all empty. List the columns in csv({ columns }).`,
    );
  }

  private lines(width: number): string {
    const { texts, columns, ends } = this.cells;
    const cellOf = this.cellWriter(width === 1 ? MISLEADING : NEEDS_QUOTES);
    const row = new Array<string>(width).fill('');
    const escapes = this.settings.escapeFormulas !== false && this.delimiter === ',';
    const lines = new LongText();
    let start = 0;
    for (const end of ends) {
      for (let at = start; at < end; at++) {
        row[columns[at]?.position ?? 0] = cellOf(texts[at] ?? '');
      }
      if (escapes && joinsAsFormula(row)) row[1] = quoted(row[1] ?? '');
      // An empty line would be no row at all.
      lines.add(row.join(this.delimiter) || '""');
      lines.add('\n');
      for (; start < end; start++) row[columns[start]?.position ?? 0] = '';
    }
    return lines.take();
  }

  private cellWriter(needsQuotes: RegExp): (text: string) => string {
    const { delimiter } = this;
    const { escape } = escapingOf(this.settings, delimiter, this.width ?? 0);
    return (text) => {
      if (PLAIN.test(text) && !text.includes(delimiter)) return text;
      const cell = escape(text);
      return needsQuotes.test(cell) || cell.includes(delimiter) ? quoted(cell) : cell;
    };
  }
}
