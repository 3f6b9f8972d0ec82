import { textPieces } from '@conneg/core/internal';
import {
  isBranch,
  isList,
  keysOf,
  memberOf,
  shown,
  streamOf,
  textOf,
  type Branch,
  type Leaf,
} from '../values.js';
import { escapeName, escapeText } from './escapes.js';

export const DEFAULT_ITEM = 'item';

interface Names {
  readonly root: string;
  readonly item: string;
}

function elementOfLeaf(name: string, leaf: Leaf): string {
  if (leaf === null) return `<${name} type="null"/>`;
  const kind = typeof leaf === 'bigint' ? 'number' : typeof leaf;
  const type = kind === 'number' || kind === 'boolean' ? ` type="${kind}"` : '';
  return `<${name}${type}>${escapeText(textOf(leaf))}</${name}>`;
}

/** `type` marks all that would otherwise be read back as something else. */
function elementOf(name: string, value: Leaf | Branch, depth: number, item = DEFAULT_ITEM): string {
  if (!isBranch(value)) return elementOfLeaf(name, value);
  let children = '';
  for (const key of keysOf(value, depth)) {
    const member = memberOf(value, key);
    if (member === undefined) continue;
    children += elementOf(isList(value) ? item : escapeName(key), member, depth + 1);
  }
  if (isList(value)) return `<${name} type="array">${children}</${name}>`;
  return children === '' ? `<${name} type="object"/>` : `<${name}>${children}</${name}>`;
}

export function writeXml(
  value: unknown,
  { root, item }: Names,
  charset: string,
): string | AsyncIterable<string> {
  const declaration = `<?xml version="1.0" encoding="${charset}"?>\n`;
  const stream = streamOf(value);
  if (!stream) return `${declaration}${elementOf(root, shown(value, '') ?? null, 0, item)}\n`;
  return textPieces(stream, (row) => elementOf(item, shown(row, '') ?? null, 1), {
    start: `${declaration}<${root} type="array">`,
    end: `</${root}>\n`,
  });
}
