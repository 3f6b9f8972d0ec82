// The text of plain and quoted scalars (YAML 1.2, section 7.3). `parent` is the indentation of the
// block that a scalar is in, which its further lines must exceed.
import { excerpt } from '@conneg/core/features/bodies';
import { isBlank, isFlowIndicator, isSpace, type Cursor } from './cursor.js';

/** One line break is a space. Of several, the first is dropped. */
const folded = (breaks: number): string => (breaks === 1 ? ' ' : '\n'.repeat(breaks - 1));

/** Passes what the line has of a plain scalar, but not the spaces after it. */
function plainLine(cursor: Cursor, isInFlow: boolean): string {
  const { text, at: start } = cursor;
  let end = start;
  for (let at = start; at < text.length; at++) {
    const character = text.charAt(at);
    if (isSpace(character)) continue;
    if (character === '\n' || (isInFlow && isFlowIndicator(character))) break;
    if (character === '#' && (at === start || at > end)) break;
    if (character === ':') {
      const after = text.charAt(at + 1);
      if (isBlank(after) || (isInFlow && isFlowIndicator(after))) break;
    }
    end = at + 1;
  }
  cursor.at = end;
  return text.slice(start, end);
}

/** Empty if there is none. It may leave the cursor at the first token of a later line. */
export function plainScalar(cursor: Cursor, parent: number, isInFlow: boolean): string {
  let scalar = plainLine(cursor, isInFlow);
  while (scalar !== '') {
    cursor.skipSpaces();
    const breaks = cursor.skipBreaks();
    const line = breaks > 0 && cursor.indent > parent ? plainLine(cursor, isInFlow) : '';
    if (line === '') break;
    scalar += folded(breaks) + line;
  }
  return scalar;
}

const ESCAPES: Readonly<Record<string, string>> = {
  '0': '\0',
  a: '\x07',
  b: '\b',
  t: '\t',
  '\t': '\t',
  n: '\n',
  v: '\v',
  f: '\f',
  r: '\r',
  e: '\x1b',
  ' ': ' ',
  '"': '"',
  '/': '/',
  '\\': '\\',
  N: '\x85',
  _: '\xa0',
  L: '\u2028',
  P: '\u2029',
};

const CODE_POINT = /x[\dA-Fa-f]{2}|u[\dA-Fa-f]{4}|U00(?:0[\dA-Fa-f]|10)[\dA-Fa-f]{4}/y;

/** The cursor is after the backslash. */
function escaped(cursor: Cursor): string {
  const simple = ESCAPES[cursor.next];
  if (simple !== undefined) {
    cursor.at++;
    return simple;
  }
  const code = cursor.take(CODE_POINT);
  if (code !== '') return String.fromCodePoint(parseInt(code.slice(1), 16));
  throw cursor.fail(
    `A backslash before ${excerpt(cursor.next)} is no escape. Double it, or use single quotes.`,
  );
}

export function quotedScalar(cursor: Cursor, parent: number): string {
  const { text, at: opening, next: quote } = cursor;
  const unclosed = (): Error =>
    cursor.fail(`The closing ${quote} is missing, or a line before it is not indented.`, opening);
  const skipBreaks = (): number => {
    const breaks = cursor.skipBreaks();
    if (cursor.indent <= parent) throw unclosed();
    return breaks;
  };

  let scalar = '';
  let start = ++cursor.at;
  for (;;) {
    const { at, next } = cursor;
    if (next === '') throw unclosed();
    if (next === quote) {
      cursor.at++;
      if (quote === '"' || cursor.next !== quote) return scalar + text.slice(start, at);
      scalar += text.slice(start, cursor.at++);
    } else if (next === '\n') {
      let end = at;
      while (end > start && isSpace(text.charAt(end - 1))) end--;
      scalar += text.slice(start, end) + folded(skipBreaks());
    } else if (next === '\\' && quote === '"') {
      cursor.at++;
      scalar += text.slice(start, at);
      scalar += cursor.next === '\n' ? '\n'.repeat(skipBreaks() - 1) : escaped(cursor);
    } else {
      cursor.at++;
      continue;
    }
    start = cursor.at;
  }
}
