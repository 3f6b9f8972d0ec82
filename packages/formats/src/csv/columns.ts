// Flattens rows into cells, and finds their columns on the way.
import { mistake, show } from '@conneg/core/internal';
import { isBranch, keysOf, memberOf, shown, textOf, type Branch, type Leaf } from '../values.js';
import { escapeFormula } from './formulas.js';

/** The column of rows that are not objects. */
const VALUE = 'value';
const LEFT_OUT = -1;
/** The name of a list or an object is repeated in that of each column under it. */
const MAX_PARENT_NAME = 512;

/** A place in a row. They form a tree, so that no name is put together for each cell. */
interface Path {
  readonly name: string;
  readonly children: Map<string, Path>;
  /** Of its cell, once a row has had one there. */
  index: number | undefined;
}

const pathNamed = (name: string): Path => ({ name, children: new Map(), index: undefined });

export type Cells = (string | undefined)[];

export class Columns {
  /** Whether a key that no row has had is an error, because the header has gone out. */
  isClosed = false;
  /** About how many characters the last row has. */
  size = 0;
  private readonly indexes = new Map<string, number>();
  private readonly root = pathNamed(VALUE);
  /** The names that have other names under them, as `orbit` has with `orbit.days`. */
  private readonly parents = new Set<string>();
  private readonly filled = new Set<number>();

  constructor(private readonly given: readonly string[] | undefined) {
    for (const name of given ?? []) this.add(name);
  }

  /** Each name with the index of its cells. `orbit: null` beside `orbit.days` needs no column. */
  get header(): [name: string, index: number][] {
    const all = [...this.indexes];
    if (this.given) return all;
    return all.filter(([name, index]) => this.filled.has(index) || !this.parents.has(name));
  }

  cellsOf(row: unknown): Cells {
    const cells: Cells = new Array<undefined>(this.isClosed ? this.indexes.size : 0);
    const value = shown(row, '') ?? null;
    this.size = 1 + cells.length;
    if (isBranch(value)) this.flatten(value, this.root, 0, cells);
    else if (value !== null) this.put(value, this.root, cells);
    return cells;
  }

  /** Tells whether the branch has any member. */
  private flatten(branch: Branch, path: Path, depth: number, cells: Cells): boolean {
    let hasMembers = false;
    for (const key of keysOf(branch, depth)) {
      const member = memberOf(branch, key);
      if (member === undefined) continue;
      hasMembers = true;
      let child = path.children.get(key);
      if (!child) {
        if (path.name.length > MAX_PARENT_NAME) {
          throw mistake(
            `the value contains itself, or has a list or an object whose CSV name is over ${MAX_PARENT_NAME} characters.`,
          );
        }
        child = pathNamed(depth === 0 ? key : `${path.name}.${key}`);
        path.children.set(key, child);
      }
      if (!isBranch(member)) this.put(member, child, cells);
      else if (!this.flatten(member, child, depth + 1, cells)) this.put(null, child, cells);
    }
    return hasMembers;
  }

  private put(leaf: Leaf, path: Path, cells: Cells): void {
    let index = path.index ?? this.indexes.get(path.name);
    if (index === undefined) {
      if (leaf === null && this.parents.has(path.name)) return;
      index = this.indexOfNew(path.name);
    }
    path.index = index;
    if (index === LEFT_OUT) return;
    if (!this.isClosed) this.size++;
    if (leaf === null) return;
    if (cells[index] !== undefined) {
      throw mistake(`two values of a row belong in the CSV column ${show(path.name)}. Rename one.`);
    }
    const cell =
      typeof leaf === 'number' || typeof leaf === 'boolean'
        ? String(leaf)
        : escapeFormula(textOf(leaf));
    cells[index] = cell;
    this.size += cell.length;
    if (!this.isClosed) this.filled.add(index);
  }

  private indexOfNew(name: string): number {
    const listed = this.given?.find((column) => name.startsWith(`${column}.`));
    if (listed !== undefined) {
      throw mistake(
        `the CSV column ${show(listed)} holds a list or an object. List its parts, such as ${show(name)}.`,
      );
    }
    if (this.isClosed) {
      throw mistake(
        `a row has the key ${show(name)}, which the CSV's header lacks. List it in csv({ columns }), or give it to the first row.`,
      );
    }
    if (!this.given) return this.add(name);
    this.addParents(name);
    return LEFT_OUT;
  }

  private add(name: string): number {
    const index = this.indexes.size;
    this.indexes.set(name, index);
    this.addParents(name);
    return index;
  }

  private addParents(name: string): void {
    const start = name.slice(0, MAX_PARENT_NAME + 1);
    for (let dot = start.indexOf('.'); dot !== -1; dot = start.indexOf('.', dot + 1)) {
      this.parents.add(name.slice(0, dot));
    }
  }
}
