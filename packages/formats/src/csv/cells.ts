// Flattens rows into cells.
import { mistake, show } from '@conneg/core/internal';
import { isDecimal, numberText } from '../schema/numbers.js';
import type { Shape } from '../schema/shape.js';
import {
  isBranch,
  isList,
  keysOf,
  memberOf,
  shown,
  textOf,
  type Branch,
  type Leaf,
} from '../values.js';
import type { Column, Columns, Path } from './columns.js';
import { joinItems } from './lists.js';
import type { Settings } from './options.js';
import { isIterator } from './rows.js';

/** Only the cells that have a value, so that rows which are nearly empty take next to no memory. */
export class Cells {
  texts: string[] = [];
  /** For each text. */
  columns: Column[] = [];
  /** For each row, where its texts end. */
  ends: number[] = [];
  /** About how many characters they have. */
  size = 0;
  private rowNumber = 0;

  constructor(
    private readonly table: Columns,
    private readonly settings: Settings,
  ) {}

  addRow(row: unknown): void {
    const value = shown(row, '') ?? null;
    this.rowNumber++;
    if (isBranch(value)) this.flatten(value, this.table.root, 0);
    else if (value !== null) this.putLeaf(value, this.table.root);
    this.ends.push(this.texts.length);
    this.size++;
  }

  clear(): void {
    [this.texts, this.columns, this.ends, this.size] = [[], [], [], 0];
  }

  /** Tells whether the branch has any member. */
  private flatten(branch: Branch, path: Path, depth: number): boolean {
    if (isIterator(branch)) {
      throw mistake(
        'the value has a generator inside it. Name its key in csv({ rows }), or gather it first.',
      );
    }
    let hasMembers = false;
    for (const key of keysOf(branch, depth)) {
      const member = memberOf(branch, key);
      if (member === undefined) continue;
      hasMembers = true;
      const child = this.table.childOf(path, key);
      if (!child) continue;
      if (!isBranch(member)) this.putLeaf(member, child);
      else if (!this.putList(member, child) && !this.flatten(member, child, depth + 1)) {
        this.put(undefined, child);
      }
    }
    return hasMembers;
  }

  /** Tells whether the branch is a list that goes in one cell. */
  private putList(branch: Branch, path: Path): boolean {
    const { listSeparator } = this.settings;
    if (listSeparator === undefined || !isList(branch) || branch.length === 0) return false;
    const items: (string | undefined)[] = [];
    for (let at = 0; at < branch.length; at++) {
      const item = memberOf(branch, String(at)) ?? null;
      if (isBranch(item)) return false;
      items.push(item === null ? undefined : this.textOf(item, path.shape?.item(at)));
    }
    this.put(joinItems(items, listSeparator) || undefined, path);
    return true;
  }

  private putLeaf(leaf: Leaf, path: Path): void {
    if (leaf === null || (leaf === '' && !path.shape)) this.put(undefined, path, leaf === '');
    else this.put(this.textOf(leaf, path.shape), path);
  }

  private textOf(leaf: Leaf, shape: Shape | undefined): string {
    const { decimal = '.' } = this.settings;
    if (typeof leaf === 'number') return numberText(leaf, decimal);
    if (typeof leaf !== 'string') return textOf(leaf);
    // Database drivers give decimals as strings.
    const isNumber = decimal !== '.' && shape?.has('number') && !shape.has('string');
    return isNumber && isDecimal(leaf) ? numberText(leaf, decimal) : leaf;
  }

  /** Without a text the cell is blank. It still needs its column if it `isValue`. */
  private put(text: string | undefined, path: Path, isValue = text !== undefined): void {
    if (!isValue && path.children) return;
    const column = path.column ?? this.table.columnOf(path, !isValue);
    if (!column) return;
    this.size++;
    if (!isValue) return;
    if (column.lastRow === this.rowNumber) {
      throw mistake(`two values of a row belong in the CSV column ${show(path.name)}. Rename one.`);
    }
    column.lastRow = this.rowNumber;
    if (text === undefined) return;
    this.texts.push(text);
    this.columns.push(column);
    this.size += text.length;
  }
}
