import type { RequestBody } from '@conneg/core';
import { BodyError, faultOnLine, lineAt } from '@conneg/core/features/bodies';
import { Misfits } from '../schema/misfits.js';
import { rowShapeOf, shapeOf, type Shape } from '../schema/shape.js';
import { readRecords } from './dialect.js';
import { escapingOf } from './formulas.js';
import { ALWAYS_ALLOWED_OBJECTS, repeatsTooMuch } from './limits.js';
import { EMPTY_TEXT, Nesting } from './nesting.js';
import type { Settings } from './options.js';
import { costOf, treeOf, type Heading } from './places.js';
import { isBlank, type Records } from './records.js';

function decoded(body: RequestBody, fallback: string | undefined): string {
  try {
    return body.text();
  } catch (error) {
    if (fallback === undefined) throw error;
    return body.text(fallback);
  }
}

function textOf(body: RequestBody, { charset }: Settings): string {
  if (body.type.parameters.header?.toLowerCase() === 'absent') {
    throw new BodyError('CSV without a header is not supported. Name the columns on line 1.', 415);
  }
  // People do rename a workbook, which is a ZIP file, or an OLE file if it is old.
  const signature = String.fromCharCode(...body.bytes.subarray(0, 4));
  if (signature === 'PK\x03\x04' || signature === '\xd0\xcf\x11\xe0') {
    throw new BodyError('The body is a workbook or a ZIP file. Save the sheet as CSV.');
  }
  const text = decoded(body, charset);
  const fence = /^\s*```\w*[\r\n]/.exec(text)?.[0];
  if (fence !== undefined) {
    const line = lineAt(text, fence.length - 1);
    throw faultOnLine(line, 'The body is inside a Markdown fence. Send it without the ``` lines.');
  }
  const nul = text.indexOf('\0');
  if (nul === -1) return text;
  throw faultOnLine(
    lineAt(text, nul),
    'The text has a NUL. Save it as UTF-8, or name its charset.',
  );
}

const failAtHeader = ({ lines: [line = 1] }: Records, reason: string): BodyError =>
  faultOnLine(line, reason);

function headerOf(records: Records, shape: Shape | undefined): Heading[] {
  const { cells, width } = records;
  const hasCells = (index: number): boolean => {
    for (let at = index; at < cells.length; at += width) if (!isBlank(cells[at] ?? '')) return true;
    return false;
  };
  const header: Heading[] = [];
  for (let index = 0; index < width; index++) {
    // Spreadsheets save the empty columns beside a table.
    if (!hasCells(index)) continue;
    const name = cells[index] ?? '';
    if (name === '' && index > 0) {
      throw failAtHeader(
        records,
        `Column ${index + 1} has cells but no name. Name it, or remove any title above the header.`,
      );
    }
    // R and pandas number the rows in a first column without a name, which a schema does not expect.
    if (name !== '' || !shape?.keys.size || shape.keys.has('')) header.push({ name, index });
  }
  return header;
}

function unescapeCells({ cells, delimiter, width }: Records, settings: Settings): void {
  const { unescape } = escapingOf(settings, delimiter, width);
  for (let at = 0; at < cells.length; at++) cells[at] = unescape(cells[at] ?? '');
}

function rowsOf(
  records: Records,
  settings: Settings,
  shape: Shape | undefined,
  text: string,
): unknown[] {
  const { cells, width, lines } = records;
  const fail = (reason: string): BodyError => failAtHeader(records, reason);
  const header = headerOf(records, shape);
  const root = treeOf(header, settings, shape, fail);
  if (costOf(root) * (lines.length - 1) > Math.max(ALWAYS_ALLOWED_OBJECTS, text.length)) {
    throw fail('The dotted columns nest too deeply for so many rows.');
  }
  if (repeatsTooMuch(header.map(({ name }) => name).join(''), lines.length, text)) {
    throw fail('The names of the columns are too long for so many rows. Shorten them.');
  }
  if (shape) for (const at of records.quotedEmpties) cells[at] = EMPTY_TEXT;

  const misfits = new Misfits();
  const nesting = new Nesting(records, settings, misfits);
  const [heading, second] = header;
  const isPlain = shape?.kinds.size && !shape.has('object') && !shape.has('array') && !second;
  const build =
    isPlain && heading
      ? nesting.valueOf({ ...root, heading, children: undefined })
      : nesting.rowOf(root);
  const rows: unknown[] = [];
  for (let start = width; start < cells.length; start += width) rows.push(build(start) ?? null);
  misfits.refuse();
  return rows;
}

export function readCsv(body: RequestBody, settings: Settings): unknown {
  const text = textOf(body, settings);
  const records = readRecords(text, settings);
  const { cells, width, lines } = records;
  for (let at = 0; at < width; at++) cells[at] = cells[at]?.trim() ?? '';
  if (text.includes("'")) unescapeCells(records, settings);

  const ofRoute = shapeOf(body.schema);
  const ofRows = shapeOf(settings.schema) ?? ofRoute;
  const takesOne = ofRoute?.has('object') && !ofRoute.has('array');
  if (takesOne && lines.length !== 2) {
    const line = lines[2] ?? lines[0] ?? 1;
    throw faultOnLine(line, 'This request takes one record. Send a header and exactly one row.');
  }
  const ofRow = ofRows && rowShapeOf(ofRows);
  // A bare `{ type: 'array' }` says nothing of a row, so blank cells stay.
  const rows = rowsOf(
    records,
    settings,
    ofRow?.kinds.size || ofRow?.keys.size ? ofRow : undefined,
    text,
  );
  return takesOne ? rows[0] : rows;
}
