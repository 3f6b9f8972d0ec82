/*
 * The one reader of all four headers and of single media types (RFC 9110, 5.6, 8.3.1 and 12.5):
 *
 *   list      = [ entry ] *( OWS "," OWS [ entry ] )
 *   entry     = range *( OWS ";" OWS [ parameter / "q=" qvalue ] )
 *   parameter = token "=" ( token / quoted-string )      ; after q, the value is optional
 *   range     = token "/" token / language-range / token
 */
import {
  ALPHANUMERIC,
  COMMA,
  DIGIT,
  END,
  EQUALS,
  HYPHEN,
  LOOSE_VALUE,
  LOWER_Q,
  POSIX_SEPARATOR,
  QUOTE,
  SEMICOLON,
  SLASH,
  STAR,
  TOKEN,
  UNDERSCORE,
  UPPER_CASE,
  UPPER_Q,
  WILDCARD,
} from './characters.js';
import { Cursor, readQuoted, skipMember } from './cursor.js';
import { ANYTHING, NAMED, NO_PARAMETERS, type Entry, type Parameter } from './entry.js';
import { hyphenated } from './hyphens.js';
import { levelOf } from './essence.js';
import { bitOf, OPEN_SIEVE, type Sieve } from './sieve.js';
import { NO_WEIGHT, readUsualWeight, readWeight } from './weight.js';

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
  /** The first place where the header breaks its grammar, if any. */
  readonly fault: Fault | undefined;
}

const MAX_SUBTAG_LENGTH = 8;

/** A cursor with the rules that it reads by, and what it has found. */
class Scanner extends Cursor implements Scan {
  readonly entries: Entry[] = [];
  count = 0;
  fault: Fault | undefined = undefined;
  /** Those of the entry that is being read. */
  quality = NO_WEIGHT;
  parameters: Parameter[] | undefined = undefined;

  constructor(
    text: string,
    readonly grammar: Grammar,
    readonly strict: boolean,
    readonly sieve: Sieve,
  ) {
    super(text);
  }
}

function fail(scanner: Scanner, reason: string, position = scanner.index): false {
  scanner.fault ??= { position, reason };
  return false;
}

function readEntry(scanner: Scanner): boolean {
  const { grammar, index: start } = scanner;
  scanner.seen = 0;
  const keyEnd = grammar === 'language' ? skipLanguage(scanner) : skipTokens(scanner);
  if (keyEnd === false) return false;

  const { seen } = scanner;
  const hasStar = (seen & WILDCARD) !== 0;
  const isWanted = hasStar || (scanner.sieve & bitOf(scanner.text, start, keyEnd)) !== 0;
  const text = isWanted ? scanner.text.slice(start, scanner.index) : '';
  const name = isWanted ? normalName(text, grammar, seen) : '';
  const level = hasStar ? wildcardLevel(name, grammar) : NAMED;
  if (level === undefined) return fail(scanner, 'the type * needs the subtype *', start);

  scanner.quality = grammar === 'media-type' ? NO_WEIGHT : readUsualWeight(scanner);
  scanner.parameters = undefined;
  if (scanner.code !== COMMA && !readParameters(scanner, isWanted)) return false;
  const position = scanner.count++;
  if (isWanted) {
    const quality = scanner.quality === NO_WEIGHT ? 1 : scanner.quality;
    const parameters = firstOfEachName(scanner.parameters);
    scanner.entries.push({ text, name, level, quality, parameters, position });
  }
  return true;
}

/** Gives the end of what the sieve goes by, as `skipLanguage` does. */
function skipTokens(scanner: Scanner): number | false {
  const length = scanner.skipClass(TOKEN);
  if (length === 0) return fail(scanner, 'expected a name');
  if (scanner.grammar === 'token') return scanner.index;
  if (scanner.take(SLASH)) {
    return scanner.skipClass(TOKEN) > 0 ? scanner.index : fail(scanner, 'expected a subtype');
  }
  const isBareStar = length === 1 && (scanner.seen & WILDCARD) !== 0;
  const isAllowed = isBareStar && scanner.grammar === 'media-range' && !scanner.strict;
  return isAllowed ? scanner.index : fail(scanner, 'expected "/"');
}

function skipLanguage(scanner: Scanner): number | false {
  if (scanner.take(STAR)) {
    scanner.seen = WILDCARD;
    return scanner.index;
  }
  for (let firstEnd = 0; ; scanner.advance()) {
    const length = scanner.skipClass(ALPHANUMERIC);
    if (length === 0 || length > MAX_SUBTAG_LENGTH || (firstEnd === 0 && scanner.seen & DIGIT)) {
      return fail(scanner, 'expected a language subtag', scanner.index - length);
    }
    firstEnd ||= scanner.index;
    if (scanner.code === UNDERSCORE) scanner.seen |= POSIX_SEPARATOR;
    else if (scanner.code !== HYPHEN) return firstEnd;
  }
}

function normalName(text: string, grammar: Grammar, seen: number): string {
  const name = seen & UPPER_CASE ? text.toLowerCase() : text;
  if (seen & POSIX_SEPARATOR) return hyphenated(name);
  return name.length === 1 && grammar === 'media-range' ? '*/*' : name;
}

function wildcardLevel(name: string, grammar: Grammar): number | undefined {
  if (name === '*') return ANYTHING;
  return grammar === 'token' ? NAMED : levelOf(name);
}

/** Reads to the end of the entry. Parameters that are not wanted are only checked. */
function readParameters(scanner: Scanner, areWanted: boolean): boolean {
  while (scanner.skipSpace() === SEMICOLON) {
    scanner.advance();
    const next = scanner.skipSpace();
    if (next === SEMICOLON || next === COMMA || next === END) continue;
    const nameStart = scanner.index;
    const nameLength = scanner.skipClass(TOKEN);
    if (nameLength === 0) return fail(scanner, 'expected a parameter name');
    const isQ = nameLength === 1 && (next === LOWER_Q || next === UPPER_Q);
    const hasWeight = scanner.quality !== NO_WEIGHT;
    if (isQ && !hasWeight && scanner.grammar !== 'media-type') {
      scanner.quality = takeEquals(scanner) ? readWeight(scanner, scanner.strict) : NO_WEIGHT;
      if (scanner.quality === NO_WEIGHT) return fail(scanner, 'expected a weight from 0 to 1');
    } else if (!readParameter(scanner, nameStart, areWanted && !(isQ && hasWeight))) {
      return false;
    }
  }
  return scanner.code === COMMA || scanner.code === END || fail(scanner, 'expected ";" or ","');
}

function readParameter(scanner: Scanner, nameStart: number, isWanted: boolean): boolean {
  const { text, index: nameEnd } = scanner;
  const extension = scanner.quality !== NO_WEIGHT;
  // Only media types have parameters. Elsewhere one is a fault, but the entry still counts.
  if (scanner.grammar === 'language' || scanner.grammar === 'token') {
    fail(scanner, 'expected only a weight', nameStart);
  }
  let value: string | undefined;
  if (!takeEquals(scanner)) {
    if (!extension) return fail(scanner, 'expected "="');
  } else if (scanner.code === QUOTE) {
    value = readQuoted(scanner);
    if (value === undefined) {
      return fail(scanner, 'the quoted string is not closed, or holds a control character');
    }
  } else {
    const length = scanner.skipClass(scanner.strict ? TOKEN : TOKEN | LOOSE_VALUE);
    if (length === 0) return fail(scanner, 'expected a parameter value');
    if (isWanted) value = text.slice(scanner.index - length, scanner.index);
  }
  if (isWanted) {
    const name = text.slice(nameStart, nameEnd).toLowerCase();
    (scanner.parameters ??= []).push({ name, value, extension });
  }
  return true;
}

function takeEquals(scanner: Scanner): boolean {
  if (!scanner.strict) scanner.skipSpace();
  if (!scanner.take(EQUALS)) return false;
  if (!scanner.strict) scanner.skipSpace();
  return true;
}

function firstOfEachName(parameters: readonly Parameter[] = NO_PARAMETERS): readonly Parameter[] {
  if (parameters.length <= 1) return parameters;
  const names = new Set<string>();
  return parameters.filter(({ name }) => !names.has(name) && names.add(name));
}

/** Reads a header and drops each unreadable entry. `strict` allows the RFC's forms alone. */
export function scanList(text: string, grammar: Grammar, sieve: Sieve, strict = false): Scan {
  const scanner = new Scanner(text, grammar, strict, sieve);
  for (; scanner.skipSpace() !== END; scanner.advance()) {
    if (scanner.code !== COMMA && !readEntry(scanner)) skipMember(scanner);
  }
  return scanner;
}

/** Reads text that must be exactly one entry. */
export function scanSingle(text: string, grammar: Grammar): Entry | Fault {
  const scanner = new Scanner(text, grammar, false, OPEN_SIEVE);
  scanner.skipSpace();
  if (readEntry(scanner) && scanner.code !== END) fail(scanner, 'expected one value, not a list');
  return scanner.fault ?? (scanner.entries[0] as Entry);
}

export const isFault = (read: Entry | Fault): read is Fault => 'reason' in read;
