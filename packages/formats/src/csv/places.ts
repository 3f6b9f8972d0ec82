// The header as a tree: the lists and objects of a row, and the column of each value in them.
import { excerpt, faultOfKey, MAX_DEPTH, TOO_DEEP } from '@conneg/core/features/bodies';
import type { Shape } from '../schema/shape.js';
import { COST_OF_NUMBERED_OBJECT, MAX_NAME_PARTS, MAX_PLACES } from './limits.js';
import { isIndex, Names, shapeBelow } from './names.js';
import type { Settings } from './options.js';

export interface Heading {
  /** As the header has it. */
  readonly name: string;
  /** Of its cell in a row. */
  readonly index: number;
}

/** A key of the rows. It has a column of its own, keys under it, or both. */
export interface Place {
  readonly key: string;
  readonly shape: Shape | undefined;
  readonly isRequired: boolean;
  heading: Heading | undefined;
  children: Map<string, Place> | undefined;
}

const placeFor = (key: string, shape: Shape | undefined, isRequired: boolean): Place => ({
  key,
  shape,
  isRequired,
  heading: undefined,
  children: undefined,
});

export function treeOf(
  header: readonly Heading[],
  settings: Settings,
  shape: Shape | undefined,
  fail: (reason: string) => Error,
): Place {
  const tooMany = (): Error => fail(`The header has more than ${MAX_PLACES} names and parts.`);
  // A name of very many dots can only be flat, and taking it apart would take long.
  const flat = new Set<string>();
  let parts = 0;
  for (const { name } of header) {
    const depth = name.split('.', MAX_DEPTH).length;
    // The list of rows is the first level.
    if (depth === MAX_DEPTH) {
      if (settings.nest !== false && !/^\.|\.$|\.[.\s]|\s\./.test(name)) throw fail(TOO_DEEP);
      flat.add(name);
    }
    if ((parts += depth) > MAX_NAME_PARTS) throw tooMany();
  }
  const names = new Names(
    header.map(({ name }) => (flat.has(name) ? '' : name)),
    settings,
    shape,
  );

  const root = placeFor('', shape, true);
  let count = 0;
  header.forEach((heading, at) => {
    const name = flat.has(heading.name) ? heading.name : (names.all[at] ?? '');
    let place = root;
    for (const key of flat.has(name) ? [name] : names.keysOf(name)) {
      const fault = faultOfKey(key, place.key);
      if (fault) throw fail(fault);
      const children = (place.children ??= new Map<string, Place>());
      let child = children.get(key);
      if (!child) {
        if (++count > MAX_PLACES) throw tooMany();
        const above = place.shape;
        child = placeFor(key, above && shapeBelow(above, key), above?.requires(key) ?? false);
        children.set(key, child);
      }
      place = child;
    }
    if (place.heading) throw fail(`Two columns have the name ${excerpt(heading.name)}.`);
    place.heading = heading;
  });
  return root;
}

/** The same columns under another shape. */
export function reshaped(place: Place, shape: Shape, isRequired = true): Place {
  const children = Array.from(place.children ?? [], ([key, child]): [string, Place] => [
    key,
    reshaped(child, shapeBelow(shape, key), shape.requires(key)),
  ]);
  return { ...place, shape, isRequired, children: place.children && new Map(children) };
}

/** Its children in order, if it is a list. Without a schema's word, their keys are 0, 1, 2 and so on. */
export function itemsOf({ children, shape }: Place): Place[] | undefined {
  const places = [...(children?.values() ?? [])];
  if (!places.every(({ key }) => isIndex(key))) return undefined;
  const isList = shape?.kinds.size
    ? shape.has('array')
    : places.every(({ key }) => Number(key) < places.length);
  return isList ? places.sort((a, b) => Number(a.key) - Number(b.key)) : undefined;
}

const isNumbered = ({ children }: Place): boolean => [...(children?.keys() ?? [])].some(isIndex);

function costInside({ children }: Place): number {
  let cost = 0;
  for (const child of children?.values() ?? []) {
    if (!child.children) continue;
    cost +=
      costInside(child) + (isNumbered(child) && !itemsOf(child) ? COST_OF_NUMBERED_OBJECT : 1);
  }
  return cost;
}

/** About how many objects each row takes, if it nests. A flat row is never too costly. */
export function costOf(row: Place): number {
  const inside = costInside(row);
  return inside > 0 && isNumbered(row) ? inside + COST_OF_NUMBERED_OBJECT : inside;
}
