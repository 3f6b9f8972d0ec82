// The number after `q=` (RFC 9110, 12.4.2), and the other forms in which clients write it.
import {
  CLASSES,
  COMMA,
  DOT,
  END,
  EQUALS,
  LOOSE_VALUE,
  LOWER_Q,
  NINE,
  QUOTE,
  SEMICOLON,
  TOKEN,
  ZERO,
} from './characters.js';
import type { Cursor } from './cursor.js';

export const NO_WEIGHT = -1;

const MAX_SCALE = 1e12;
const STRICT_WEIGHT = /^(?:0(?:\.\d{0,3})?|1(?:\.0{0,3})?)$/;

const isDigit = (code: number): boolean => code >= ZERO && code <= NINE;

/** Reads `;q=0.8`, as browsers write each weight, if the entry ends there. Else the cursor stays. */
export function readUsualWeight(cursor: Cursor): number {
  const { text, index } = cursor;
  // Spelled out, since `startsWith` would lose half of what this function saves.
  const startsAsUsual =
    cursor.code === SEMICOLON &&
    index + 5 < text.length &&
    text.charCodeAt(index + 1) === LOWER_Q &&
    text.charCodeAt(index + 2) === EQUALS &&
    text.charCodeAt(index + 3) === ZERO &&
    text.charCodeAt(index + 4) === DOT;
  if (!startsAsUsual) return NO_WEIGHT;
  const digit = text.charCodeAt(index + 5);
  const next = cursor.moveTo(index + 6);
  if (isDigit(digit) && (next === COMMA || next === END)) return (digit - ZERO) / 10;
  cursor.moveTo(index);
  return NO_WEIGHT;
}

/** Gives `NO_WEIGHT` for what it cannot read, and then the cursor stays. */
export function readWeight(cursor: Cursor, strict: boolean): number {
  const start = cursor.index;
  const isQuoted = cursor.take(QUOTE);
  const weight = readDecimal(cursor);
  const isReadable = weight !== NO_WEIGHT && (!isQuoted || cursor.take(QUOTE));
  if (isReadable && (!strict || STRICT_WEIGHT.test(cursor.text.slice(start, cursor.index)))) {
    return Math.min(weight, 1);
  }
  cursor.moveTo(start);
  return NO_WEIGHT;
}

function readDecimal(cursor: Cursor): number {
  let { code } = cursor;
  const hasWholePart = isDigit(code);
  let value = 0;
  for (; isDigit(code); code = cursor.advance()) value = value * 10 + (code - ZERO);
  if (code !== DOT && !(code === COMMA && hasWholePart && isDecimalComma(cursor))) {
    return hasWholePart ? value : NO_WEIGHT;
  }
  code = cursor.advance();
  if (!hasWholePart && !isDigit(code)) return NO_WEIGHT;

  // Whole numbers, divided once, give the very double that Number() would.
  let scale = 1;
  for (; isDigit(code); code = cursor.advance()) {
    if (scale < MAX_SCALE) {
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
  return end > index + 1 && ((CLASSES[text.charCodeAt(end)] ?? 0) & (TOKEN | LOOSE_VALUE)) === 0;
}
