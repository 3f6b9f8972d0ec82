// Finds the keys that a name in the header stands for.
import { isFields } from '@conneg/core/internal';
import type { Shape } from '../schema/shape.js';
import { labelled, type Settings } from './options.js';

const INDEX = /^(?:0|[1-9]\d*)$/;
export const isIndex = (key: string): boolean => INDEX.test(key);

/** What stays the same when people retype a name: `E-Mail` is `email`. */
const folded = (name: string): string =>
  name
    .normalize('NFC')
    .toLowerCase()
    .replace(/[\s_-]+/g, '');

/** Two spellings that fold alike and mean different things mean nothing. */
function foldedMap(meanings: Iterable<[string, string]>): Map<string, string | undefined> {
  const map = new Map<string, string | undefined>();
  for (const [spelling, meaning] of meanings) {
    const key = folded(spelling);
    map.set(key, map.has(key) && map.get(key) !== meaning ? undefined : meaning);
  }
  return map;
}

/** Gives the name of the column that a label, as it may have been retyped, stands for. */
function unlabelling({ columns }: Settings, header: ReadonlySet<string>): (cell: string) => string {
  if (!isFields(columns)) return (cell) => cell;
  const labels = new Map(labelled(columns));
  const names = new Map(Array.from(labels, ([name, label]) => [label, name]));
  const retyped = foldedMap(names);
  return (cell) => {
    const name = names.get(cell) ?? (labels.has(cell) ? cell : retyped.get(folded(cell)));
    const label = name === undefined ? undefined : labels.get(name);
    // Beside the label itself, a like name is another column.
    return label === undefined || (label !== cell && header.has(label)) ? cell : (name ?? cell);
  };
}

const isBranch = (shape: Shape): boolean =>
  shape.kinds.size === 0 || shape.has('object') || shape.has('array');

const DECIMAL_POINT = /(?<=\d)\.(?=\d)/g;

export class Names {
  /** The names of the columns, without their labels. */
  readonly all: readonly string[];
  private readonly present: ReadonlySet<string>;
  /** Of the names that end in a digit and have numbered columns under them, as `line1` has. */
  private readonly lists = new Set<string>();
  private readonly retypedKeys = new Map<Shape, Map<string, string | undefined>>();

  constructor(
    header: readonly string[],
    private readonly settings: Settings,
    private readonly shape: Shape | undefined,
  ) {
    this.all = header.map(unlabelling(settings, new Set(header)));
    this.present = new Set(this.all);
    this.findLists();
  }

  keysOf(name: string): string[] {
    if (!this.shape) return this.plainKeysOf(name, name);
    const keys = this.keysUnder(this.shape, name, name, true);
    const meant = keys.join('.');
    const isTaken = meant !== name && this.present.has(meant);
    return isTaken ? this.keysUnder(this.shape, name, name, false) : keys;
  }

  /** `PM1.0` is no list of one where `PM2.5` stands beside it. */
  private findLists(): void {
    const parents = new Set<string>();
    const [withFirst, withSecond] = [new Set<string>(), new Set<string>()];
    for (const name of this.all) {
      for (const { index: dot } of name.matchAll(DECIMAL_POINT)) {
        const parent = name.slice(0, dot);
        const next = name.slice(dot + 1, dot + 3);
        parents.add(parent);
        if (next === '0' || next === '0.') withFirst.add(parent);
        if (next === '1' || next === '1.') withSecond.add(parent);
      }
    }
    const hasDecimals = parents.size > withFirst.size;
    for (const parent of withFirst) {
      if (withSecond.has(parent) || !hasDecimals) this.lists.add(parent);
    }
  }

  /** `rest` is the end of `name`. The dots of "No.", "Price incl. VAT" and "PM2.5" do not nest. */
  private plainKeysOf(rest: string, name: string): string[] {
    const parts = rest.split('.');
    const nests = parts.every((part) => part !== '' && part === part.trim());
    if (!nests || this.settings.nest === false) return [rest];
    const keys: string[] = [];
    let start = name.length - rest.length;
    for (const part of parts) {
      const last = keys.at(-1) ?? '';
      const isDecimal =
        /^\d/.test(part) &&
        /\d/.test(last.slice(-1)) &&
        (/\p{L}/u.test(last) || parts.length === 2) &&
        !this.lists.has(name.slice(0, start - 1));
      keys.push(isDecimal ? `${keys.pop() ?? ''}.${part}` : part);
      start += part.length + 1;
    }
    return keys;
  }

  /** The schema's own names come first, whatever dots they have. */
  private keysUnder(shape: Shape, rest: string, name: string, folds: boolean): string[] {
    const keyFor = (text: string): string | undefined => {
      if (shape.keys.has(text) || (shape.has('array') && isIndex(text))) return text;
      return folds && !shape.isOpen ? this.retypedKey(shape, text) : undefined;
    };
    const whole = keyFor(rest);
    if (whole !== undefined || this.settings.nest === false) return [whole ?? rest];

    const [first = ''] = rest.split('.', 1);
    const dotted = [...shape.keys].filter((key) => key !== first && rest.startsWith(`${key}.`));
    for (const start of first === rest ? [] : [...dotted, first]) {
      const key = keyFor(start);
      const below = key === undefined ? undefined : shapeBelow(shape, key);
      if (key === undefined || !below || !isBranch(below)) continue;
      return [key, ...this.keysUnder(below, rest.slice(start.length + 1), name, folds)];
    }
    const keys = this.plainKeysOf(rest, name);
    const [key = '', ...others] = keys;
    const below = shape.member(key);
    if (others.length === 0 || below.kinds.size === 0) return keys;
    if (!isBranch(below)) return [rest];
    return [key, ...this.keysUnder(below, rest.slice(key.length + 1), name, folds)];
  }

  private retypedKey(shape: Shape, text: string): string | undefined {
    const keys =
      this.retypedKeys.get(shape) ?? foldedMap(Array.from(shape.keys, (key) => [key, key]));
    this.retypedKeys.set(shape, keys);
    return keys.get(folded(text));
  }
}

export const shapeBelow = (shape: Shape, key: string): Shape =>
  shape.has('array') && isIndex(key) ? shape.item(Number(key)) : shape.member(key);
