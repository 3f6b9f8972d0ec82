// Checks of what a programmer passes. Each failure names the place and says how to mend it.

export type Fields = Readonly<Record<string, unknown>>;

export const mistake = (message: string): TypeError => new TypeError(`conneg: ${message}`);

export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return value.length === 0 ? 'an empty array' : 'an array';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

export function expected(place: string, wanted: string, value: unknown): TypeError {
  return mistake(`${place} must be ${wanted}, but is ${show(value)}.`);
}

export const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The fields that are set, inherited ones too: the same that the call cache compares. */
export function fieldsOf(value: unknown, place: string, wanted = 'an object'): [string, unknown][] {
  if (!isFields(value)) throw expected(place, wanted, value);
  const fields: [string, unknown][] = [];
  for (const key in value) if (value[key] !== undefined) fields.push([key, value[key]]);
  return fields;
}

export type Reader<Value> = (value: unknown, place: string) => Value;
export type Readers<Shape> = { readonly [Key in keyof Shape]-?: Reader<NonNullable<Shape[Key]>> };

/** Reads each field with its reader into a copy, and refuses fields that have none. */
export function readFields<Shape>(
  value: unknown,
  place: string,
  readers: Readers<Shape>,
): Partial<Shape> {
  const read: Partial<Shape> = {};
  for (const [key, field] of fieldsOf(value, place)) {
    if (!Object.hasOwn(readers, key)) throw unknownField(place, key, Object.keys(readers));
    const name = key as keyof Shape;
    read[name] = readers[name](field, place === 'options' ? key : `${place}.${key}`);
  }
  return read;
}

function unknownField(place: string, key: string, known: readonly string[]): TypeError {
  const limit = Math.min(3, Math.ceil(key.length / 3));
  const [nearest] = known
    .map((name) => ({ name, distance: editDistance(key.toLowerCase(), name.toLowerCase()) }))
    .filter(({ distance }) => distance <= limit)
    .sort((a, b) => a.distance - b.distance);
  const advice = nearest ? `Did you mean "${nearest.name}"?` : `Use one of: ${known.join(', ')}.`;
  return mistake(`${show(key)} is unknown in ${place}. ${advice}`);
}

function editDistance(from: string, to: string): number {
  let above = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let line = 0; line < from.length; line++) {
    const row = [line + 1];
    for (let column = 0; column < to.length; column++) {
      const replace = (above[column] ?? 0) + (from[line] === to[column] ? 0 : 1);
      row.push(Math.min(replace, (above[column + 1] ?? 0) + 1, (row[column] ?? 0) + 1));
    }
    above = row;
  }
  return above[to.length] ?? 0;
}

export function oneOf<const Value extends string>(...allowed: Value[]): Reader<Value> {
  return (value, place) => {
    if (allowed.includes(value as Value)) return value as Value;
    throw expected(place, allowed.map((name) => `'${name}'`).join(' or '), value);
  };
}

export function listOf<Item>(readItem: Reader<Item>, example: string): Reader<Item[]> {
  return (value, place) => {
    if (!Array.isArray(value)) throw expected(place, `an array, such as ${example}`, value);
    return Array.from(value, (item, index) => readItem(item, `${place}[${index}]`));
  };
}

export function nonEmptyListOf<Item>(readItem: Reader<Item>, example: string): Reader<Item[]> {
  const readList = listOf(readItem, example);
  return (value, place) => {
    const list = readList(value, place);
    if (list.length > 0) return list;
    throw mistake(`${place} is empty. List at least one, such as ${example}, or leave it out.`);
  };
}

export const readBoolean: Reader<boolean> = (value, place) => {
  if (typeof value === 'boolean') return value;
  throw expected(place, 'true or false', value);
};

export const readText: Reader<string> = (value, place) => {
  if (typeof value === 'string' && value.trim() !== '') return value;
  throw expected(place, 'a string that is not empty', value);
};

export const readQuality: Reader<number> = (value, place) => {
  if (typeof value === 'number' && value >= 0 && value <= 1) return value;
  throw expected(place, 'a number from 0 to 1', value);
};

export function functionOf<Callback>(wanted: string): Reader<Callback> {
  return (value, place) => {
    if (typeof value === 'function') return value as Callback;
    throw expected(place, wanted, value);
  };
}
