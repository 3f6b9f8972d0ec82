import { textPieces } from '@conneg/core/internal';
import { LongText } from '../long-text.js';
import { rowShapeOf, type Shape } from '../schema/shape.js';
import {
  forEachMember,
  isBranch,
  isList,
  shown,
  streamOf,
  textOf,
  type Branch,
  type Leaf,
} from '../values.js';
import { partsOf, prefixOf, type Member, type Prefixes } from './attributes.js';
import { escapeName, escapeText } from './escapes.js';
import { NameBudget } from './name-budget.js';

export const DEFAULT_ITEM = 'item';

interface Settings {
  readonly root: string;
  readonly item: string;
  readonly attributes: boolean;
  /** Of a row, or of a list of rows. */
  readonly shape: Shape | undefined;
}

/** What the elements around a value say of it. */
interface Place {
  readonly depth: number;
  readonly shape: Shape | undefined;
  readonly prefixes: Prefixes | undefined;
}

const MAX_KNOWN_NAMES = 1024;

/** In the order of the schema, which leaves out the rest unless it is open. */
function membersOf(object: Branch, { depth, shape }: Place): Member[] {
  const members: Member[] = [];
  forEachMember(object, depth, (member, key = '') => members.push([key, member]));
  if (!shape || shape.keys.size === 0) return members;
  const named = new Map(members.filter(([key]) => shape.keys.has(key)));
  // The body of an error is no row. Nor is an envelope, though it may share a key such as `total`.
  const holdsRows = ([key, member]: Member): boolean =>
    !named.has(key) && isBranch(member) && isList(member);
  if (depth === 0 && (named.size === 0 || members.some(holdsRows))) return members;
  const ordered = [...shape.keys].filter((key) => named.has(key));
  const others = shape.isOpen ? members.filter(([key]) => !named.has(key)) : [];
  return [...ordered.map((key): Member => [key, named.get(key) ?? null]), ...others];
}

class Writer {
  private readonly names = new Map<string, string>();

  constructor(
    private readonly settings: Settings,
    private readonly output: LongText,
    /** Rows that come one by one are not held, and need none. */
    private readonly budget: NameBudget | undefined,
  ) {}

  /** `type` marks all that would otherwise be read back as something else. */
  element(name: string, value: Leaf | Branch, place: Place): void {
    this.budget?.spend(2 * name.length, isBranch(value) ? 0 : 1);
    if (!isBranch(value)) this.leaf(name, value);
    else if (isList(value)) this.list(name, value, place);
    else this.object(name, value, place);
  }

  private leaf(name: string, leaf: Leaf): void {
    if (leaf === null) this.output.add(`<${name} type="null"/>`);
    else if (typeof leaf === 'string' || typeof leaf === 'object') {
      this.output.add(`<${name}>${escapeText(textOf(leaf))}</${name}>`);
    } else {
      const type = typeof leaf === 'boolean' ? 'boolean' : 'number';
      this.output.add(`<${name} type="${type}">${String(leaf)}</${name}>`);
    }
  }

  private list(name: string, list: Branch, { depth, shape, prefixes }: Place): void {
    const item = depth === 0 ? this.settings.item : DEFAULT_ITEM;
    this.output.add(`<${name} type="array">`);
    forEachMember(list, depth, (member, _, index) => {
      const inner = depth === 0 ? shape : shape?.item(index);
      this.element(item, member, { depth: depth + 1, shape: inner, prefixes });
    });
    this.output.add(`</${name}>`);
  }

  private object(name: string, object: Branch, place: Place): void {
    const members = membersOf(object, place);
    const {
      attributes = '',
      text = '',
      children = members,
      prefixes,
      namesLength = 0,
    } = this.settings.attributes ? partsOf(members, place.prefixes) : { prefixes: undefined };
    this.budget?.spend(namesLength, members.length - children.length);
    if (text === '' && children.length === 0) {
      this.output.add(`<${name}${attributes || ' type="object"'}/>`);
      return;
    }
    this.output.add(`<${name}${attributes}>${text && escapeText(text)}`);
    const depth = place.depth + 1;
    for (const [key, member] of children) {
      this.element(this.nameOf(key), member, { depth, shape: place.shape?.member(key), prefixes });
    }
    this.output.add(`</${name}>`);
  }

  private nameOf(key: string): string {
    const known = this.names.get(key);
    if (known !== undefined) return known;
    const prefix = this.settings.attributes && !key.includes('_x') ? prefixOf(key) : undefined;
    const name = prefix && prefix !== 'xmlns' ? key : escapeName(key);
    if (this.names.size < MAX_KNOWN_NAMES) this.names.set(key, name);
    return name;
  }
}

export function writeXml(
  value: unknown,
  settings: Settings,
  charset: string,
): string | AsyncIterable<string> {
  const { root, item } = settings;
  const shape = settings.shape && rowShapeOf(settings.shape);
  const stream = streamOf(value);
  const output = new LongText();
  const writer = new Writer(settings, output, stream ? undefined : new NameBudget());
  const textOfElement = (name: string, given: unknown, depth: number): string => {
    writer.element(name, shown(given, '') ?? null, { depth, shape, prefixes: undefined });
    return output.take();
  };
  const declaration = `<?xml version="1.0" encoding="${charset}"?>\n`;
  if (!stream) return `${declaration}${textOfElement(root, value, 0)}\n`;
  return textPieces(stream, (row) => textOfElement(item, row, 1), {
    start: `${declaration}<${root} type="array">`,
    end: `</${root}>\n`,
  });
}
