import { faultOnLine, lineAt, MAX_DEPTH, TOO_DEEP } from '@conneg/core/internal';
import type * as Yaml from 'yaml';
import { valueOfDocument, type Fail } from './value.js';

/** Beside the open lists and maps, the parser holds the document and a scalar. */
const MAX_STACK = MAX_DEPTH + 2;

/** The library's tokens. It recurses over them, so their depth is checked as they are made. */
function* tokensOf(library: typeof Yaml, text: string, fail: Fail): Generator<Yaml.CST.Token> {
  const parser = new library.Parser();
  for (const lexeme of new library.Lexer().lex(text)) {
    for (const token of parser.next(lexeme)) {
      if (token.type === 'error') throw fail(token.offset, token.message);
      yield token;
    }
    if (parser.stack.length > MAX_STACK) throw fail(parser.offset - 1, TOO_DEEP);
  }
  yield* parser.end();
}

export function readYaml(library: typeof Yaml, body: string): unknown {
  // The library does not know a lone CR, which YAML counts as a line break.
  const text = body.replace(/\r\n?/g, '\n');
  const fail: Fail = (offset, reason) => faultOnLine(lineAt(text, offset), reason);
  const composer = new library.Composer({
    intAsBigInt: true,
    // The library's check takes quadratic time.
    uniqueKeys: false,
  });
  let first: Yaml.Document.Parsed | undefined;
  for (const document of composer.compose(tokensOf(library, text, fail))) {
    const [fault] = [
      ...document.errors,
      ...document.warnings.filter(({ code }) => code === 'TAG_RESOLVE_FAILED'),
    ];
    if (fault) throw fail(fault.pos[0], fault.message);
    const { contents, range } = document;
    // A stray `---` makes a document of nothing.
    if (library.isScalar(contents) && contents.range[0] === contents.range[1]) continue;
    if (first) throw fail(range[0], 'A second document begins. Send one, such as a list.');
    first = document;
  }
  return first ? valueOfDocument(library, first, text.length, fail) : null;
}
