// The text under `|` or `>` (YAML 1.2, section 8.1).
import { END_OF_DOCUMENT, isSpace, type Cursor } from './cursor.js';

const HEADER = /[|>](?:[1-9][+-]?|[+-][1-9]?)?/y;

/** Leaves the cursor at the first token of the line after the text. */
export function blockScalar(cursor: Cursor, parent: number): string {
  const { text } = cursor;
  const header = cursor.take(HEADER);
  if (!cursor.finishesLine()) {
    throw cursor.fail(`Text must begin on the line after "${header}", or be in quotes.`);
  }
  cursor.contentEnd = cursor.at;
  const stated = /\d/.exec(header);
  let indent = stated ? Math.max(parent, 0) + Number(stated[0]) : undefined;
  let widestEmptyLine = 0;
  let scalar = '';
  let previous: 'none' | 'foldable' | 'kept' = 'none';
  /** Those since the last line with text, or since the header's own. */
  let breaks = -1;

  while (cursor.next === '\n') {
    breaks++;
    cursor.enterLine(cursor.at + 1);
    const { lineStart } = cursor;
    let spaces = 0;
    while (text.charAt(lineStart + spaces) === ' ') spaces++;
    const end = cursor.lineEnd();
    if (lineStart + spaces === end) {
      widestEmptyLine = Math.max(widestEmptyLine, spaces);
      if (indent === undefined || spaces <= indent) continue;
    } else if (spaces < (indent ?? parent + 1)) {
      if (text.charAt(lineStart + spaces) === '\t') throw cursor.fail('The text is not indented.');
      break;
    } else if (cursor.indent === END_OF_DOCUMENT && cursor.at < text.length) {
      break;
    } else if (indent === undefined && spaces < widestEmptyLine) {
      throw cursor.fail('An empty line above has more spaces than the first line of the text.');
    }
    indent ??= spaces;

    const line = text.slice(lineStart + indent, end);
    const kind = header.startsWith('>') && !isSpace(line.charAt(0)) ? 'foldable' : 'kept';
    const isFolded = previous === 'foldable' && kind === 'foldable';
    scalar += (isFolded ? '\n'.repeat(breaks - 1) || ' ' : '\n'.repeat(breaks)) + line;
    previous = kind;
    breaks = 0;
    cursor.at = cursor.contentEnd = end;
  }

  if (header.includes('-')) return scalar;
  // The end of the text counts as the end of its last line.
  const least = previous !== 'none' || widestEmptyLine > 0 ? 1 : 0;
  if (header.includes('+')) return scalar + '\n'.repeat(Math.max(breaks, least));
  return previous === 'none' ? '' : `${scalar}\n`;
}
