// RFC 9457, appendix B: no attributes, and an `i` element for each member of a list.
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
import { escapeName, escapeText } from './escapes.js';

function contentOf(value: Leaf | Branch, depth: number): string {
  if (!isBranch(value)) return escapeText(textOf(value));
  let children = '';
  for (const key of keysOf(value, depth)) {
    const member = memberOf(value, key);
    if (member === undefined) continue;
    const name = isList(value) ? 'i' : escapeName(key);
    children += `<${name}>${contentOf(member, depth + 1)}</${name}>`;
  }
  return children;
}

export const writeProblem = (problem: unknown, charset: string): string =>
  `<?xml version="1.0" encoding="${charset}"?>\n` +
  `<problem xmlns="urn:ietf:rfc:7807">${contentOf(shown(problem, '') ?? null, 0)}</problem>\n`;
