// Lists and maps that are made by indentation (YAML 1.2, section 8.2).
import { trimmed } from '../members.js';
import { blockScalar } from './block-scalar.js';
import { Builder, KEY_IS_NO_SCALAR, type OpenMap, type Properties, type Token } from './builder.js';
import { END_OF_DOCUMENT, isSpace, type Cursor } from './cursor.js';
import type { Directives } from './directives.js';
import { FlowParser, opensFlow } from './flow.js';
import { emptyToken, joined, readProperties, readToken } from './tokens.js';

/**
 * What a node follows. A list or a map may begin on the line of `- `, `? ` or its `: `, but not on
 * that of a key. In a map, a list need not be indented.
 */
type After = 'dash' | 'explicit' | 'key';

/** A node that is no list or map is left as a token. */
type Node = Token | { readonly kind: 'collection'; readonly value: unknown };

export class BlockParser {
  readonly #cursor: Cursor;
  readonly #directives: Directives;
  readonly #builder: Builder;
  readonly #flow: FlowParser;

  constructor(cursor: Cursor, directives: Directives) {
    this.#cursor = cursor;
    this.#directives = directives;
    this.#builder = new Builder(cursor, directives);
    this.#flow = new FlowParser(cursor, directives, this.#builder);
  }

  /** Undefined for a document of nothing. */
  readDocument(): unknown {
    const node = this.#node(END_OF_DOCUMENT, 'key');
    const isEmpty = node.kind === 'plain' && node.text === '';
    const value = this.#valueOf(node);
    this.#continues(END_OF_DOCUMENT);
    return isEmpty ? undefined : value;
  }

  #valueOf(node: Node): unknown {
    return node.kind === 'collection' ? node.value : this.#builder.valueOf(node);
  }

  /** `parent` is the column of the list or the map that holds the node. */
  #node(parent: number, after: After): Node {
    const cursor = this.#cursor;
    // Those on lines of their own belong to a map that follows, and not to its first key.
    let above: Properties | undefined;
    for (;;) {
      const before = cursor.at;
      cursor.skipToToken();
      if (cursor.isFirstOnLine && cursor.indent <= parent) {
        const isList = after !== 'dash' && cursor.indent === parent && cursor.isAt('-');
        if (!isList) return emptyToken(before, above);
      }
      const { at } = cursor;
      const mayOpen = cursor.isFirstOnLine || after !== 'key';
      const own = readProperties(cursor, this.#directives);
      if (!own || !cursor.finishesLine()) return this.#content(parent, at, mayOpen, above, own);
      above = joined(cursor, above, own);
    }
  }

  /** `start` is before the properties that the line has, which are `own`. */
  #content(
    parent: number,
    start: number,
    mayOpen: boolean,
    above: Properties | undefined,
    own: Properties | undefined,
  ): Node {
    const cursor = this.#cursor;
    const { at, next, lineStart } = cursor;
    const column = start - lineStart;
    if (next === '|' || next === '>') {
      const properties = joined(cursor, above, own);
      return { kind: 'quoted', text: blockScalar(cursor, parent), at, properties };
    }
    if (opensFlow(cursor)) {
      const value = this.#flow.read(parent, joined(cursor, above, own));
      if (this.#isAtColon()) throw cursor.fail(KEY_IS_NO_SCALAR, at);
      return { kind: 'collection', value };
    }
    if (mayOpen && !own && cursor.isAt('-'))
      return this.#collection(above, () => this.#list(column));
    if (mayOpen && !own && cursor.isAt('?'))
      return this.#collection(above, () => this.#map(column));

    const token = readToken(cursor, parent, false, own);
    const hasEnded = cursor.isFirstOnLine && cursor.lineStart !== lineStart;
    if (hasEnded || !this.#isAtColon()) {
      return above ? { ...token, properties: joined(cursor, above, own) } : token;
    }
    if (cursor.lineStart !== lineStart) {
      throw cursor.fail(
        'This text runs on into a key below. Check the indentation, and that no ": " is missing.',
        at,
      );
    }
    if (!mayOpen) throw cursor.fail('A value that has ": " in it must be in quotes.', at);
    // It was the first key of a map.
    cursor.at = start;
    return this.#collection(above, () => this.#map(column));
  }

  #collection(
    properties: Properties | undefined,
    read: () => unknown[] | Record<string, unknown>,
  ): Node {
    const { text, at } = this.#cursor;
    for (let before = at - 1; isSpace(text.charAt(before)); before--) {
      if (text.charAt(before) === '\t')
        throw this.#cursor.fail('A tab comes before a list or a map.');
    }
    return { kind: 'collection', value: this.#builder.collection(properties, read) };
  }

  #list(column: number): unknown[] {
    const cursor = this.#cursor;
    const items: unknown[] = [];
    do {
      cursor.at++;
      items.push(this.#valueOf(this.#node(column, 'dash')));
    } while (this.#continues(column) && cursor.isAt('-'));
    return trimmed(items);
  }

  #map(column: number): Record<string, unknown> {
    const cursor = this.#cursor;
    const { at } = cursor;
    const map: OpenMap = { members: {}, merged: undefined };
    const valueAfter = (after: After): unknown => {
      cursor.at++;
      return this.#valueOf(this.#node(column, after));
    };
    const readValue = (): unknown => valueAfter('key');
    do {
      if (cursor.isAt('?')) {
        const key = this.#explicitKey(column);
        const hasValue = this.#continues(column) && cursor.isAt(':');
        this.#builder.member(map, key, () => (hasValue ? valueAfter('explicit') : null));
      } else if (cursor.isAt(':')) {
        this.#builder.member(map, emptyToken(cursor.at), () => valueAfter('explicit'));
      } else {
        this.#builder.member(map, this.#key(column), readValue);
      }
    } while (this.#continues(column));
    return this.#builder.close(map, at);
  }

  #explicitKey(column: number): Token {
    const at = this.#cursor.at++;
    const node = this.#node(column, 'explicit');
    if (node.kind === 'collection') throw this.#cursor.fail(KEY_IS_NO_SCALAR, at);
    return node;
  }

  /** Leaves the cursor at the key's colon. */
  #key(column: number): Token {
    const cursor = this.#cursor;
    const { at, lineStart } = cursor;
    if (cursor.isAt('-')) throw cursor.fail('An item of a list stands among the keys of a map.');
    const properties = readProperties(cursor, this.#directives);
    if (opensFlow(cursor)) throw cursor.fail(KEY_IS_NO_SCALAR);
    const key = readToken(cursor, column, false, properties);
    if (cursor.lineStart === lineStart && this.#isAtColon()) return key;
    throw cursor.fail('A key must have ": " after it, on the same line.', at);
  }

  #isAtColon(): boolean {
    this.#cursor.skipSpaces();
    return this.#cursor.isAt(':');
  }

  /** Moves on from a value to the next line, and says whether that begins at the column. */
  #continues(column: number): boolean {
    const cursor = this.#cursor;
    cursor.skipToToken();
    if (!cursor.isFirstOnLine) {
      throw cursor.fail('More follows the end of a value. If it is all text, put it in quotes.');
    }
    if (cursor.indent === END_OF_DOCUMENT || cursor.indent < column) return false;
    if (cursor.at - cursor.lineStart === column && cursor.indent === column) return true;
    throw cursor.fail('The line does not line up with a list or a map above it.');
  }
}
