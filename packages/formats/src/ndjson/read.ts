import { faultOfValue, faultOnLine } from '@conneg/core/features/bodies';
import { jsonValue } from '@conneg/core/internal';

/** A number holds any integer of fewer digits. */
const MANY_DIGITS = /(?<![\w."])\d{16}/;

function valueOf(text: string, line: number): unknown {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw faultOnLine(line, `Each line must be one whole JSON value. ${(error as Error).message}`);
  }
  // The list of lines is the first level.
  const fault = faultOfValue(value, 2);
  if (fault) throw faultOnLine(line, fault);
  // Only now, since this reading recurses over the value.
  return MANY_DIGITS.test(text) ? jsonValue(text) : value;
}

export function readNdjson(text: string): unknown[] {
  const values: unknown[] = [];
  text.split(/\r\n?|\n/).forEach((line, at) => {
    // Files that were joined have a byte order mark each, which `trim` takes off too.
    const json = line.trim();
    if (json !== '') values.push(valueOf(json, at + 1));
  });
  return values;
}
