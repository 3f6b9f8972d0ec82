// The value of an element, with the types and the lists that a schema gives it.
import { setMember } from '../members.js';
import { Misfits } from '../schema/misfits.js';
import type { Shape } from '../schema/shape.js';
import { MISFIT, misfitOf, typingOf, type Typing } from '../schema/typing.js';
import { unescapeName, unescapeText } from './escapes.js';
import { isNil, markedValue, typeOf } from './marks.js';
import { keyOf, Members, plainValue, TEXT_KEY, type Fail } from './plain.js';
import type { Attribute, Element } from './scanner.js';

const typings = /* @__PURE__ */ new WeakMap<Shape, Typing>();

/** Unlike a cell, an element can be left out or marked. So a text that may be a string stays one. */
function typed(text: string, shape: Shape): unknown {
  if (shape.kinds.size === 0 || (shape.has('string') && !shape.isToken)) return text;
  let typing = typings.get(shape);
  if (!typing) typings.set(shape, (typing = typingOf(shape)));
  return typing(text);
}

const takesText = (shape: Shape): boolean =>
  shape.has('string') || shape.has('number') || shape.has('integer') || shape.has('boolean');

const takesOnlyLists = (shape: Shape): boolean =>
  shape.has('array') && !shape.has('object') && !takesText(shape);

function takesMarked(shape: Shape, value: unknown): boolean {
  if (value === null || value === undefined) return value === null;
  if (typeof value === 'object') return shape.has('object');
  if (typeof value === 'boolean') return shape.has('boolean');
  return shape.has('number') || (shape.has('integer') && Number.isSafeInteger(value));
}

/** Such as `type="integer"` or `xml:lang`: a text loses nothing without it. */
const isAboutText = ([name]: Attribute): boolean => name === 'type' || name.includes(':');

const isBlank = ({ text }: Element): boolean => text.trim() === '';

const hasParts = (element: Element): boolean =>
  element.children !== undefined || !element.attributes.every(isAboutText);

export class TypedReader {
  private readonly misfits = new Misfits();
  /** That of the offset `counted`. Misfits are found in the order of the text. */
  private line = 1;
  private counted = 0;

  constructor(
    private readonly text: string,
    private readonly fail: Fail,
    /** The name that marks an element as a row. */
    private readonly item: string,
  ) {}

  /** With `isOfRow`, the root may be a list of what `shape` describes. */
  read(root: Element, shape: Shape, isOfRow: boolean): unknown {
    const isList = isOfRow && this.wraps(root, shape);
    const value = isList ? this.listOf(root, () => shape, 1) : this.valueOf(root, shape, 1);
    this.misfits.refuse();
    return value === undefined && shape.has('object') ? {} : value;
  }

  /** Whether the element holds a list of such items, rather than being one of them. */
  private wraps(element: Element, item: Shape): boolean {
    const { children = [], attributes } = element;
    if (!isBlank(element)) return false;
    if (typeOf(attributes) === 'array') return true;
    const name = children[0]?.name;
    if (name === undefined) return attributes.length === 0;
    if (children.some((child) => child.name !== name)) return false;
    if (item.kinds.size > 0 && !item.has('object')) return true;
    if (item.keys.has(unescapeName(name))) return false;
    if (attributes.some(([own]) => item.keys.has(`@${own}`))) return false;
    return name === this.item || item.keys.has(TEXT_KEY) || children.every(hasParts);
  }

  /** Undefined for a blank that is neither a string nor null, and for a misfit. */
  private valueOf(element: Element, shape: Shape, depth: number, key?: string): unknown {
    if (shape.kinds.size === 0) return plainValue(element, depth, this.fail, key);
    const { children, name, attributes } = element;
    const text = unescapeText(element.text);
    const type = typeOf(attributes);
    if (isNil(element)) return null;
    const marked = children || !type ? undefined : markedValue(type, text.trim());
    if (takesMarked(shape, marked)) return marked;

    const isMarkedAsList = type === 'array' && isBlank(element);
    const isForList = shape.has('array') && (children ? !shape.has('object') : !takesText(shape));
    if (isMarkedAsList || (isForList && isBlank(element))) {
      if (shape.has('array')) return this.listOf(element, (at) => shape.item(at), depth);
      this.misfit(element, name, 'a list stands where one value belongs.');
      return undefined;
    }
    const isText = !children && attributes.every(isAboutText);
    const isForObject = attributes.length > 0 || (shape.keys.has(TEXT_KEY) && text !== '');
    if (isText && (takesText(shape) || !shape.has('object') || !isForObject)) {
      return this.textOf(element, name, text, shape);
    }
    if (shape.has('object')) return this.objectOf(element, shape, depth, key);
    this.misfit(element, name, 'elements or attributes stand where they do not belong.');
    return undefined;
  }

  private textOf(element: Element, name: string, text: string, shape: Shape): unknown {
    const value = typed(text, shape);
    if (value !== MISFIT) return value;
    this.misfit(element, name, misfitOf(text, shape));
    return undefined;
  }

  private listOf(element: Element, itemAt: (index: number) => Shape, depth: number): unknown[] {
    const list: unknown[] = [];
    for (const child of element.children ?? [])
      this.append(list, child, itemAt(list.length), depth);
    return list;
  }

  /** An empty row is a row all the same, while any other blank is left out. */
  private append(list: unknown[], element: Element, shape: Shape, depth: number): void {
    const value = this.valueOf(element, shape, depth + 1);
    if (value !== undefined) list.push(value);
    else if (shape.has('object')) list.push({});
  }

  private objectOf(element: Element, shape: Shape, depth: number, parentKey?: string): object {
    const members = new Members();
    const addText = (key: string, text: string): void => {
      const value = this.textOf(element, key, text, shape.member(key));
      if (value !== undefined) members.add(key, value);
    };
    for (const [name, text] of element.attributes) addText(`@${name}`, text);
    if (!isBlank(element)) addText(TEXT_KEY, unescapeText(element.text));

    const { object } = members;
    let repeated: Set<string> | undefined;
    let lists: Map<string, unknown[]> | undefined;
    for (const child of element.children ?? []) {
      const key = keyOf(child, parentKey, this.fail);
      const member = shape.member(key);
      const isItem =
        member.has('array') &&
        ((repeated ??= repeatedNames(element)).has(child.name) ||
          (takesOnlyLists(member) && !this.isWholeList(child, member)));
      if (isItem) {
        const list = lists?.get(key) ?? [];
        (lists ??= new Map()).set(key, list);
        setMember(object, key, list);
        this.append(list, child, member.item(list.length), depth + 1);
      } else if (member.kinds.size > 0 && Object.hasOwn(object, key)) {
        this.misfit(child, child.name, 'a second value stands where one belongs.');
      } else {
        const value = this.valueOf(child, member, depth + 1, key);
        if (value !== undefined) members.add(key, value);
      }
    }
    return object;
  }

  /** Of an element that stands alone where a list belongs. Otherwise it is the only item. */
  private isWholeList(element: Element, list: Shape): boolean {
    const { attributes } = element;
    const isNull = isNil(element) || (typeOf(attributes) === 'null' && isBlank(element));
    return isNull || this.wraps(element, list.item());
  }

  private misfit({ start }: Element, name: string, detail: string): void {
    for (; this.counted < start; this.counted++) if (this.text[this.counted] === '\n') this.line++;
    this.misfits.add(detail, this.line, name);
  }
}

function repeatedNames({ children = [] }: Element): Set<string> {
  const seen = new Set<string>();
  const repeated = new Set<string>();
  for (const { name } of children) (seen.has(name) ? repeated : seen).add(name);
  return repeated;
}
