// Numbers as people and spreadsheets write them. What could be read in two ways is not read.
import { narrowed } from '../values.js';

export type DecimalMark = '.' | ',';

const INTEGER = /^[+-]?\d+$/;
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** Longer than any number's digits. The time to make a BigInt is not linear. */
const MAX_LENGTH = 400;

/** From here on, Excel shows and saves an integer as 1.23457E+11. */
const FIRST_ROUNDED = 1e11;

const GROUPED = {
  '.': /^[+-]?[1-9]\d{0,2}([, \xa0\u202f'’])\d{3}(?:\1\d{3})*(?:\.\d+)?$/,
  ',': /^[+-]?[1-9]\d{0,2}([. \xa0\u202f'’])\d{3}(?:\1\d{3})*(?:,\d+)?$/,
};

/** 1,234 is a thousand in one country, and little more than one in the next. */
export const isAmbiguous = (text: string, mark: DecimalMark): boolean =>
  /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/.test(text) && !text.includes(mark);

/** As JavaScript would write it, if it is a number at all. */
function plainOf(text: string, mark: DecimalMark): string | undefined {
  const signed = text.startsWith('−') ? `-${text.slice(1)}` : text;
  const separator = signed.length > 4 ? GROUPED[mark].exec(signed)?.[1] : undefined;
  if (isAmbiguous(signed, mark)) return undefined;
  const bare = separator === undefined ? signed : signed.replaceAll(separator, '');
  if (mark === '.') return bare;
  return bare.includes('.') ? undefined : bare.replace(',', '.');
}

/** So many digits are exact as a number, and so is their quotient by a power of ten. */
const EXACT_DIGITS = 15;
const DIGIT_0 = 0x30;

/** Nearly every number is a few digits, which this reads in a third of the time of the whole rule. */
function shortNumberOf(text: string, mark: DecimalMark): number | undefined {
  const start = text[0] === '-' ? 1 : 0;
  if (text.length === start || text.length > EXACT_DIGITS) return undefined;
  let digits = 0;
  let divisor = 0;
  for (let at = start; at < text.length; at++) {
    const digit = text.charCodeAt(at) - DIGIT_0;
    if (digit >= 0 && digit <= 9) {
      digits = digits * 10 + digit;
      divisor *= 10;
    } else if (text[at] === mark && divisor === 0 && at > start) divisor = 1;
    else return undefined;
  }
  const size = divisor === 0 ? digits : digits / divisor;
  return start === 0 ? size : 0 - size;
}

/** Undefined if the text is no number. An integer that a number cannot hold is a BigInt. */
export function numberOf(text: string, mark: DecimalMark): number | bigint | undefined {
  const short = shortNumberOf(text, mark);
  if (short !== undefined) return short;
  const plain = text.length > MAX_LENGTH ? undefined : plainOf(text, mark);
  if (plain === undefined || !DECIMAL.test(plain)) return undefined;
  return INTEGER.test(plain) ? narrowed(BigInt(plain)) : finite(Number(plain));
}

const finite = (number: number): number | undefined =>
  Number.isFinite(number) ? number : undefined;

/** Undefined too if it has a fraction, or has lost digits to an exponent. */
export function integerOf(text: string, mark: DecimalMark): number | bigint | undefined {
  const number = numberOf(text, mark);
  if (typeof number !== 'number') return number;
  if (!Number.isInteger(number)) return undefined;
  if (Math.abs(number) < FIRST_ROUNDED || text === numberText(number, mark)) return number;
  return /e/i.test(text) || !Number.isSafeInteger(number) ? undefined : number;
}

export const numberText = (number: number | string, mark: DecimalMark): string =>
  mark === '.' ? String(number) : String(number).replace('.', mark);

/** Whether a text is a number as a program writes it, as database drivers give decimals. */
export const isDecimal = (text: string): boolean => DECIMAL.test(text);
