// Finds where a file's table begins, and what its delimiter is.
import { BodyError, faultOnLine, lineAt } from '@conneg/core/features/bodies';
import type * as Parsing from 'csv-parse/sync';
import { recordsOf, type Records, type Sheet } from './records.js';

const NAMES: Readonly<Record<string, string>> = { ',': 'commas', ';': 'semicolons', '\t': 'tabs' };
const COMMON = [',', ';', '\t'];

/** Excel's way to name the delimiter. Saved again, the line may be quoted and padded. */
const SEP_LINE = /^"?sep=([^"\r\n])"?[,;\t ]*(?:\r\n?|\n|$)/i;

/** The start of the first line that is no blank row. */
function startOfContent(text: string, from: number): number {
  const blank = /(?:[\s,;]|"")/y;
  let start = from;
  for (blank.lastIndex = from; blank.test(text);) {
    if (blank.lastIndex === text.length) return text.length;
    if ('\r\n'.includes(text.charAt(blank.lastIndex - 1))) start = blank.lastIndex;
  }
  return start;
}

function sheetOf(text: string): Sheet & { readonly stated: string | undefined } {
  const first = startOfContent(text, 0);
  const sepLine = SEP_LINE.exec(text.slice(first));
  const start = sepLine ? startOfContent(text, first + sepLine[0].length) : first;
  // DOS ends a file with Ctrl-Z.
  const end = text.endsWith('\x1a') ? -1 : undefined;
  return { text: text.slice(start, end), firstLine: lineAt(text, start), stated: sepLine?.[1] };
}

/** The rows, with each quoted part as one letter. */
const outlinesOf = (text: string): string[] =>
  text
    .replace(/"[^"]*"/g, 'q')
    .split(/[\r\n]+/)
    .filter((line) => line.trim() !== '');

const askForSep = (delimiter: string): string =>
  `begin with the line ${JSON.stringify(`sep=${delimiter}`)}`;

/** A header of one cell above rows of several is a title, or else the rows lack their quotes. */
function checkLoneColumn(outlines: readonly string[], line: number): void {
  const rows = outlines.slice(1);
  const found = COMMON.find((each) =>
    rows.some((row, at) => row.includes(each) && rows[at + 1]?.includes(each)),
  );
  if (found === undefined) return;
  throw faultOnLine(
    line,
    `The header has one cell, but rows below it have ${NAMES[found] ?? ''}. Remove any title above the header, or quote the cells of a single column.`,
  );
}

/** `preferred` is the delimiter that the application writes, if it has named one. */
export function readRecords(
  library: typeof Parsing,
  text: string,
  preferred: string | undefined,
): Records {
  const sheet = sheetOf(text);
  const outlines = outlinesOf(sheet.text);
  const [header = ''] = outlines;
  const readWith = (delimiter: string): Records => {
    const isPadded = header.includes(`${delimiter} `) || header.includes(` ${delimiter}`);
    return recordsOf(library, sheet, delimiter, isPadded && delimiter.trim() !== '');
  };
  if (sheet.stated !== undefined) return readWith(sheet.stated);
  if (preferred !== undefined && header.includes(preferred)) return readWith(preferred);

  const countOf = (delimiter: string): number => header.split(delimiter).length;
  const candidates = COMMON.filter((each) => header.includes(each));
  if (candidates.length === 0) {
    checkLoneColumn(outlines, sheet.firstLine);
    return readWith(preferred ?? ',');
  }

  // The header has several, as in "name;price, net". The rows decide.
  const readings = new Map<string, Records>();
  const faults: BodyError[] = [];
  for (const delimiter of candidates.sort((a, b) => countOf(b) - countOf(a))) {
    try {
      readings.set(delimiter, readWith(delimiter));
    } catch (error) {
      if (!(error instanceof BodyError)) throw error;
      faults.push(error);
    }
  }
  const [first, second] = readings;
  if (!first) throw faults[0] as BodyError;
  if (!second) return first[1];
  throw faultOnLine(
    sheet.firstLine,
    `The delimiter could be ${NAMES[first[0]] ?? ''} or ${NAMES[second[0]] ?? ''}. Quote the cells, or ${askForSep(first[0])}.`,
  );
}
