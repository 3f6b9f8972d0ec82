// Lists and maps in brackets (YAML 1.2, section 7.4).
import { trimmed } from '../members.js';
import {
  KEY_IS_NO_SCALAR,
  type Builder,
  type OpenMap,
  type Properties,
  type Token,
} from './builder.js';
import { END_OF_DOCUMENT, type Cursor } from './cursor.js';
import type { Directives } from './directives.js';
import { emptyToken, joined, readProperties, readToken } from './tokens.js';

export const opensFlow = ({ next }: Cursor): boolean => next === '[' || next === '{';

export class FlowParser {
  readonly #cursor: Cursor;
  readonly #directives: Directives;
  readonly #builder: Builder;
  /** The indentation of the block that the brackets are in. */
  #parent = 0;
  /** The offset of the innermost bracket that is open. */
  #opening = 0;

  constructor(cursor: Cursor, directives: Directives, builder: Builder) {
    this.#cursor = cursor;
    this.#directives = directives;
    this.#builder = builder;
  }

  read(parent: number, properties: Properties | undefined): unknown {
    this.#parent = parent;
    return this.#collection(properties);
  }

  #collection(properties: Properties | undefined): unknown {
    const outer = this.#opening;
    this.#opening = this.#cursor.at;
    const value = this.#builder.collection(
      properties,
      this.#cursor.next === '[' ? this.#list : this.#map,
    );
    this.#opening = outer;
    return value;
  }

  readonly #list = (): unknown[] => {
    const items: unknown[] = [];
    this.#cursor.at++;
    while (!this.#closes(']')) {
      items.push(this.#item());
      this.#skipComma(']');
    }
    return trimmed(items);
  };

  readonly #map = (): Record<string, unknown> => {
    const map: OpenMap = { members: {}, merged: undefined };
    const at = this.#cursor.at++;
    while (!this.#closes('}')) {
      this.#skipQuestionMark();
      this.#member(map, this.#key(this.#properties()));
      this.#skipComma('}');
    }
    return this.#builder.close(map, at);
  };

  /** A value, or `key: value`, which is a map of one member. */
  #item(): unknown {
    const cursor = this.#cursor;
    const isExplicit = this.#skipQuestionMark();
    const { at, lineStart } = cursor;
    const properties = this.#properties();
    if (!isExplicit && opensFlow(cursor)) {
      const value = this.#collection(properties);
      this.#skip();
      if (cursor.next === ':') throw cursor.fail(KEY_IS_NO_SCALAR, at);
      return value;
    }
    const token = this.#key(properties);
    if (!isExplicit && !this.#isAtColon(token)) return this.#builder.valueOf(token);
    if (!isExplicit && cursor.lineStart !== lineStart) {
      throw cursor.fail('A key and its ":" must be on one line.', at);
    }
    return this.#builder.collection(undefined, () => {
      const map: OpenMap = { members: {}, merged: undefined };
      this.#member(map, token);
      return this.#builder.close(map, at);
    });
  }

  #key(properties: Properties | undefined): Token {
    if (opensFlow(this.#cursor)) throw this.#cursor.fail(KEY_IS_NO_SCALAR);
    const token = this.#token(properties);
    this.#skip();
    return token;
  }

  #member(map: OpenMap, key: Token): void {
    this.#builder.member(map, key, this.#isAtColon(key) ? this.#valueAfterColon : () => null);
  }

  readonly #valueAfterColon = (): unknown => {
    this.#cursor.at++;
    this.#skip();
    const properties = this.#properties();
    if (opensFlow(this.#cursor)) return this.#collection(properties);
    return this.#builder.valueOf(this.#token(properties));
  };

  #token(properties: Properties | undefined): Token {
    const { next, at } = this.#cursor;
    if (next === ',' || next === ']' || next === '}') return emptyToken(at, properties);
    return readToken(this.#cursor, this.#parent, true, properties);
  }

  #properties(): Properties | undefined {
    let all: Properties | undefined;
    for (;;) {
      const some = readProperties(this.#cursor, this.#directives);
      if (!some) return all;
      all = joined(this.#cursor, all, some);
      this.#skip();
    }
  }

  /** After a key in quotes, as in JSON, no space need follow. */
  #isAtColon(key: Token): boolean {
    return key.kind === 'quoted' ? this.#cursor.next === ':' : this.#cursor.isAt(':', true);
  }

  #skipQuestionMark(): boolean {
    if (!this.#cursor.isAt('?', true)) return false;
    this.#cursor.at++;
    this.#skip();
    return true;
  }

  /** Passes the bracket, if it is next. If not, an entry must be. */
  #closes(bracket: string): boolean {
    const cursor = this.#cursor;
    this.#skip();
    if (cursor.next === ',') throw cursor.fail('There is no value before this comma.');
    if (cursor.next !== bracket) return false;
    cursor.at++;
    return true;
  }

  #skipComma(bracket: string): void {
    const cursor = this.#cursor;
    this.#skip();
    if (cursor.next === ',') cursor.at++;
    else if (cursor.next !== bracket) throw cursor.fail(`A "," or a "${bracket}" is missing.`);
  }

  #skip(): void {
    const cursor = this.#cursor;
    cursor.skipToToken();
    if (!cursor.isFirstOnLine || cursor.indent > this.#parent) return;
    // YAML forbids a closing bracket right under its key, but people write it there, as in JSON.
    if (cursor.indent === this.#parent && (cursor.next === ']' || cursor.next === '}')) return;
    if (cursor.indent === END_OF_DOCUMENT) {
      throw cursor.fail(
        `This "${cursor.text.charAt(this.#opening)}" is not closed.`,
        this.#opening,
      );
    }
    throw cursor.fail('A bracket above is not closed, or this line must be indented more.');
  }
}
