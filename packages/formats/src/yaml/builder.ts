// Makes values of what the parser finds, as it finds it. No tree of nodes stands between the two,
// since that would take several times the memory of the values.
import { excerpt, faultOfKey, MAX_DEPTH, TOO_DEEP } from '@conneg/core/features/bodies';
import { setMember } from '../members.js';
import { isBytes, isDate, isList } from '../values.js';
import type { Cursor } from './cursor.js';
import { UNSPECIFIC, type Directives } from './directives.js';
import { SCALAR_TAGS, valueOfPlain } from './schema.js';

/** What may stand before a node. */
export interface Properties {
  readonly at: number;
  anchor: string | undefined;
  tag: string | undefined;
}

/** A scalar or an alias. Only what follows it tells whether it is a key or a value. */
export interface Token {
  readonly kind: 'plain' | 'quoted' | 'alias';
  readonly text: string;
  readonly at: number;
  readonly properties: Properties | undefined;
}

type Members = Record<string, unknown>;

/** A map that is being read. */
export interface OpenMap {
  readonly members: Members;
  /** The maps that `<<` names. Their members count only where the map has none of its own. */
  merged: Members[] | undefined;
}

interface Anchored {
  value: unknown;
  /** Set for a scalar, which may serve as a key. */
  readonly token?: Token;
  /** How much text it stands for once its own aliases are written out. Unset while it is open. */
  size: number | undefined;
}

/** Aliases may repeat as much text as the body has, or this many characters in a short one. */
const MIN_ALLOWANCE = 64 * 1024;

/** How much of that allowance a merged member stands for: as much as `a: 1` has. */
const LEAST_PER_MEMBER = 4;

/** And a map that an alias copies: as much as `{ a: 1 }` has. */
const LEAST_PER_MAP = 8;

export const KEY_IS_NO_SCALAR = 'A key must be a scalar, not a list or a map.';

const isMap = (value: unknown): value is Members =>
  typeof value === 'object' &&
  value !== null &&
  !isList(value) &&
  !isDate(value) &&
  !isBytes(value);

export class Builder {
  readonly #cursor: Cursor;
  readonly #directives: Directives;
  readonly #allowance: number;
  readonly #anchors = new Map<string, Anchored>();
  #repeated = 0;
  #mergedMembers = 0;
  #copiedMaps = 0;
  #depth = 0;

  constructor(cursor: Cursor, directives: Directives) {
    this.#cursor = cursor;
    this.#directives = directives;
    this.#allowance = Math.max(MIN_ALLOWANCE, cursor.text.length);
  }

  valueOf(token: Token): unknown {
    if (token.kind === 'alias') return this.#copy(this.#follow(token).value, this.#depth, token.at);
    const { properties, text } = token;
    const value = this.#scalarOf(token);
    if (properties?.anchor)
      this.#anchors.set(properties.anchor, { value, token, size: text.length });
    return value;
  }

  /** A list or a map, whose content `read` passes. */
  collection(properties: Properties | undefined, read: () => unknown[] | Members): unknown {
    const cursor = this.#cursor;
    if (++this.#depth > MAX_DEPTH) throw cursor.fail(TOO_DEEP);
    const value = properties ? this.#withProperties(properties, read) : read();
    this.#depth--;
    return value;
  }

  /** Adds a member, whose value `read` passes. */
  member(map: OpenMap, keyToken: Token, read: () => unknown): void {
    const { at, kind, text } = keyToken;
    const key = this.#keyOf(keyToken);
    if (kind === 'plain' && text === '<<') {
      this.#noteMerge(map, read(), at);
      return;
    }
    if (Object.hasOwn(map.members, key)) {
      throw this.#cursor.fail(`The key ${excerpt(key)} is there twice.`, at);
    }
    const value = read();
    const hasPrototype = key === 'constructor' && isMap(value) && Object.hasOwn(value, 'prototype');
    const fault = hasPrototype ? faultOfKey('prototype', key) : faultOfKey(key, undefined);
    if (fault) throw this.#cursor.fail(fault, at);
    setMember(map.members, key, value);
  }

  /** `at` is where the map begins. */
  close({ members, merged }: OpenMap, at: number): Members {
    if (!merged) return members;
    // A map that only repeats another need not be built.
    const [only] = merged;
    if (only && merged.length === 1 && Object.keys(members).length === 0) return only;
    for (const source of merged) {
      const keys = Object.keys(source);
      // In merges within merges, a member is copied once for each level.
      this.#mergedMembers += keys.length;
      if (this.#mergedMembers * LEAST_PER_MEMBER > this.#allowance) {
        throw this.#cursor.fail('"<<" merges too much. Write the values out.', at);
      }
      for (const key of keys)
        if (!Object.hasOwn(members, key)) setMember(members, key, source[key]);
    }
    return members;
  }

  #noteMerge(map: OpenMap, value: unknown, at: number): void {
    for (const source of isList(value) ? value : [value]) {
      if (!isMap(source)) throw this.#cursor.fail('"<<" must merge a map, or a list of maps.', at);
      (map.merged ??= []).push(source);
    }
  }

  /** As it was written, so that `1.10` does not become `1.1`. */
  #keyOf(token: Token): string {
    if (token.kind !== 'alias') {
      if (token.properties) this.valueOf(token);
      return token.text;
    }
    const scalar = this.#follow(token).token;
    if (!scalar) throw this.#cursor.fail(KEY_IS_NO_SCALAR, token.at);
    return scalar.text;
  }

  #scalarOf({ kind, text, properties }: Token): unknown {
    const { schema } = this.#directives;
    if (!properties?.tag) return kind === 'plain' ? valueOfPlain(text, schema) : text;
    const { tag, at } = properties;
    const value = tag === UNSPECIFIC ? text : SCALAR_TAGS[tag]?.(text, schema);
    if (value === undefined) throw this.#cursor.fail(`${excerpt(text)} is no !!${tag}.`, at);
    return value;
  }

  #withProperties(properties: Properties, read: () => unknown[] | Members): unknown {
    const { anchor, tag = UNSPECIFIC, at } = properties;
    const anchored: Anchored = { value: null, size: undefined };
    if (anchor) this.#anchors.set(anchor, anchored);
    const start = this.#cursor.at + this.#repeated;
    const value = read();
    if (!suits(tag, value)) {
      throw this.#cursor.fail(`This ${isList(value) ? 'list' : 'map'} is no !!${tag}.`, at);
    }
    anchored.value = value;
    const { isFirstOnLine, contentEnd, at: end } = this.#cursor;
    anchored.size = (isFirstOnLine ? contentEnd : end) + this.#repeated - start;
    return value;
  }

  /** Counts what an alias repeats, before any of it is built. */
  #follow({ text, at, properties }: Token): Anchored {
    const anchored = this.#anchors.get(text);
    const fail = (reason: string): Error =>
      this.#cursor.fail(`The alias ${excerpt(`*${text}`)} ${reason}`, at);
    if (properties) throw fail('cannot have an anchor or a tag.');
    if (!anchored) throw fail('has no anchor before it.');
    if (anchored.size === undefined) throw fail('is inside the value that it stands for.');
    this.#repeated += anchored.size;
    if (this.#repeated > this.#allowance) throw fail('repeats too much. Write the values out.');
    return anchored;
  }

  /** An alias gives a copy, so that a change to one place does not show in another. */
  #copy(value: unknown, depth: number, at: number): unknown {
    if (!isList(value) && !isMap(value)) return value;
    if (depth >= MAX_DEPTH) throw this.#cursor.fail(TOO_DEEP, at);
    if (isList(value)) return value.map((item) => this.#copy(item, depth + 1, at));
    if (++this.#copiedMaps * LEAST_PER_MAP > this.#allowance) {
      throw this.#cursor.fail('An alias repeats too much. Write the values out.', at);
    }
    const copy: Members = {};
    for (const key of Object.keys(value))
      setMember(copy, key, this.#copy(value[key], depth + 1, at));
    return copy;
  }
}

/** An `!!omap` and `!!pairs` are read as the lists that they are written as, and a `!!set` as a map. */
function suits(tag: string, value: unknown[] | Members): boolean {
  if (tag === UNSPECIFIC || tag === 'omap' || tag === 'pairs') return true;
  if (isList(value)) return tag === 'seq' || tag === 'set';
  return tag === 'map' || (tag === 'set' && Object.values(value).every((each) => each === null));
}
