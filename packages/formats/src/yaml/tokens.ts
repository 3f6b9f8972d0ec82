// Properties, scalars and aliases, which blocks and brackets both hold.
import { excerpt } from '@conneg/core/features/bodies';
import type { Properties, Token } from './builder.js';
import { isBlank, type Cursor } from './cursor.js';
import type { Directives } from './directives.js';
import { plainScalar, quotedScalar } from './flow-scalars.js';

const NAME = /[^ \t\n,[\]{}]*/y;

/** A plain scalar cannot begin with one of these. */
const RESERVED = ',]}%@`|>#';

/** Passes `&name` or `*name`, and gives the name. */
function readName(cursor: Cursor): string {
  const sign = cursor.next;
  cursor.at++;
  const name = cursor.take(NAME);
  if (name === '')
    throw cursor.fail(`A name must follow "${sign}". If it is text, put it in quotes.`);
  return name;
}

/** The properties of one node, which were written on two lines. */
export function joined(
  cursor: Cursor,
  first: Properties | undefined,
  second: Properties | undefined,
): Properties | undefined {
  if (!first || !second) return first ?? second;
  if ((first.anchor && second.anchor) || (first.tag && second.tag)) {
    throw cursor.fail('A value can have only one anchor and one tag.', second.at);
  }
  return { at: first.at, anchor: first.anchor ?? second.anchor, tag: first.tag ?? second.tag };
}

/** Passes the anchor and the tag that are next on the line, if any. */
export function readProperties(cursor: Cursor, directives: Directives): Properties | undefined {
  let properties: Properties | undefined;
  while (cursor.next === '&' || cursor.next === '!') {
    const { at, next } = cursor;
    const anchor = next === '&' ? readName(cursor) : undefined;
    const tag = next === '!' ? directives.readTag(cursor) : undefined;
    if (!isBlank(cursor.next) && !',]}'.includes(cursor.next)) {
      throw cursor.fail('A space must follow an anchor or a tag.');
    }
    properties = joined(cursor, properties, { at, anchor, tag });
    cursor.skipSpaces();
  }
  return properties;
}

export const emptyToken = (at: number, properties?: Properties): Token => ({
  kind: 'plain',
  text: '',
  at,
  properties,
});

/** Passes an alias or a scalar that is not under `|` or `>`. Before a `:`, the scalar may be empty. */
export function readToken(
  cursor: Cursor,
  parent: number,
  isInFlow: boolean,
  properties: Properties | undefined,
): Token {
  const { at, next } = cursor;
  if (next === '"' || next === "'") {
    return { kind: 'quoted', text: quotedScalar(cursor, parent), at, properties };
  }
  if (next === '*') return { kind: 'alias', text: readName(cursor), at, properties };
  if (RESERVED.includes(next) || cursor.isAt('-', isInFlow) || cursor.isAt('?', isInFlow)) {
    throw cursor.fail(
      `A value cannot begin with ${excerpt(next)} here. If it is text, put it in quotes.`,
    );
  }
  return { kind: 'plain', text: plainScalar(cursor, parent, isInFlow), at, properties };
}
