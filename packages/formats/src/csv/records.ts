// A text as rows of equal length.
//
// Written by hand, because no library is both quick and exact: csv-parse takes 16 times as long as
// JSON.parse, papaparse refuses mixed line ends, and the quicker ones read on past a broken quote.
import { faultOnLine, type BodyError } from '@conneg/core/features/bodies';

/** The part of a body that has the header and the rows. */
export interface Sheet {
  readonly text: string;
  /** The line of the body on which it begins. */
  readonly firstLine: number;
}

export interface Records {
  readonly delimiter: string;
  /** Row after row, the header first. One list, since a list for each tiny row would dwarf the body. */
  readonly cells: string[];
  /** How many cells each row has. */
  readonly width: number;
  /** The line on which each row begins. No row is blank. */
  readonly lines: readonly number[];
  /** Whether a quote stands where RFC 4180 has none, as in `24" wide`. */
  readonly hasStrayQuote: boolean;
  /** The places in `cells` of each `""`, unless the text also quotes cells that need no quotes. */
  readonly quotedEmpties: readonly number[];
}

const LF = 0x0a;
const CR = 0x0d;
const SPACE = 0x20;
const QUOTE = 0x22;
const DELETE = 0x7f;

const NEEDS_NO_QUOTES = /^[\w.@-]+$/;

export function isBlank(cell: string): boolean {
  const first = cell.charCodeAt(0);
  return !(first > SPACE && first < DELETE) && cell.trim() === '';
}

const cellCount = (count: number): string => (count === 1 ? '1 cell' : `${count} cells`);

class Scanner implements Records {
  readonly cells: string[] = [];
  readonly lines: number[] = [];
  width = 0;
  quotedEmpties: number[] = [];
  private hasBareQuote = false;
  private hasSpaceAfterQuote = false;
  private quotesNeedlessly = false;
  /** Of the first row whose quotes may be two stray ones, with a line break between them. */
  private doubtfulLine: number | undefined;
  private readonly text: string;
  private readonly delimiterCode: number;
  private at = 0;
  private line: number;
  private rowLine = 0;

  constructor(
    sheet: Sheet,
    readonly delimiter: string,
    private readonly trims: boolean,
  ) {
    this.text = sheet.text;
    this.line = sheet.firstLine;
    this.delimiterCode = delimiter.charCodeAt(0);
  }

  get hasStrayQuote(): boolean {
    return this.hasBareQuote || this.hasSpaceAfterQuote;
  }

  scan(): Records {
    while (this.at < this.text.length) this.scanRow();
    if (this.hasBareQuote && this.doubtfulLine !== undefined) {
      throw faultOnLine(
        this.doubtfulLine,
        'A quote in this row is closed on a later line, and may hide rows. Quote each cell that has a quote in it, and double that quote.',
      );
    }
    if (this.quotesNeedlessly) this.quotedEmpties = [];
    return this;
  }

  private scanRow(): void {
    const { text, cells } = this;
    const first = cells.length;
    const start = this.at;
    let isFilled = false;
    let next: number;
    this.rowLine = this.line;
    do {
      if (this.trims) this.skipSpaces();
      const cell = text.charCodeAt(this.at) === QUOTE ? this.quotedCell() : this.bareCell();
      isFilled ||= !isBlank(cell);
      cells.push(cell);
      next = text.charCodeAt(this.at++);
    } while (next === this.delimiterCode);
    const mayHideRows = this.line > this.rowLine && this.doubtfulLine === undefined;
    if (mayHideRows && this.areRows(text.slice(start, this.at), cells.length - first)) {
      this.doubtfulLine = this.rowLine;
    }
    if (next === CR && text.charCodeAt(this.at) === LF) this.at++;
    this.line++;
    if (isFilled) this.keepRow(cells.length - first);
    else this.dropRow(first);
  }

  /** Whether each line would be a row of its own, if quotes meant nothing. */
  private areRows(lines: string, width: number): boolean {
    return lines
      .split(/[\r\n]+/)
      .every((line) => isBlank(line) || line.split(this.delimiter).length >= width);
  }

  private keepRow(width: number): void {
    this.width ||= width;
    if (width !== this.width) throw this.fault(this.unevenness(width));
    this.lines.push(this.rowLine);
  }

  private dropRow(first: number): void {
    while (this.cells.length > first) this.cells.pop();
    while ((this.quotedEmpties.at(-1) ?? -1) >= first) this.quotedEmpties.pop();
  }

  private bareCell(): string {
    const { text, delimiterCode, at: start } = this;
    let end = start;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (code === delimiterCode || code === LF || code === CR) break;
      if (code === QUOTE) this.hasBareQuote = true;
    }
    this.at = end;
    const cell = text.slice(start, end);
    return this.trims ? cell.trim() : cell;
  }

  private quotedCell(): string {
    const { text } = this;
    const start = this.at + 1;
    let hasDoubled = false;
    let end = start;
    for (; ; end++) {
      if (end >= text.length) throw this.fault('A quote in this row is never closed.');
      const code = text.charCodeAt(end);
      if (code === QUOTE) {
        if (text.charCodeAt(end + 1) !== QUOTE) break;
        hasDoubled = true;
        end++;
      } else if (code === LF || (code === CR && text.charCodeAt(end + 1) !== LF)) {
        this.line++;
      }
    }
    this.at = end + 1;
    if (!this.isAtEndOfCell()) this.skipAfterQuote();
    const cell = text.slice(start, end);
    if (cell === '') this.quotedEmpties.push(this.cells.length);
    else this.quotesNeedlessly ||= NEEDS_NO_QUOTES.test(cell);
    return hasDoubled ? cell.replaceAll('""', '"') : cell;
  }

  private skipAfterQuote(): void {
    this.skipSpaces();
    this.hasSpaceAfterQuote ||= !this.trims;
    if (this.isAtEndOfCell()) return;
    throw this.fault('Text follows a closing quote. Double each quote inside a cell.');
  }

  private isAtEndOfCell(): boolean {
    if (this.at >= this.text.length) return true;
    const code = this.text.charCodeAt(this.at);
    return code === this.delimiterCode || code === LF || code === CR;
  }

  private skipSpaces(): void {
    while (!this.isAtEndOfCell() && isBlank(this.text.charAt(this.at))) this.at++;
  }

  private unevenness(width: number): string {
    const counts = `The row has ${cellCount(width)}, but the header has ${this.width}.`;
    if (width < this.width) return `${counts} Give each row a cell for each column.`;
    const title = this.lines.length === 1 || this.width === 1;
    return `${counts} ${title ? 'Remove any title above the header, and quote' : 'Quote'} each cell that has the delimiter in it.`;
  }

  private fault(reason: string): BodyError {
    return faultOnLine(this.rowLine, reason);
  }
}

/** `trims` is for a file with spaces around its delimiters. */
export const recordsOf = (sheet: Sheet, delimiter: string, trims: boolean): Records =>
  new Scanner(sheet, delimiter, trims).scan();
