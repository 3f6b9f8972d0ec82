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
import { bitOf, OPEN_SIEVE, type Sieve } from './sieve.js';

// Local copies: in the CommonJS build an import is a property read on every use.
const { ALPHANUMERIC, DIGIT, LOOSE_VALUE, POSIX_SEPARATOR, TOKEN, UPPER_CASE, WILDCARD } =
  characters;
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
  /** The readable entries that have a wildcard or pass the sieve. */
  readonly entries: readonly Entry[];
  /** The number of all readable entries. */
  readonly count: number;
  /** The first entry that could not be read, if any. */
  readonly fault: Fault | undefined;
}

const MAX_SUBTAG_LENGTH = 8;
const MAX_WEIGHT_SCALE = 1e12;
const UNREADABLE = -1;
const STRICT_WEIGHT = /^(?:0(?:\.\d{0,3})?|1(?:\.0{0,3})?)$/;

class Scanner implements Scan {
  readonly entries: Entry[] = [];
  count = 0;
  fault: Fault | undefined = undefined;
  private readonly cursor: Cursor;
  /** Those of the entry that is being read. */
  private quality: number | undefined = undefined;
  private parameters: Parameter[] | undefined = undefined;

  constructor(
    text: string,
    private readonly grammar: Grammar,
    private readonly strict: boolean,
    private readonly sieve: Sieve,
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
    const keyEnd = grammar === 'language' ? this.skipLanguage() : this.skipTokens();
    if (keyEnd === UNREADABLE) return false;

    const { index: end, seen } = cursor;
    const hasStar = (seen & WILDCARD) !== 0;
    const isWanted = hasStar || (this.sieve & bitOf(cursor.text, start, keyEnd)) !== 0;
    const text = isWanted ? cursor.text.slice(start, end) : '';
    const name = isWanted ? this.normalName(text, seen) : '';
    const level = hasStar ? this.levelOf(name) : NAMED;
    if (level === undefined) return this.fail('the type * needs the subtype *', start);

    this.quality = undefined;
    this.parameters = undefined;
    if (cursor.peek() !== COMMA && !this.readParameters(isWanted)) return false;
    if (isWanted) this.addEntry(text, name, level);
    this.count++;
    return true;
  }

  private addEntry(text: string, name: string, level: number): void {
    const { quality = 1, count: position } = this;
    const parameters = this.parameters ? firstOfEachName(this.parameters) : NO_PARAMETERS;
    this.entries.push({ text, name, level, quality, parameters, position });
  }

  /** Gives the end of what the sieve goes by, as `skipLanguage` does. */
  private skipTokens(): number {
    const { cursor, grammar } = this;
    const length = cursor.skipClass(TOKEN);
    if (length === 0) return this.unreadable('expected a name');
    if (grammar === 'token') return cursor.index;
    if (cursor.take(SLASH)) {
      return cursor.skipClass(TOKEN) > 0 ? cursor.index : this.unreadable('expected a subtype');
    }
    const isBareStar = length === 1 && (cursor.seen & WILDCARD) !== 0;
    const isAllowed = isBareStar && grammar === 'media-range' && !this.strict;
    return isAllowed ? cursor.index : this.unreadable('expected "/"');
  }

  private skipLanguage(): number {
    const { cursor } = this;
    let firstEnd = UNREADABLE;
    for (;;) {
      const start = cursor.index;
      const length = cursor.skipClass(ALPHANUMERIC);
      const isFirst = firstEnd === UNREADABLE;
      if (isFirst && length === 0 && cursor.take(STAR)) {
        cursor.seen |= WILDCARD;
        return cursor.index;
      }
      if (length === 0 || length > MAX_SUBTAG_LENGTH || (isFirst && cursor.seen & DIGIT)) {
        return this.unreadable('expected a language subtag', start);
      }
      if (isFirst) firstEnd = cursor.index;
      const separator = cursor.peek();
      if (separator === UNDERSCORE) cursor.seen |= POSIX_SEPARATOR;
      else if (separator !== HYPHEN) return firstEnd;
      cursor.index++;
    }
  }

  private normalName(text: string, seen: number): string {
    const name = seen & UPPER_CASE ? text.toLowerCase() : text;
    if (this.grammar === 'language')
      return seen & POSIX_SEPARATOR ? name.replaceAll('_', '-') : name;
    return name.length === 1 && this.grammar === 'media-range' ? '*/*' : name;
  }

  private levelOf(name: string): number | undefined {
    if (this.grammar !== 'language' && this.grammar !== 'token') return levelOf(name);
    return name === '*' ? ANYTHING : NAMED;
  }

  /** Reads to the end of the entry. Parameters that are not wanted are only checked. */
  private readParameters(areWanted: boolean): boolean {
    const { cursor } = this;
    let code = cursor.skipSpace();
    for (; code === SEMICOLON; code = cursor.skipSpace()) {
      cursor.index++;
      const next = cursor.skipSpace();
      if (next === SEMICOLON || next === COMMA || next === END) continue;
      const nameStart = cursor.index;
      const nameLength = cursor.skipClass(TOKEN);
      if (nameLength === 0) return this.fail('expected a parameter name');
      const isQ = nameLength === 1 && (next === LOWER_Q || next === UPPER_Q);
      if (isQ && this.quality === undefined && this.grammar !== 'media-type') {
        this.quality = this.readWeight();
        if (this.quality === UNREADABLE) return false;
      } else if (
        !this.readParameter(nameStart, areWanted && !(isQ && this.quality !== undefined))
      ) {
        return false;
      }
    }
    return code === COMMA || code === END || this.fail('expected ";" or ","');
  }

  private readParameter(nameStart: number, isWanted: boolean): boolean {
    const { cursor } = this;
    const nameEnd = cursor.index;
    const extension = this.quality !== undefined;
    let value: string | undefined;
    if (!this.takeEquals()) {
      if (!extension) return this.fail('expected "="');
    } else if (cursor.peek() === QUOTE) {
      value = cursor.readQuoted();
      if (value === undefined) {
        return this.fail('the quoted string is not closed, or holds a control character');
      }
    } else {
      const length = cursor.skipClass(this.strict ? TOKEN : TOKEN | LOOSE_VALUE);
      if (length === 0) return this.fail('expected a parameter value');
      if (isWanted) value = cursor.text.slice(cursor.index - length, cursor.index);
    }
    if (isWanted) {
      const name = cursor.text.slice(nameStart, nameEnd).toLowerCase();
      (this.parameters ??= []).push({ name, value, extension });
    }
    return true;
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
    return this.unreadable('expected a weight from 0 to 1');
  }

  private unreadable(reason: string, position = this.cursor.index): number {
    this.fail(reason, position);
    return UNREADABLE;
  }

  private fail(reason: string, position = this.cursor.index): false {
    this.fault ??= { position, reason };
    return false;
  }
}

const isDigit = (code: number): boolean => code >= ZERO && code <= NINE;

function readDecimal(cursor: Cursor): number {
  const start = cursor.index;
  let value = 0;
  let code = cursor.peek();
  for (; isDigit(code); code = cursor.advance()) value = value * 10 + (code - ZERO);
  const hasWholePart = cursor.index > start;
  if (code !== DOT && !(code === COMMA && hasWholePart && isDecimalComma(cursor))) {
    return hasWholePart ? value : UNREADABLE;
  }
  code = cursor.advance();
  if (!hasWholePart && !isDigit(code)) return UNREADABLE;

  // Whole numbers, divided once, give the very double that Number() would.
  let scale = 1;
  for (; isDigit(code); code = cursor.advance()) {
    if (scale < MAX_WEIGHT_SCALE) {
      value = value * 10 + (code - ZERO);
      scale *= 10;
    } else if (value === 0 && code !== ZERO) {
      value = 1; // However small, it is not a refusal.
    }
  }
  return value / scale;
}

/** Tells `q=0,8`, as some locales print it, from `q=0,7z/archive`. */
function isDecimalComma({ text, index }: Cursor): boolean {
  let end = index + 1;
  while (isDigit(text.charCodeAt(end))) end++;
  const continuesAsName = (characters.CLASSES[text.charCodeAt(end)] ?? 0) & (TOKEN | LOOSE_VALUE);
  return end > index + 1 && continuesAsName === 0;
}

function firstOfEachName(parameters: Parameter[]): Parameter[] {
  if (parameters.length === 1) return parameters;
  const names = new Set<string>();
  return parameters.filter(({ name }) => !names.has(name) && names.add(name));
}

/** Reads a header and drops each unreadable entry. `strict` allows the RFC's forms alone. */
export function scanList(text: string, grammar: Grammar, sieve: Sieve, strict = false): Scan {
  const scanner = new Scanner(text, grammar, strict, sieve);
  scanner.readList();
  return scanner;
}

/** Reads text that must be exactly one entry. */
export function scanSingle(text: string, grammar: Grammar): Entry | Fault {
  const scanner = new Scanner(text, grammar, false, OPEN_SIEVE);
  scanner.readSingle();
  return scanner.fault ?? scanner.entries[0] ?? { position: 0, reason: 'expected a name' };
}

export const isFault = (read: Entry | Fault): read is Fault => 'reason' in read;
