/*
 * The one reader of all four headers and of single media types (RFC 9110, 5.6, 8.3.1 and 12.5):
 *
 *   list      = [ entry ] *( OWS "," OWS [ entry ] )
 *   entry     = range *( OWS ";" OWS [ parameter / "q=" qvalue ] )
 *   parameter = token "=" ( token / quoted-string )      ; after q, the value is optional
 *   range     = token "/" token / language-range / token
 */
import * as characters from './characters.js';
import { Cursor } from './cursor.js';
import { ANYTHING, NAMED, NO_PARAMETERS, type Entry, type Parameter } from './entry.js';
import { levelOf } from './essence.js';

// Local copies: in the CommonJS build an import is a property read on every use.
const { ALPHANUMERIC, DIGIT, LOOSE_VALUE, TOKEN, UPPER_CASE } = characters;
const { COMMA, DOT, END, EQUALS, HYPHEN, NINE, QUOTE, SEMICOLON, SLASH, STAR } = characters;
const { LOWER_Q, UNDERSCORE, UPPER_Q, ZERO } = characters;

/** In a `media-type`, unlike in a `media-range`, `q` is a parameter like any other. */
export type Grammar = 'media-range' | 'media-type' | 'language' | 'token';

export interface Fault {
  /** The offset, from 0, at which reading failed. */
  readonly position: number;
  readonly reason: string;
}

export interface Scan {
  readonly entries: readonly Entry[];
  /** The first entry that could not be read, if any. */
  readonly fault: Fault | undefined;
}

const MAX_SUBTAG_LENGTH = 8;
const MAX_WEIGHT_SCALE = 1e12;
const UNREADABLE = -1;
const STRICT_WEIGHT = /^(?:0(?:\.\d{0,3})?|1(?:\.0{0,3})?)$/;

class Scanner implements Scan {
  readonly entries: Entry[] = [];
  fault: Fault | undefined = undefined;
  private readonly cursor: Cursor;

  constructor(
    text: string,
    private readonly grammar: Grammar,
    private readonly strict: boolean,
  ) {
    this.cursor = new Cursor(text);
  }

  readList(): void {
    const { cursor } = this;
    for (let code = cursor.skipSpace(); code !== END; code = cursor.skipSpace()) {
      if (code === COMMA) cursor.index++;
      else if (!this.readEntry()) cursor.skipMember();
    }
  }

  readSingle(): void {
    this.cursor.skipSpace();
    if (this.readEntry() && this.cursor.peek() !== END) this.fail('expected one value, not a list');
  }

  private readEntry(): boolean {
    const { cursor, grammar } = this;
    const start = cursor.index;
    cursor.seen = 0;
    if (!(grammar === 'language' ? this.skipLanguage() : this.skipTokens())) return false;

    const text = cursor.text.slice(start, cursor.index);
    const name = this.normalName(text);
    const level = grammar === 'language' || grammar === 'token' ? plainLevel(name) : levelOf(name);
    if (level === undefined) return this.fail('the type * needs the subtype *', start);

    let quality: number | undefined;
    let parameters: Parameter[] | undefined;
    let code = cursor.skipSpace();
    for (; code === SEMICOLON; code = cursor.skipSpace()) {
      cursor.index++;
      const next = cursor.skipSpace();
      if (next === SEMICOLON || next === COMMA || next === END) continue;
      const nameStart = cursor.index;
      const nameLength = cursor.skipClass(TOKEN);
      if (nameLength === 0) return this.fail('expected a parameter name');
      const isQ = nameLength === 1 && (next === LOWER_Q || next === UPPER_Q);
      if (isQ && quality === undefined && grammar !== 'media-type') {
        quality = this.readWeight();
        if (quality === UNREADABLE) return false;
      } else {
        const parameter = this.readParameter(nameStart, quality !== undefined);
        if (parameter === undefined) return false;
        if (!isQ || quality === undefined) (parameters ??= []).push(parameter);
      }
    }
    if (code !== COMMA && code !== END) return this.fail('expected ";" or ","');

    this.entries.push({
      text,
      name,
      level,
      quality: quality ?? 1,
      parameters: parameters === undefined ? NO_PARAMETERS : firstOfEachName(parameters),
      position: this.entries.length,
    });
    return true;
  }

  private skipTokens(): boolean {
    const { cursor, grammar } = this;
    const length = cursor.skipClass(TOKEN);
    if (length === 0) return this.fail('expected a name');
    if (grammar === 'token') return true;
    if (cursor.take(SLASH)) return cursor.skipClass(TOKEN) > 0 || this.fail('expected a subtype');
    const isBareStar = length === 1 && cursor.peek(-1) === STAR;
    return (isBareStar && grammar === 'media-range' && !this.strict) || this.fail('expected "/"');
  }

  private skipLanguage(): boolean {
    const { cursor } = this;
    if (cursor.take(STAR)) return true;
    const first = cursor.index;
    do {
      const start = cursor.index;
      const length = cursor.skipClass(ALPHANUMERIC);
      const hasMisplacedDigit = start === first && (cursor.seen & DIGIT) !== 0;
      if (length === 0 || length > MAX_SUBTAG_LENGTH || hasMisplacedDigit) {
        return this.fail('expected a language subtag', start);
      }
    } while (cursor.take(HYPHEN) || cursor.take(UNDERSCORE));
    return true;
  }

  private normalName(text: string): string {
    const name = (this.cursor.seen & UPPER_CASE) === 0 ? text : text.toLowerCase();
    if (this.grammar === 'language') return name.includes('_') ? name.replaceAll('_', '-') : name;
    return this.grammar === 'media-range' && name === '*' ? '*/*' : name;
  }

  private readParameter(nameStart: number, extension: boolean): Parameter | undefined {
    const { cursor } = this;
    const name = cursor.text.slice(nameStart, cursor.index).toLowerCase();
    if (!this.takeEquals()) {
      if (extension) return { name, value: undefined, extension };
      this.fail('expected "="');
      return undefined;
    }
    const start = cursor.index;
    if (cursor.peek() === QUOTE) {
      const value = cursor.readQuoted();
      if (value !== undefined) return { name, value, extension };
      this.fail('the quoted string is not closed, or holds a control character');
    } else if (cursor.skipClass(this.strict ? TOKEN : TOKEN | LOOSE_VALUE) > 0) {
      return { name, value: cursor.text.slice(start, cursor.index), extension };
    } else {
      this.fail('expected a parameter value');
    }
    return undefined;
  }

  private takeEquals(): boolean {
    const { cursor, strict } = this;
    if (!strict) cursor.skipSpace();
    if (!cursor.take(EQUALS)) return false;
    if (!strict) cursor.skipSpace();
    return true;
  }

  private readWeight(): number {
    const { cursor } = this;
    const hasEquals = this.takeEquals();
    const start = cursor.index;
    const isQuoted = cursor.take(QUOTE);
    const weight = hasEquals ? readDecimal(cursor) : UNREADABLE;
    const isReadable = weight !== UNREADABLE && (!isQuoted || cursor.take(QUOTE));
    if (
      isReadable &&
      (!this.strict || STRICT_WEIGHT.test(cursor.text.slice(start, cursor.index)))
    ) {
      return Math.min(weight, 1);
    }
    cursor.index = start;
    this.fail('expected a weight from 0 to 1');
    return UNREADABLE;
  }

  private fail(reason: string, position = this.cursor.index): false {
    this.fault ??= { position, reason };
    return false;
  }
}

const plainLevel = (name: string): number => (name === '*' ? ANYTHING : NAMED);

const isDigit = (code: number): boolean => code >= ZERO && code <= NINE;

function readDecimal(cursor: Cursor): number {
  const start = cursor.index;
  let value = 0;
  for (let code = cursor.peek(); isDigit(code); code = cursor.peek()) {
    value = value * 10 + (code - ZERO);
    cursor.index++;
  }
  const hasWholePart = cursor.index > start;
  if (!cursor.take(DOT) && !(hasWholePart && takeDecimalComma(cursor))) {
    return hasWholePart ? value : UNREADABLE;
  }
  if (!hasWholePart && !isDigit(cursor.peek())) return UNREADABLE;

  // Whole numbers, divided once, give the very double that Number() would.
  let scale = 1;
  for (let code = cursor.peek(); isDigit(code); code = cursor.peek()) {
    if (scale < MAX_WEIGHT_SCALE) {
      value = value * 10 + (code - ZERO);
      scale *= 10;
    } else if (value === 0 && code !== ZERO) {
      value = 1; // However small, it is not a refusal.
    }
    cursor.index++;
  }
  return value / scale;
}

/** Tells `q=0,8`, as some locales print it, from `q=0,7z/archive`. */
function takeDecimalComma(cursor: Cursor): boolean {
  if (cursor.peek() !== COMMA) return false;
  let ahead = 1;
  while (isDigit(cursor.peek(ahead))) ahead++;
  const continuesAsName = (characters.CLASSES[cursor.peek(ahead)] ?? 0) & (TOKEN | LOOSE_VALUE);
  return ahead > 1 && continuesAsName === 0 && cursor.take(COMMA);
}

function firstOfEachName(parameters: Parameter[]): Parameter[] {
  if (parameters.length === 1) return parameters;
  const names = new Set<string>();
  return parameters.filter(({ name }) => !names.has(name) && names.add(name));
}

/** Reads a header and drops each unreadable entry. `strict` allows the RFC's forms alone. */
export function scanList(text: string, grammar: Grammar, strict = false): Scan {
  const scanner = new Scanner(text, grammar, strict);
  scanner.readList();
  return scanner;
}

/** Reads text that must be exactly one entry. */
export function scanSingle(text: string, grammar: Grammar): Entry | Fault {
  const scanner = new Scanner(text, grammar, false);
  scanner.readSingle();
  return scanner.fault ?? scanner.entries[0] ?? { position: 0, reason: 'expected a name' };
}

export const isFault = (read: Entry | Fault): read is Fault => 'reason' in read;
