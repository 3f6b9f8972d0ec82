import { bodyText } from '@conneg/core/features/bodies';
import {
  expected,
  isFields,
  mistake,
  nonEmptyListOf,
  oneOf,
  readBoolean,
  readText,
  show,
  type Reader,
  type Readers,
} from '@conneg/core/internal';
import type { FormatOptions } from '../options.js';
import { readSchema, type JsonSchema } from '../schema/shape.js';

/** Declared as a method, so that `page` may be given any type. */
type PickRows<Page> = { pick(page: Page): unknown }['pick'];

type Columns = readonly string[] | Readonly<Record<string, string>>;

/** `Page` is what a function in `rows` gets. */
export interface CsvOptions<Page = unknown> extends FormatOptions {
  /** The JSON Schema of a row. It types the cells that are read, and gives the columns to write. */
  readonly schema?: JsonSchema | undefined;
  /**
   * The columns to write, in order, such as `['id', 'orbit.days']`. With labels, which are read back
   * too: `{ id: 'No.', 'orbit.days': 'Days' }`.
   */
  readonly columns?: Columns | undefined;
  /** Between the cells of a row. The default is a comma. */
  readonly delimiter?: string | undefined;
  /** The decimal mark with which numbers are written, and read under a schema. */
  readonly decimal?: '.' | ',' | undefined;
  /** Puts a list of plain values in one cell, such as `red|green`. A schema splits it again. */
  readonly listSeparator?: string | undefined;
  /** `false` reads a dotted name as one key. */
  readonly nest?: boolean | undefined;
  /** For a body that states no charset and is not valid UTF-8, such as `'windows-1252'`. */
  readonly charset?: string | undefined;
  /** `false` puts no apostrophe before a formula, and takes none off. Unsafe for spreadsheets. */
  readonly escapeFormulas?: boolean | undefined;
  /** Begins with a byte order mark, without which Excel does not read UTF-8. */
  readonly excel?: boolean | undefined;
  /** The key of the list in an envelope such as `{ count, results }`, or a function that gives it. */
  readonly rows?: string | PickRows<Page> | undefined;
}

export type Settings = Omit<CsvOptions, 'read'>;

/** Whether a route's format is meant to read a body again that an outer one has read. */
export const changesReading = (settings: Settings): boolean =>
  isFields(settings.columns) ||
  (['schema', 'decimal', 'listSeparator', 'nest', 'charset', 'escapeFormulas'] as const).some(
    (option) => option in settings,
  );

/** The name of each column, with its label. */
export const labelled = (columns: Columns): [name: string, label: string][] =>
  isFields(columns) ? Object.entries(columns) : columns.map((name) => [name, name]);

const readDelimiter: Reader<string> = (value, place) => {
  if (typeof value === 'string' && /^[^"\r\n]$/.test(value)) return value;
  throw expected(place, "one character, such as ';'", value);
};

const readListSeparator: Reader<string> = (value, place) => {
  if (typeof value === 'string' && /^[^"']+$/.test(value)) return value;
  throw expected(place, "a text without quotes, such as '|'", value);
};

function readLabels(value: object, place: string): Record<string, string> {
  const entries = Object.entries(value);
  if (entries.length === 0) throw mistake(`${place} is empty. Name a column, or leave it out.`);
  return Object.fromEntries(
    entries.map(([name, label]) => [name, readText(label, `${place}[${show(name)}]`).trim()]),
  );
}

const readColumns: Reader<Columns> = (value, place) => {
  const columns = isFields(value)
    ? readLabels(value, place)
    : nonEmptyListOf(readText, "['id', 'name']")(value, place);
  const labels = Object.values(columns);
  const twice = labels.find((label, at) => labels.indexOf(label) !== at);
  if (twice !== undefined) throw mistake(`${place} has ${show(twice)} twice.`);
  return columns;
};

const readCharset: Reader<string> = (value, place) => {
  try {
    bodyText(new Uint8Array(), readText(value, place));
    return value as string;
  } catch {
    throw expected(place, "a charset such as 'windows-1252'", value);
  }
};

const readRows: Reader<string | PickRows<unknown>> = (value, place) => {
  if (typeof value === 'string') return value;
  if (typeof value === 'function') return value as PickRows<unknown>;
  throw expected(place, "a key such as 'results', or a function", value);
};

export const READERS: Readers<Settings> = {
  schema: readSchema,
  columns: readColumns,
  delimiter: readDelimiter,
  decimal: /* @__PURE__ */ oneOf('.', ','),
  listSeparator: readListSeparator,
  nest: readBoolean,
  charset: readCharset,
  escapeFormulas: readBoolean,
  excel: readBoolean,
  rows: readRows,
};
