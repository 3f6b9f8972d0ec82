// Makes the value of each row from its cells. The header is looked at once, and gives a function for each place.
import { excerpt, faultOnLine } from '@conneg/core/features/bodies';
import { setMember } from '../members.js';
import type { Misfits } from '../schema/misfits.js';
import type { Shape } from '../schema/shape.js';
import { MISFIT, misfitOf, typingOf, type Typing } from '../schema/typing.js';
import { variantsOf } from '../schema/variants.js';
import { splitItems } from './lists.js';
import type { Settings } from './options.js';
import { itemsOf, reshaped, type Heading, type Place } from './places.js';
import type { Records } from './records.js';

/** Stands in for a cell that is the empty string, and not blank. No body has a NUL. */
export const EMPTY_TEXT = '\0';

/** `start` is where the row's cells begin. Undefined is a value that is absent. */
type Build<Value = unknown> = (start: number) => Value;

function indexesUnder({ children }: Place, indexes: number[] = []): number[] {
  for (const child of children?.values() ?? []) {
    if (child.heading) indexes.push(child.heading.index);
    indexesUnder(child, indexes);
  }
  return indexes;
}

const hasPlainKind = (shape: Shape): boolean =>
  shape.has('number') || shape.has('integer') || shape.has('boolean');

export class Nesting {
  private readonly typings = new Map<Shape, Typing>();

  constructor(
    private readonly records: Records,
    private readonly settings: Settings,
    private readonly misfits: Misfits,
  ) {}

  /** Where rows are of several kinds, each is typed by the alternative that it names. */
  rowOf(root: Place): Build<object> {
    const variants = root.shape && variantsOf(root.shape);
    const tag = variants && root.children?.get(variants.key)?.heading;
    if (!tag) return this.objectOf(root);
    const builds = new Map<Shape | undefined, Build<object>>();
    return (start) => {
      const shape = variants.shapeFor(this.records.cells[start + tag.index] ?? '');
      const build = builds.get(shape) ?? this.objectOf(shape ? reshaped(root, shape) : root);
      builds.set(shape, build);
      return build(start);
    };
  }

  private objectOf({ children }: Place): Build<object> {
    const members = Array.from(children?.values() ?? [], (child) => ({
      key: child.key,
      build: this.valueOf(child),
      // Assigning is twice as quick, where it is safe.
      isPlain: !/^\d/.test(child.key) && !(child.key in Object.prototype),
    }));
    return (start) => {
      const object: Record<string, unknown> = {};
      for (const { key, build, isPlain } of members) {
        const value = build(start);
        if (value === undefined) continue;
        if (isPlain) object[key] = value;
        else setMember(object, key, value);
      }
      return object;
    };
  }

  valueOf(place: Place): Build {
    const { heading, children } = place;
    if (!heading) return this.branchOf(place);
    const leaf = this.leafOf(place, heading);
    if (!children) return leaf;
    const { cells } = this.records;
    const branch = this.branchOf(place);
    const isFilledBelow = this.filling(indexesUnder(place));
    return (start) => {
      if (cells[start + heading.index] === '') return branch(start);
      if (!isFilledBelow(start)) return leaf(start);
      throw faultOnLine(
        this.lineOf(start),
        `The column ${excerpt(heading.name)} has a value, and so has a column under it.`,
      );
    };
  }

  private branchOf(place: Place): Build {
    const items = itemsOf(place);
    const build = items ? this.listOf(items, place.shape) : this.objectOf(place);
    const { shape, isRequired } = place;
    if (!shape || (isRequired && !shape.has('null'))) return build;
    const isFilled = this.filling(indexesUnder(place));
    const blank = shape.has('null') ? null : undefined;
    return (start) => (isFilled(start) ? build(start) : blank);
  }

  private listOf(places: readonly Place[], shape: Shape | undefined): Build<unknown[]> {
    const builds = places.map((place) => this.valueOf(place));
    const fillings = places.map((place) =>
      this.filling(indexesUnder(place, place.heading && [place.heading.index])),
    );
    return (start) => {
      // The columns are as many as the longest list needs.
      let length = builds.length;
      while (length > (shape?.tupleLength ?? 0) && !fillings[length - 1]?.(start)) length--;
      const list = new Array<unknown>(length);
      for (let at = 0; at < length; at++) list[at] = builds[at]?.(start);
      return shape ? withoutAbsent(list, shape) : list;
    };
  }

  private leafOf({ shape, isRequired }: Place, heading: Heading): Build {
    const { cells } = this.records;
    const { index } = heading;
    if (!shape) return (start) => cells[start + index];
    const { listSeparator } = this.settings;
    // Without a separator, a list is written in dotted columns, so a cell is the plain value if one will do.
    const isPlain = shape.has('string') || (listSeparator === undefined && hasPlainKind(shape));
    if (shape.has('array') && !isPlain) {
      return (start) => {
        const cell = cells[start + index] ?? '';
        if (cell === EMPTY_TEXT || cell.trim() === '') {
          if (shape.has('null')) return null;
          return isRequired ? [] : undefined;
        }
        const texts = listSeparator === undefined ? [cell] : splitItems(cell, listSeparator);
        const typed = (text: string | undefined, at: number): unknown =>
          this.typed(text === '' ? EMPTY_TEXT : (text ?? ''), shape.item(at), heading, start);
        return withoutAbsent(texts.map(typed), shape);
      };
    }
    const typing = this.typingOf(shape);
    return (start) => {
      const cell = cells[start + index] ?? '';
      const value = cell === EMPTY_TEXT ? MISFIT : typing(cell);
      return value === MISFIT ? this.typed(cell, shape, heading, start) : value;
    };
  }

  private typed(text: string, shape: Shape, { name }: Heading, start: number): unknown {
    if (text === EMPTY_TEXT && shape.takesEmptyText) return '';
    const value = this.typingOf(shape)(text === EMPTY_TEXT ? '' : text);
    if (value !== MISFIT) return value;
    this.misfits.add(misfitOf(text, shape, this.settings.decimal), this.lineOf(start), name);
    return undefined;
  }

  private typingOf(shape: Shape): Typing {
    let typing = this.typings.get(shape);
    if (!typing) this.typings.set(shape, (typing = typingOf(shape, this.settings.decimal)));
    return typing;
  }

  /** Gives a test of whether any of these cells is filled. */
  private filling(indexes: readonly number[]): Build<boolean> {
    const { cells } = this.records;
    return (start) => {
      for (const index of indexes) if (cells[start + index] !== '') return true;
      return false;
    };
  }

  private lineOf(start: number): number {
    return this.records.lines[start / this.records.width] ?? 0;
  }
}

/** A blank item leaves no hole, but in a tuple it keeps the later ones in their places. */
function withoutAbsent(list: unknown[], { tupleLength }: Shape): unknown[] {
  if (!list.includes(undefined)) return list;
  const end = list.findLastIndex((item) => item !== undefined);
  return list
    .filter((item, at) => item !== undefined || at < Math.min(tupleLength, end))
    .map((item) => item ?? null);
}
