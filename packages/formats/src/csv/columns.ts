// The columns of a table that is written, and the place in a row that each one shows.
import { mistake, show } from '@conneg/core/internal';
import type { Shape } from '../schema/shape.js';
import { MAX_PARENT_NAME, MAX_PLACES, MAX_REPEATED_CHARACTERS } from './limits.js';
import { shapeBelow } from './names.js';
import { labelled, type Settings } from './options.js';

/** The column of rows that are not objects. */
const VALUE = 'value';

/** Schemas that refer to one another in many ways would give columns without end. */
const MAX_FORESEEN = 2000;

export interface Column {
  readonly label: string;
  /** In the header. -1 until that is settled, and for a column that is not in it. */
  position: number;
  /** The number of the last row that had a value here. 0 if none has. */
  lastRow: number;
}

/** A place in a row. They form a tree, so that no name is put together for each cell. */
export interface Path {
  readonly name: string;
  readonly shape: Shape | undefined;
  /** Null for a key that is left out. */
  children: Map<string, Path | null> | undefined;
  column: Column | undefined;
}

/** A schema of the rows. Keys that it does not name are left out if it `isWhole`. */
export interface Outline {
  readonly shape: Shape;
  readonly isWhole: boolean;
}

const hasParts = (shape: Shape): boolean => shape.has('object') || shape.has('array');

export class Columns {
  readonly root: Path;
  /** How many columns the rows have added to those that were known. */
  discovered = 0;
  /** Whether the header has gone out. */
  private isSettled = false;
  private readonly byName = new Map<string, Column>();
  /** With the option `columns`, the names that have its names under them. */
  private readonly parents: Set<string> | undefined;
  private places = 0;
  private repeated = 0;

  constructor(
    private readonly settings: Settings,
    private readonly outline: Outline | undefined,
  ) {
    this.root = { name: VALUE, shape: outline?.shape, children: undefined, column: undefined };
    if (settings.columns) {
      this.parents = new Set();
      for (const [name, label] of labelled(settings.columns)) {
        this.add(name, label);
        for (const { index } of name.matchAll(/\./g)) this.parents.add(name.slice(0, index));
      }
    } else if (outline) {
      this.foresee(this.root, []);
    }
    this.discovered = 0;
  }

  get count(): number {
    return this.byName.size;
  }

  /** Whether later rows are likely to add columns, as under a null or in a longer list. */
  get isInDoubt(): boolean {
    return !this.parents && this.hasDoubt(this.root);
  }

  /** Null if the key is left out. */
  childOf(path: Path, key: string): Path | null {
    const known = path.children?.get(key);
    if (known !== undefined) return known;
    if (path.name.length > MAX_PARENT_NAME) {
      throw mistake(
        `the value contains itself, or has a list or an object whose CSV name is over ${MAX_PARENT_NAME} characters.`,
      );
    }
    const name = path === this.root ? key : `${path.name}.${key}`;
    const shape = path.shape && shapeBelow(path.shape, key);
    const isShown = this.shows(path, key, name);
    const child = isShown ? { name, shape, children: undefined, column: undefined } : null;
    // The keys of endless rows may be endless too. One that adds no column need not be remembered.
    if ((!child || this.isSettled) && this.places >= MAX_PLACES / 2) return child;
    if (child) this.repeated += name.length - key.length;
    if (++this.places > MAX_PLACES || this.repeated > MAX_REPEATED_CHARACTERS) {
      throw mistake(
        `the CSV would have over ${MAX_PLACES} columns, or a header of many megabytes. List the columns in csv({ columns }).`,
      );
    }
    (path.children ??= new Map()).set(key, child);
    return child;
  }

  /** Undefined if the value needs no cell, or is left out. */
  columnOf(path: Path, isNull: boolean): Column | undefined {
    const known = this.byName.get(path.name);
    if (known) return (path.column = known);
    if (this.parents || (isNull && this.isSettled)) return undefined;
    if (!this.isSettled) return (path.column = this.add(path.name));
    throw mistake(
      `a row has the key ${show(path.name)}, which the CSV's header lacks. Name all columns in csv({ columns }) or csv({ schema }).`,
    );
  }

  /** Closes the header, and gives its labels. */
  settle(): string[] {
    const inTree = new Set<Column>();
    const visit = (path: Path): void => {
      const { column, children } = path;
      // `orbit: null` beside `orbit.days` needs no column.
      if (column && children && column.lastRow === 0 && !this.parents) {
        this.byName.delete(path.name);
        path.column = undefined;
      } else if (column) inTree.add(column);
      for (const child of children?.values() ?? []) if (child) visit(child);
    };
    visit(this.root);
    // Under a schema, `tags.1` belongs beside `tags.0`, however late it came.
    const header = this.outline && !this.parents ? inTree : this.byName.values();
    this.isSettled = true;
    return Array.from(header, (column, position) => {
      column.position = position;
      return column.label;
    });
  }

  private shows({ name: parent, shape }: Path, key: string, name: string): boolean {
    if (!this.parents) {
      const isClosed = this.outline?.isWhole && shape && !shape.isOpen && !shape.has('array');
      return !isClosed || shape.keys.has(key);
    }
    if (this.byName.has(name) || this.parents.has(name)) return true;
    if (name === key || !this.byName.has(parent)) return false;
    throw mistake(
      `the CSV column ${show(parent)} holds a list or an object. List its parts, such as ${show(name)}.`,
    );
  }

  /** Adds the columns that the schema names. A list gets those of its first item. */
  private foresee(path: Path, above: readonly Shape[]): void {
    const { shape } = path;
    const descends = shape && !above.includes(shape) && this.places < MAX_FORESEEN;
    const keys = descends ? this.keysIn(shape) : [];
    if (keys.length === 0 && (path !== this.root || (shape?.kinds.size && !hasParts(shape)))) {
      this.columnOf(path, true);
    }
    for (const key of keys) {
      const child = this.childOf(path, key);
      if (child && shape) this.foresee(child, [...above, shape]);
    }
  }

  private keysIn(shape: Shape): string[] {
    if (!shape.has('array')) return [...shape.keys];
    if (this.settings.listSeparator !== undefined && !hasParts(shape.item())) return [];
    return Array.from({ length: shape.tupleLength || 1 }, (_, at) => String(at));
  }

  private hasDoubt({ column, children, shape }: Path): boolean {
    if (!children) return column?.lastRow === 0 && (!shape?.kinds.size || hasParts(shape));
    if (children.has('0')) return true;
    return [...children.values()].some((child) => child && this.hasDoubt(child));
  }

  private add(name: string, label = name): Column {
    const column = { label, position: -1, lastRow: 0 };
    this.byName.set(name, column);
    this.discovered++;
    return column;
  }
}
