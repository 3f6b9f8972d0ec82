// Finds where a file's table begins, and what its delimiter is.
import { BodyError, faultOnLine, lineAt } from '@conneg/core/features/bodies';
import type { Settings } from './options.js';
import { recordsOf, type Records, type Sheet } from './records.js';

const NAMES: Readonly<Record<string, string>> = { ',': 'commas', ';': 'semicolons', '\t': 'tabs' };
const COMMON = [',', ';', '\t'];
const PIPE = '|';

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

/** Gives a function for the next row that is not blank, with each quoted part as one letter. */
function outlinesOf(text: string, delimiter = ','): () => string | undefined {
  const own = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, '0')}`;
  // Only a quote at the start of a cell opens one.
  const quoted = `"(?<=(?:^|[,;|\\s${own}])")[^"]*"(?:"[^"]*")*`;
  const breakOrQuoted = new RegExp(`[\\r\\n]+|${quoted}`, 'g');
  let at = 0;
  return () => {
    let outline = '';
    while (at < text.length) {
      const found = breakOrQuoted.exec(text);
      outline += text.slice(at, found?.index);
      at = found ? breakOrQuoted.lastIndex : text.length;
      if (found?.[0].startsWith('"')) outline += 'q';
      else if (outline.trim() === '') outline = '';
      else return outline;
    }
    return outline || undefined;
  };
}

/** A header of one cell above rows of several is a title, or else the rows lack their quotes. */
function checkLoneColumn(sheet: Sheet, delimiters: readonly string[]): void {
  if (!delimiters.some((each) => sheet.text.includes(each))) return;
  const nextOutline = outlinesOf(sheet.text);
  let above = nextOutline() ?? '';
  for (let row = nextOutline(); row !== undefined; above = row, row = nextOutline()) {
    for (const each of delimiters) {
      if (!row.includes(each) || !above.includes(each)) continue;
      throw faultOnLine(
        sheet.firstLine,
        `The header has one cell, but rows below it have ${NAMES[each] ?? ''}. Remove any title above the header, or quote the cells of a single column.`,
      );
    }
  }
}

function attempt(read: () => Records): Records | BodyError {
  try {
    return read();
  } catch (error) {
    if (error instanceof BodyError) return error;
    throw error;
  }
}

/** The header has several delimiters, as in "name;price, net". The rows decide. */
function bestOf(attempts: readonly (Records | BodyError)[], line: number): Records | undefined {
  const readings = attempts.filter((each): each is Records => !(each instanceof BodyError));
  const clean = readings.filter((each) => !each.hasStrayQuote);
  const [first, second] = clean.length > 0 ? clean : readings;
  if (!first || !second) return first;
  const sepLine = JSON.stringify(`sep=${first.delimiter}`);
  throw faultOnLine(
    line,
    `The delimiter could be ${NAMES[first.delimiter] ?? ''} or ${NAMES[second.delimiter] ?? ''}. Quote the cells, or begin with the line ${sepLine}.`,
  );
}

export function readRecords(text: string, { delimiter: preferred, decimal }: Settings): Records {
  const sheet = sheetOf(text);
  const nextOutline = outlinesOf(sheet.text, sheet.stated ?? preferred);
  const header = nextOutline() ?? '';
  const readWith = (delimiter: string): Records => {
    const isPadded = header.includes(`${delimiter} `) || header.includes(` ${delimiter}`);
    return recordsOf(sheet, delimiter, isPadded && delimiter.trim() !== '');
  };
  if (sheet.stated !== undefined) return readWith(sheet.stated);
  if (preferred !== undefined && header.includes(preferred)) return readWith(preferred);

  const countOf = (delimiter: string): number => header.split(delimiter).length;
  const attempts = COMMON.filter((each) => header.includes(each))
    .sort((a, b) => countOf(b) - countOf(a))
    .map((delimiter) => attempt(() => readWith(delimiter)));
  const best = bestOf(attempts, sheet.firstLine);
  if (best) return best;

  if (header.includes(PIPE) && (nextOutline() ?? PIPE).includes(PIPE)) {
    attempts.push(attempt(() => readWith(PIPE)));
  }
  const [first] = attempts;
  if (first) return bestOf(attempts, sheet.firstLine) ?? raise(first as BodyError);

  // In a lone column, a spreadsheet does not quote a decimal comma.
  const others = COMMON.filter((each) => each !== decimal);
  checkLoneColumn(sheet, others);
  return readWith(preferred ?? others[0] ?? ',');
}

function raise(error: BodyError): never {
  throw error;
}
