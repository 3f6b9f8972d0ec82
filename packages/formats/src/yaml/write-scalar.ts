// Scalars, spelled so that readers of YAML 1.1 and 1.2 all get the same value.
import { isBytes, textOf, type Leaf } from '../values.js';

/** What YAML forbids, or what YAML 1.1 takes for a line break. JSON leaves them bare. */
const BARE_IN_JSON = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;

/** Also a tab, which readers of YAML 1.1 refuse in bare text. */
// eslint-disable-next-line no-control-regex -- They are what it looks for.
const NEEDS_ESCAPE = /[\0-\t\v-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff\p{Surrogate}]/u;

const HAS_SYNTAX = /^[ ,[\]{}#&*!|>'"%@`]|^[?-](?: |$)|: | #|[ :]$/;
const BEGINS_AS_MARKER = /^(?:---|\.\.\.)/;

// What some reader takes for another type. These are wider than what `schema.ts` reads as one.
const WORD =
  /^(?:|~|=|<<|[YyNn]|[Nn]ull|NULL|[Tt]rue|TRUE|[Ff]alse|FALSE|[Yy]es|YES|[Nn]o|NO|[Oo]n|ON|[Oo]ff|OFF)$/;
const DECIMAL = /^[-+]?(?:\d[\d_]*(?::[0-5]?\d)*)?(?:\.[\d_]*)?(?:[Ee][-+]?\d+)?$/;
const OTHER_NUMBER = /^[-+]?(?:0b[01_]+|0o[0-7_]+|0x[\dA-Fa-f_]+|\.(?:inf|Inf|INF|nan|NaN|NAN))$/;
const TIMESTAMP =
  /^\d{4}-\d\d?-\d\d?(?:(?:[Tt]| +)\d\d?:\d\d?:\d\d?(?:\.\d*)?(?: *(?:Z|[-+]\d\d?(?::?\d\d)?))?)?$/;

const isAnotherType = (text: string): boolean =>
  WORD.test(text) ||
  (/^[-+.\dEe]/.test(text) &&
    ((DECIMAL.test(text) && text !== '+') || OTHER_NUMBER.test(text) || TIMESTAMP.test(text)));

const doubleQuoted = (text: string): string =>
  JSON.stringify(text).replace(
    BARE_IN_JSON,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

/** On one line. `isAtMargin` if it begins the line, where it might look like `---`. */
export function inlineString(text: string, isAtMargin: boolean): string {
  if (NEEDS_ESCAPE.test(text) || text.includes('\n')) return doubleQuoted(text);
  const isPlain =
    !HAS_SYNTAX.test(text) && !isAnotherType(text) && !(isAtMargin && BEGINS_AS_MARKER.test(text));
  if (isPlain) return text;
  return text.includes('"') && !text.includes("'") ? `'${text}'` : doubleQuoted(text);
}

/** Not all readers bring back from a block an empty line, or one that begins with a space. */
const suitsBlock = (text: string): boolean =>
  text.includes('\n') && !/^\s/m.test(text) && !NEEDS_ESCAPE.test(text);

function blockString(text: string, indent: string): string {
  const hasLastBreak = text.endsWith('\n');
  const lines = (hasLastBreak ? text.slice(0, -1) : text).split('\n');
  return `${hasLastBreak ? '|' : '|-'}\n${indent}${lines.join(`\n${indent}`)}`;
}

/** As it may stand within brackets. */
export function flowScalar(leaf: Leaf): string {
  // YAML 1.1 takes 1e+21 for a string, and 1.0e+21 for a number.
  if (typeof leaf === 'number') {
    const text = String(leaf);
    return text.includes('e') && !text.includes('.') ? text.replace('e', '.0e') : text;
  }
  if (typeof leaf === 'string') return doubleQuoted(leaf);
  if (typeof leaf !== 'object' || leaf === null) return String(leaf);
  return `${isBytes(leaf) ? '!!binary ' : ''}"${textOf(leaf)}"`;
}

/** `indent` is for further lines. It is empty at the top, where PyYAML refuses a block. */
export function scalar(leaf: Leaf, indent: string): string {
  if (typeof leaf !== 'string') return flowScalar(leaf);
  if (indent !== '' && suitsBlock(leaf)) return blockString(leaf, indent);
  return inlineString(leaf, indent === '');
}
