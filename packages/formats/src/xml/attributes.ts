// For the option `attributes`: which members of an object go into its start tag, and with what prefixes.
import { isBranch, textOf, type Branch, type Leaf } from '../values.js';
import { escapeAttribute } from './escapes.js';
import { markedValue } from './marks.js';
import { LETTERS } from './names.js';
import { TEXT_KEY } from './plain.js';

export type Member = readonly [key: string, value: Leaf | Branch];

const PART = `[${LETTERS}][${LETTERS}\\d.-]*`;
const QUALIFIED_NAME = /* @__PURE__ */ new RegExp(`^(?:(${PART}):)?${PART}$`);

const WELL_KNOWN = /* @__PURE__ */ new Map([
  ['xsi', 'http://www.w3.org/2001/XMLSchema-instance'],
  ['xlink', 'http://www.w3.org/1999/xlink'],
]);

/** The prefixes that an element declares, and those of the elements around it. */
export interface Prefixes {
  readonly own: ReadonlySet<string>;
  readonly outer: Prefixes | undefined;
}

const isDeclared = (prefix: string, prefixes: Prefixes | undefined): boolean =>
  prefixes !== undefined && (prefixes.own.has(prefix) || isDeclared(prefix, prefixes.outer));

/** Undefined for a name that has none, or is no name. */
export function prefixOf(name: string): string | undefined {
  return name.includes(':') ? QUALIFIED_NAME.exec(name)?.[1] : undefined;
}

/** An object's members, by where they are written. */
export interface Parts {
  /** With a space before each. */
  readonly attributes: string;
  /** How much of that is not the values that were given. */
  readonly namesLength: number;
  readonly text: string;
  readonly children: readonly Member[];
  readonly prefixes: Prefixes | undefined;
}

/** A lone `type="number"` beside `5` would be read back as the number. */
function isMistakable(attributes: readonly Member[], text: string, hasChildren: boolean): boolean {
  const [key, type] = (attributes.length === 1 && attributes[0]) || [];
  if (key !== '@type' || typeof type !== 'string') return false;
  if (type === 'array') return text.trim() === '';
  return !hasChildren && markedValue(type, text.trim()) !== undefined;
}

const isAttribute = ([key, value]: Member): boolean =>
  key.startsWith('@') &&
  QUALIFIED_NAME.test(key.slice(1)) &&
  !isBranch(value) &&
  escapeAttribute(textOf(value)) !== undefined;

const isText = ([key, value]: Member): boolean => key === TEXT_KEY && !isBranch(value);

const attributeOf = (name: string, text: string): string =>
  ` ${name}="${escapeAttribute(text) ?? ''}"`;

/** What an attribute cannot hold stays an element. An attribute that is null is left out. */
export function partsOf(members: readonly Member[], outer: Prefixes | undefined): Parts {
  const text = textOf((members.find(isText)?.[1] ?? '') as Leaf);
  let attributes: Member[] = [];
  const children: Member[] = [];
  for (const member of members) {
    if (isAttribute(member)) {
      if (member[1] !== null) attributes.push(member);
    } else if (!isText(member)) children.push(member);
  }
  if (isMistakable(attributes, text, children.length > 0)) {
    children.unshift(...attributes);
    attributes = [];
  }

  let written = '';
  let namesLength = 0;
  const own = new Set<string>();
  for (const [key, value] of attributes) {
    if (key.startsWith('@xmlns:')) own.add(key.slice('@xmlns:'.length));
    written += attributeOf(key.slice(1), textOf(value as Leaf));
    namesLength += key.length;
  }
  // Reading drops the declarations, and parsers refuse a prefix that has none.
  const prefixes = { own, outer };
  for (const [key] of [...attributes, ...children]) {
    const prefix = prefixOf(key.replace(/^@/, ''));
    if (!prefix || prefix === 'xml' || prefix === 'xmlns' || isDeclared(prefix, prefixes)) continue;
    own.add(prefix);
    const namespace = WELL_KNOWN.get(prefix) ?? `urn:prefix:${encodeURIComponent(prefix)}`;
    written += attributeOf(`xmlns:${prefix}`, namespace);
    namesLength += prefix.length + namespace.length;
  }
  return {
    attributes: written,
    namesLength,
    text,
    children,
    prefixes: own.size > 0 ? prefixes : outer,
  };
}
