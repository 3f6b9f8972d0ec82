import { textPieces } from '@conneg/core/internal';
import { LongText } from '../long-text.js';
import {
  forEachMember,
  isBranch,
  isList,
  shown,
  streamOf,
  type Branch,
  type Leaf,
} from '../values.js';
import { flowScalar, inlineString, scalar } from './write-scalar.js';

const INDENT = '  ';

/** Deeper values go in brackets, or the indentation could be over a hundred times the data. */
const MAX_BLOCK_DEPTH = 20;

/** A longer key needs `? ` before it. */
const MAX_IMPLICIT_KEY = 1024;

const MAX_REMEMBERED_KEYS = 256;

class Writer {
  readonly #text = new LongText();
  /** Rows repeat their keys. */
  readonly #keys = new Map<string, string>();

  document(value: unknown): string {
    this.#node(shown(value, '') ?? null, 0, '', '', '');
    return this.#text.take();
  }

  /** One item of a list that is the document. */
  item(row: unknown): string {
    this.#node(shown(row, '') ?? null, 1, INDENT, '- ', '- ');
    return this.#text.take();
  }

  /**
   * Writes whole lines. `lead` comes before a value that stays on the line, and `blockLead` before
   * the first member of a list or a map. `indent` comes before the other members.
   */
  #node(
    value: Leaf | Branch,
    depth: number,
    indent: string,
    lead: string,
    blockLead: string,
  ): void {
    const text = this.#text;
    if (!isBranch(value)) {
      text.add(`${lead}${scalar(value, indent)}\n`);
      return;
    }
    if (depth >= MAX_BLOCK_DEPTH) {
      text.add(lead);
      this.#flow(value, depth);
      text.add('\n');
      return;
    }
    const inner = indent + INDENT;
    const count = forEachMember(value, depth, (member, key, index) => {
      const start = index === 0 ? blockLead : indent;
      if (key === undefined) {
        const dash = `${start}- `;
        this.#node(member, depth + 1, inner, dash, dash);
        return;
      }
      const name = this.#key(key, depth);
      if (name.length > MAX_IMPLICIT_KEY) {
        const explicit = `${start}? ${name}\n${indent}: `;
        this.#node(member, depth + 1, inner, explicit, explicit);
      } else {
        this.#node(member, depth + 1, inner, `${start}${name}: `, `${start}${name}:\n${inner}`);
      }
    });
    if (count === 0) text.add(`${lead}${isList(value) ? '[]' : '{}'}\n`);
  }

  #key(key: string, depth: number): string {
    if (depth === 0) return inlineString(key, true);
    let name = this.#keys.get(key);
    if (name === undefined) {
      name = inlineString(key, false);
      if (this.#keys.size < MAX_REMEMBERED_KEYS) this.#keys.set(key, name);
    }
    return name;
  }

  #flow(value: Leaf | Branch, depth: number): void {
    const text = this.#text;
    if (!isBranch(value)) {
      text.add(flowScalar(value));
      return;
    }
    text.add(isList(value) ? '[' : '{');
    forEachMember(value, depth, (member, key, index) => {
      if (index > 0) text.add(', ');
      if (key !== undefined) {
        const name = flowScalar(key);
        text.add(name.length > MAX_IMPLICIT_KEY ? `? ${name}: ` : `${name}: `);
      }
      this.#flow(member, depth + 1);
    });
    text.add(isList(value) ? ']' : '}');
  }
}

export function writeYaml(value: unknown): string | AsyncIterable<string> {
  const stream = streamOf(value);
  const writer = new Writer();
  if (!stream) return writer.document(value);
  return textPieces(stream, (row) => writer.item(row), { empty: '[]\n' });
}
