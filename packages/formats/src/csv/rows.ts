// Finds the rows in the value that is sent, and what the schemas say of them.
import { isFields } from '@conneg/core/internal';
import { rowShapeOf, shapeOf } from '../schema/shape.js';
import { isList, shown, streamOf } from '../values.js';
import type { Outline } from './columns.js';
import type { Settings } from './options.js';

/** A generator that is not async, or its like. JSON would show it as `{}`. */
export function isIterator(value: unknown): value is IterableIterator<unknown> {
  const members = value as Partial<IterableIterator<unknown>> | null | undefined;
  return typeof members?.next === 'function' && typeof members[Symbol.iterator] === 'function';
}

/** Unlike an async generator, it passes on a `return` before its first row. */
function asStream(rows: IterableIterator<unknown>): AsyncIterable<unknown> {
  const step = (take: () => IteratorResult<unknown> | undefined): Promise<never> =>
    new Promise((resolve) => {
      resolve((take() ?? { done: true }) as never);
    });
  return {
    [Symbol.asyncIterator]: () => ({
      next: () => step(() => rows.next()),
      return: () => step(() => rows.return?.()),
    }),
  };
}

/** The rows, if they come one by one. An object's `toJSON` wins. */
export const rowStreamOf = (value: unknown): AsyncIterable<unknown> | undefined =>
  streamOf(value) ?? (isIterator(value) && !('toJSON' in value) ? asStream(value) : undefined);

/** Undefined for a value that is no envelope, so that one mount serves lists and single records. */
function pickedRows(whole: unknown, rows: NonNullable<Settings['rows']>): unknown {
  if (typeof rows === 'function') return rows(whole) ?? undefined;
  const picked = isFields(whole) && Object.hasOwn(whole, rows) ? whole[rows] : undefined;
  return rowStreamOf(picked) || isList(shown(picked, rows)) ? picked : undefined;
}

/** `ofResponse` is the route's JSON Schema for the whole value. */
export function rowsOf(
  value: unknown,
  { rows: picker, schema }: Settings,
  ofResponse: unknown,
): { rows: unknown; outline: Outline | undefined } {
  let rows = value;
  let shape = shapeOf(ofResponse);
  if (picker !== undefined && !rowStreamOf(value)) {
    const whole = shown(value, '');
    rows = pickedRows(whole, picker) ?? whole;
    // What a function has made of the value, the route's schema cannot tell.
    if (rows !== whole) shape = typeof picker === 'string' ? shape?.member(picker) : undefined;
  }
  const own = shapeOf(schema);
  shape = own ?? shape;
  // The route's schema has already hidden what it hides.
  return { rows, outline: shape && { shape: rowShapeOf(shape), isWhole: own !== undefined } };
}
