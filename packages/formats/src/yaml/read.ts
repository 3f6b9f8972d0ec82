// Written by hand. The package `yaml` takes 80 times as long as `JSON.parse`, and 500 MB for a
// megabyte. `js-yaml` refuses a closing bracket under its key, and takes 200 MB.
import { BlockParser } from './block.js';
import { Cursor, END_OF_DOCUMENT } from './cursor.js';
import { Directives } from './directives.js';

const BYTE_ORDER_MARK = '\uFEFF';

/** Passes what comes before a document, but not its `---`. Says whether there is a document. */
function findDocument(cursor: Cursor, directives: Directives): boolean {
  let hasDirective = false;
  cursor.skipToToken();
  while (cursor.at === cursor.lineStart) {
    if (cursor.next === BYTE_ORDER_MARK) {
      cursor.enterLine(cursor.at + 1);
    } else if (cursor.next === '%') {
      directives.read(cursor);
      hasDirective = true;
    } else if (cursor.indent === END_OF_DOCUMENT && cursor.next === '.' && !hasDirective) {
      cursor.at += '...'.length;
      if (!cursor.finishesLine()) throw cursor.fail('Only a comment may follow "...".');
    } else {
      break;
    }
    cursor.skipToToken();
  }
  if (hasDirective && !isAtStartMarker(cursor)) {
    throw cursor.fail('A line "---" must follow the lines that begin with "%".');
  }
  return cursor.next !== '';
}

const isAtStartMarker = ({ indent, next }: Cursor): boolean =>
  indent === END_OF_DOCUMENT && next === '-';

function valueOf(cursor: Cursor): unknown {
  const directives = new Directives();
  const parser = new BlockParser(cursor, directives);
  let first: unknown;
  while (findDocument(cursor, directives)) {
    const { at } = cursor;
    if (isAtStartMarker(cursor)) cursor.at += '---'.length;
    const value = parser.readDocument();
    // A stray `---` makes a document of nothing.
    if (value === undefined) continue;
    if (first !== undefined)
      throw cursor.fail('A second document begins. Send one, such as a list.', at);
    first = value;
  }
  return first ?? null;
}

export function readYaml(body: string): unknown {
  if (body === '') return undefined;
  return valueOf(new Cursor(body.replace(/\r\n?/g, '\n')));
}
