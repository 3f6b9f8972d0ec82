import { isToken } from './characters.js';
import { charsetName } from './charset-names.js';
import type { Parameter } from './entry.js';

export type ParameterRecord = Readonly<Record<string, string>>;

/** Has no prototype, so that a client's `constructor` or `__proto__` is a name like any other. */
export function frozenRecord<Value>(
  pairs: Iterable<readonly [string, Value]>,
): Readonly<Record<string, Value>> {
  const record = Object.create(null) as Record<string, Value>;
  for (const [name, value] of pairs) record[name] = value;
  return Object.freeze(record);
}

const EMPTY_RECORD: ParameterRecord = frozenRecord([]);

/** The parameters that have a value, by name. */
export function parameterRecord(parameters: readonly Parameter[]): ParameterRecord {
  if (parameters.length === 0) return EMPTY_RECORD;
  return frozenRecord(
    parameters.flatMap(({ name, value }) => (value === undefined ? [] : [[name, value] as const])),
  );
}

export function formatParameters(
  parameters: Readonly<Record<string, string | undefined>>,
  separator: string,
): string {
  let text = '';
  for (const [name, value] of Object.entries(parameters)) {
    text += separator + name;
    if (value === undefined) continue;
    text += isToken(value) ? `=${value}` : `="${value.replace(/["\\]/g, '\\$&')}"`;
  }
  return text;
}

/** The spelling in which two values of a parameter are compared when case does not count. */
export function foldValue(name: string, value: string): string {
  return name === 'charset' ? charsetName(value) : value.toLowerCase();
}
