// From the text of a well-formed document without a DTD to its elements, in one pass.
import { faultOnLine, lineAt, MAX_DEPTH, TOO_DEEP } from '@conneg/core/features/bodies';
import { NAME } from './names.js';

export type Attribute = readonly [name: string, value: string];

const NONE: readonly Attribute[] = [];

export interface Element {
  readonly name: string;
  /** The offset of its start tag. */
  readonly start: number;
  readonly parent: Element | undefined;
  /** Without the declarations of namespaces. */
  attributes: readonly Attribute[];
  /** By the name of the declaration, such as `xmlns:xsi`. */
  namespaces: Map<string, string> | undefined;
  children: Element[] | undefined;
  /** All that stands between its children, joined. */
  text: string;
}

const A_NAME = /* @__PURE__ */ new RegExp(NAME, 'y');

/** A decoder gives no halves of surrogate pairs. */
// eslint-disable-next-line no-control-regex -- They are what XML forbids.
const FORBIDDEN = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/;

const DECLARATION =
  /<\?xml\s+version\s*=\s*(["'])1\.\d+\1(?:\s+(?:encoding\s*=\s*(["'])(?:[A-Za-z][\w.-]*)?\2\s*)?(?:standalone\s*=\s*(["'])(?:yes|no)?\3\s*)?)?\?>/y;

const REFERENCE = /&(?:#x([\dA-Fa-f]+)|#(\d+)|([^\s&;<#]*));/y;

const ENTITIES = /* @__PURE__ */ new Map([
  ['amp', '&'],
  ['lt', '<'],
  ['gt', '>'],
  ['quot', '"'],
  ['apos', "'"],
]);

const isAllowed = (code: number): boolean =>
  code < 0x20
    ? code === 0x9 || code === 0xa || code === 0xd
    : code < 0xd800 || (code >= 0xe000 && code <= 0xfffd) || (code > 0xffff && code <= 0x10ffff);

class Scanner {
  private at = 0;

  constructor(private readonly text: string) {}

  document(): Element {
    const { text } = this;
    const forbidden = text.search(FORBIDDEN);
    if (forbidden !== -1) throw this.fault('The text has a character that XML forbids.', forbidden);
    if (/^<\?xml[\s?]/.test(text) && !this.takePattern(DECLARATION)) {
      throw this.fault('The declaration must be like <?xml version="1.0" encoding="utf-8"?>');
    }
    this.skipAsides();
    if (this.take('<!DOCTYPE')) throw this.fault('A DOCTYPE is not allowed, nor are its entities.');
    if (text[this.at] !== '<') throw this.fault('Root element is missing or invalid.');
    const root = this.element(undefined, 1);
    this.skipAsides();
    if (this.at < text.length) throw this.fault('Extra content at the end of the document.');
    return root;
  }

  private element(parent: Element | undefined, depth: number): Element {
    const start = this.at++;
    const name = this.name();
    if (name === '') throw this.fault('A "<" begins no tag. In text, write it as &lt;');
    // A text may stand one level below the deepest list or object.
    if (depth > MAX_DEPTH + 1) throw this.fault(TOO_DEEP, parent?.start);
    const element: Element = {
      name,
      start,
      parent,
      attributes: NONE,
      namespaces: undefined,
      children: undefined,
      text: '',
    };
    if (this.text[this.at] !== '>') this.attributes(element);
    if (this.take('>')) this.content(element, depth);
    else if (!this.take('/>')) throw this.fault(`Unclosed start tag for element ${name}`);
    return element;
  }

  private attributes(element: Element): void {
    let attributes: Attribute[] | undefined;
    let first: string | undefined;
    let others: Set<string> | undefined;
    for (let name; this.skipSpace() && (name = this.name()) !== '';) {
      if (name === first || others?.has(name)) throw this.fault(`Duplicate attribute: ${name}`);
      // Most elements have one at most, and a set for each would slow them.
      if (first === undefined) first = name;
      else (others ??= new Set()).add(name);
      const value = this.attributeValue(name);
      if (name === 'xmlns' || name.startsWith('xmlns:')) {
        (element.namespaces ??= new Map()).set(name, value);
      } else if (attributes) attributes.push([name, value]);
      else element.attributes = attributes = [[name, value]];
    }
  }

  private attributeValue(name: string): string {
    const { text } = this;
    this.skipSpace();
    const hasValue = this.take('=');
    this.skipSpace();
    const quote = text[this.at];
    if (!hasValue || (quote !== '"' && quote !== "'")) {
      throw this.fault(`A value in quotes is missing for the attribute ${name}`);
    }
    const start = this.at + 1;
    const end = text.indexOf(quote, start);
    const raw = text.slice(start, end);
    if (end === -1 || raw.includes('<')) {
      throw this.fault(
        `A closing quote is missing, or a "<" is not escaped, in the attribute ${name}`,
      );
    }
    this.at = end + 1;
    return /[\t\n&]/.test(raw) ? this.resolved(raw.replace(/[\t\n]/g, ' '), start) : raw;
  }

  /** Up to and with the end tag. */
  private content(element: Element, depth: number): void {
    const { text } = this;
    for (;;) {
      const tag = text.indexOf('<', this.at);
      if (tag !== this.at) element.text += this.characters(tag === -1 ? text.length : tag);
      const mark = text[tag + 1];
      if (tag === -1 || mark === '/') break;
      if (mark === '!' && this.take('<![CDATA[')) element.text += this.upTo(']]>', 'CDATA section');
      else if ((mark === '!' || mark === '?') && this.skipAside()) continue;
      else if (element.children) element.children.push(this.element(element, depth + 1));
      else element.children = [this.element(element, depth + 1)];
    }
    const { name } = element;
    const { at: tag } = this;
    if (!this.take('</') || !this.take(name) || (text[this.at] !== '>' && !this.skipSpace())) {
      throw this.fault(`Missing end tag for element ${name}`, tag);
    }
    if (!this.take('>')) throw this.fault(`Unclosed end tag for element ${name}`);
  }

  private characters(end: number): string {
    const { at: start } = this;
    const raw = this.text.slice(start, end);
    if (raw.includes(']]>')) {
      throw this.fault('In text, write "]]>" as ]]&gt;', start + raw.indexOf(']]>'));
    }
    this.at = end;
    return this.resolved(raw, start);
  }

  /** With a character for each reference. `start` is the offset of `raw`. */
  private resolved(raw: string, start: number): string {
    let resolved = '';
    let done = 0;
    for (let at = raw.indexOf('&'); at !== -1; at = raw.indexOf('&', done)) {
      REFERENCE.lastIndex = at;
      resolved += raw.slice(done, at) + this.characterOf(REFERENCE.exec(raw), start + at);
      done = REFERENCE.lastIndex;
    }
    return done === 0 ? raw : resolved + raw.slice(done);
  }

  private characterOf(reference: RegExpExecArray | null, offset: number): string {
    if (!reference) throw this.fault('A "&" begins no reference. Write it as &amp;', offset);
    const { 0: whole, 1: hex, 2: decimal, 3: entity } = reference;
    if (entity !== undefined) {
      const character = ENTITIES.get(entity);
      if (character === undefined) throw this.fault(`Named entity isn't defined: ${whole}`, offset);
      return character;
    }
    const code = hex === undefined ? Number(decimal) : parseInt(hex, 16);
    if (isAllowed(code)) return String.fromCodePoint(code);
    throw this.fault(`XML forbids the character ${whole}`, offset);
  }

  private skipAsides(): void {
    while (this.skipSpace() || this.skipAside());
  }

  /** A comment or a processing instruction. `false` if there is none. */
  private skipAside(): boolean {
    if (this.take('<!--')) {
      this.upTo('--', 'comment');
      if (this.take('>')) return true;
      throw this.fault('A comment may not have "--" in it.');
    }
    if (!this.take('<?')) return false;
    const target = this.name();
    if (target.toLowerCase() === 'xml') {
      throw this.fault('An XML declaration may only stand at the very start.');
    }
    if (target !== '' && this.take('?>')) return true;
    if (target === '' || !this.skipSpace()) throw this.fault('Invalid processing instruction.');
    this.upTo('?>', 'processing instruction');
    return true;
  }

  /** Gives what stands before `end`, and moves past that. */
  private upTo(end: string, what: string): string {
    const { text, at: start } = this;
    const found = text.indexOf(end, start);
    if (found === -1) throw this.fault(`Unclosed ${what}.`);
    this.at = found + end.length;
    return text.slice(start, found);
  }

  /** Empty if there is none. */
  private name(): string {
    const { at: start } = this;
    return this.takePattern(A_NAME) ? this.text.slice(start, this.at) : '';
  }

  private skipSpace(): boolean {
    const { text, at: start } = this;
    for (let next = text[start]; next === ' ' || next === '\n' || next === '\t';) {
      next = text[++this.at];
    }
    return this.at > start;
  }

  private take(expected: string): boolean {
    const { text, at } = this;
    // For so few characters, `startsWith` takes longer.
    for (let index = 0; index < expected.length; index++) {
      if (text.charCodeAt(at + index) !== expected.charCodeAt(index)) return false;
    }
    this.at += expected.length;
    return true;
  }

  private takePattern(sticky: RegExp): boolean {
    sticky.lastIndex = this.at;
    const isThere = sticky.test(this.text);
    if (isThere) this.at = sticky.lastIndex;
    return isThere;
  }

  private fault(reason: string, offset = this.at): Error {
    return faultOnLine(lineAt(this.text, offset), reason);
  }
}

/** The lines of `text` must end in line feeds alone. */
export const rootOf = (text: string): Element => new Scanner(text).document();
