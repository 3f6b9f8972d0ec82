import { faultOnLine, lineAt, MAX_DEPTH, TOO_DEEP } from '@conneg/core/features/bodies';
import type * as Yaml from 'yaml';
import { valueOfDocument, type Fail } from './value.js';

/** Beside the open lists and maps, the parser holds the document and a scalar. */
const MAX_STACK = MAX_DEPTH + 2;

/** Read as the list of maps that it is written as. */
const ORDERED_MAP: Yaml.CollectionTag = {
  tag: 'tag:yaml.org,2002:omap',
  collection: 'seq',
  default: false,
  resolve: (list) => list,
};

/** The library takes quadratic time to check keys, to read `!!omap`, and for numbers in base 60. */
const OPTIONS: Yaml.ParseOptions & Yaml.SchemaOptions = {
  intAsBigInt: true,
  uniqueKeys: false,
  customTags: (tags) => [
    ORDERED_MAP,
    ...tags.filter((tag) => typeof tag === 'string' || tag.format !== 'TIME'),
  ],
};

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

type OnError = (place: unknown, code: Yaml.ErrorCode, message: string, isWarning?: boolean) => void;

/** The library makes an Error for each fault, and a megabyte can have a million. One is enough. */
function keepOnlyFirstFault(composer: Yaml.Composer): void {
  const target = composer as unknown as { onError: OnError };
  const report = target.onError;
  let hasFault = false;
  target.onError = (place, code, message, isWarning) => {
    if (hasFault || (isWarning && code !== 'TAG_RESOLVE_FAILED')) return;
    hasFault = true;
    report(place, code, message);
  };
}

/** What a person cannot see on the line, and the library's message does not name. */
function hintAt(text: string, offset: number): string {
  const [line = ''] = text.slice(text.lastIndexOf('\n', offset - 1) + 1).split('\n', 1);
  if (/^ *\t/.test(line)) return 'Indent with spaces, not tabs. ';
  return /^ *\u00a0|[:-]\u00a0/.test(line) ? 'Replace the no-break space with a plain one. ' : '';
}

export function readYaml(library: typeof Yaml, body: string): unknown {
  if (body === '') return undefined;
  // The library does not know a lone CR, which YAML counts as a line break.
  const text = body.replace(/\r\n?/g, '\n');
  const fail: Fail = (offset, reason) =>
    faultOnLine(lineAt(text, offset), hintAt(text, offset) + reason);
  const composer = new library.Composer(OPTIONS);
  keepOnlyFirstFault(composer);
  let first: Yaml.Document.Parsed | undefined;
  for (const document of composer.compose(tokensOf(library, text, fail), true, text.length)) {
    const { contents, errors, range } = document;
    if (errors[0]) throw fail(errors[0].pos[0], errors[0].message);
    // A stray `---` makes a document of nothing.
    if (!contents || contents.range[0] === contents.range[1]) continue;
    if (first) throw fail(range[0], 'A second document begins. Send one, such as a list.');
    first = document;
  }
  return first ? valueOfDocument(library, first, text.length, fail) : null;
}
