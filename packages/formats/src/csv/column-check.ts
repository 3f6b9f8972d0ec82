// Finds a name in `columns` that can never be one cell. Otherwise only some later row would show it.
import { mistake, show } from '@conneg/core/internal';
import { rowShapeOf, shapeOf, type Shape } from '../schema/shape.js';
import { shapeBelow } from './names.js';
import { labelled, type Settings } from './options.js';

const PARTED = new Set(['object', 'array', 'null']);

const isNeverPlain = (shape: Shape): boolean =>
  (shape.has('object') || shape.has('array')) && [...shape.kinds].every((kind) => PARTED.has(kind));

function firstPartOf(name: string, shape: Shape): string {
  const isList = shape.has('array');
  const [key] = (isList ? shape.item() : shape).keys;
  return [name, isList ? 0 : undefined, key].filter((part) => part !== undefined).join('.');
}

export function checkColumns({ columns, schema, listSeparator }: Settings): void {
  const whole = shapeOf(schema);
  if (!columns || !whole) return;
  const row = rowShapeOf(whole);
  for (const [name] of labelled(columns)) {
    const shape = row.keys.has(name) ? row.member(name) : name.split('.').reduce(shapeBelow, row);
    if (!isNeverPlain(shape)) continue;
    const canJoin = shape.has('array') && !isNeverPlain(shape.item());
    if (canJoin && listSeparator !== undefined) continue;
    const part = firstPartOf(name, shape);
    const parts = part === name ? 'List its parts.' : `List its parts, such as ${show(part)}.`;
    const mend = canJoin ? "Add listSeparator: '|' to put it in one cell." : parts;
    throw mistake(
      `the CSV column ${show(name)} holds ${shape.has('array') ? 'a list' : 'an object'}. ${mend}`,
    );
  }
}
