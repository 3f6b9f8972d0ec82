import type { RequestBody } from '@conneg/core';
import { BodyError, faultOnLine, lineAt } from '@conneg/core/features/bodies';
import type * as Parsing from 'csv-parse/sync';
import { readRecords } from './dialect.js';
import { unescapeFormula } from './formulas.js';
import { Nesting } from './nesting.js';
import { isBlank } from './records.js';

interface Settings {
  readonly delimiter?: string | undefined;
}

/** Dotted columns may make an object for each character of the body, or this many for a short one. */
const MIN_ALLOWANCE = 64 * 1024;

function textOf(body: RequestBody): string {
  if (body.type.parameters.header?.toLowerCase() === 'absent') {
    throw new BodyError('CSV without a header is not supported. Name the columns on line 1.', 415);
  }
  // A workbook is a ZIP file, and people do rename one.
  if (String.fromCharCode(...body.bytes.subarray(0, 4)) === 'PK\x03\x04') {
    throw new BodyError('The body is a workbook or a ZIP file. Save the sheet as CSV.');
  }
  const text = body.text();
  const nul = text.indexOf('\0');
  if (nul === -1) return text;
  throw faultOnLine(
    lineAt(text, nul),
    'The text has a NUL. Save it as UTF-8, or name its charset.',
  );
}

export function readCsv(library: typeof Parsing, body: RequestBody, settings: Settings): object[] {
  const text = textOf(body);
  const records = readRecords(library, text, settings.delimiter);
  const [names = [], ...rows] = records.rows;
  const failAt = (row: number) => (reason: string) => faultOnLine(records.lineOf(row), reason);

  const header = names.flatMap((name, index) => {
    if (!isBlank(name)) return [[unescapeFormula(name.trim()), index] as const];
    // Spreadsheets save the empty columns beside a table.
    if (rows.every((row) => isBlank(row[index] ?? ''))) return [];
    throw failAt(0)(
      `Column ${index + 1} has cells but no name. Name it, or remove any title above the header.`,
    );
  });
  const nesting = new Nesting(header, failAt(0));
  if (nesting.branchCount * rows.length > Math.max(MIN_ALLOWANCE, text.length)) {
    throw failAt(0)('The dotted columns nest too deeply for so many rows.');
  }
  return rows.map((row, at) => nesting.rowOf(row, failAt(at + 1)));
}
