// Turns dotted columns into nested values again.
import { excerpt, faultOfKey, MAX_DEPTH, TOO_DEEP } from '@conneg/core/features/bodies';
import { unescapeFormula } from './formulas.js';

type Fail = (reason: string) => Error;

/** A key of the rows. It has a column of its own, keys under it, or both. */
interface Place {
  column?: { readonly index: number; readonly name: string };
  children?: Map<string, Place>;
  /** Its children in order, if their keys are 0, 1, 2 and so on. */
  items?: Place[] | undefined;
}

/** The dots of "No." and "Price incl. VAT" are only punctuation. */
function keysOfColumn(name: string): string[] {
  const keys = name.split('.');
  return keys.every((key) => key !== '' && key === key.trim()) ? keys : [name];
}

function itemsOf({ children }: Place): Place[] | undefined {
  const items = Array.from({ length: children?.size ?? 0 }, (_, at) => children?.get(String(at)));
  return items.every((item) => item !== undefined) ? items : undefined;
}

const isEmpty = ({ column, children }: Place, row: readonly string[]): boolean =>
  (!column || row[column.index] === '') &&
  (!children || [...children.values()].every((child) => isEmpty(child, row)));

export class Nesting {
  private readonly root = new Map<string, Place>();
  /** The lists and objects inside a row. */
  private readonly branches: Place[] = [];

  /** Each name comes with the index of its cells. */
  constructor(header: readonly (readonly [name: string, index: number])[], fail: Fail) {
    for (const [name, index] of header) {
      const place = this.placeOf(name, fail);
      if (place.column) throw fail(`Two columns have the name ${excerpt(name)}.`);
      place.column = { index, name };
    }
    for (const branch of this.branches) branch.items = itemsOf(branch);
  }

  get branchCount(): number {
    return this.branches.length;
  }

  rowOf(row: readonly string[], fail: Fail): object {
    return this.objectOf(this.root, row, fail);
  }

  private placeOf(name: string, fail: Fail): Place {
    const keys = keysOfColumn(name);
    // The list of rows is the first level.
    if (keys.length >= MAX_DEPTH) throw fail(TOO_DEEP);
    let place: Place = { children: this.root };
    keys.forEach((key, at) => {
      const fault = faultOfKey(key, keys[at - 1]);
      if (fault) throw fail(fault);
      if (!place.children) this.branches.push(place);
      const children = (place.children ??= new Map<string, Place>());
      place = children.get(key) ?? {};
      children.set(key, place);
    });
    return place;
  }

  private objectOf(places: Map<string, Place>, row: readonly string[], fail: Fail): object {
    const object: Record<string, unknown> = {};
    for (const [key, place] of places) object[key] = this.valueOf(place, row, fail);
    return object;
  }

  private valueOf(place: Place, row: readonly string[], fail: Fail): unknown {
    const { column, children, items } = place;
    const cell = unescapeFormula((column && row[column.index]) ?? '');
    if (!children) return cell;
    if (column && cell !== '') {
      if (isEmpty({ children }, row)) return cell;
      throw fail(`The column ${excerpt(column.name)} has a value, and so has a column under it.`);
    }
    if (!items) return this.objectOf(children, row, fail);
    // The columns are as many as the longest list needs.
    const length = items.findLastIndex((item) => !isEmpty(item, row)) + 1;
    return items.slice(0, length).map((item) => this.valueOf(item, row, fail));
  }
}
