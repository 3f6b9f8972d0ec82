// Gives a text the type that its shape asks for.
import { excerpt } from '@conneg/core/features/bodies';
import type { Kind } from './keywords.js';
import { integerOf, isAmbiguous, numberOf, numberText, type DecimalMark } from './numbers.js';
import type { Shape } from './shape.js';

/** What a text becomes that cannot be of its type. */
export const MISFIT: unique symbol = /* @__PURE__ */ Symbol('misfit');

/** Gives the value, `MISFIT`, or for a blank text null or undefined. */
export type Typing = (text: string) => unknown;

/** A spreadsheet saves a boolean in the language of its user, who may also type yes or no in it. */
const TRUE =
  /^(?:true|1|yes|ja|oui|s[iíì]|sim|wahr|vrai|verdadero|verdadeiro|vero|waar|sant|prawda|истина)$/i;
const FALSE = /^(?:false|0|no|ne(?:in|e|j)|non|não|falsch|faux|falso|onwaar|falskt|fałsz|ложь)$/i;

function booleanOf(text: string): boolean | undefined {
  if (text === 'true' || text === 'false') return text === 'true';
  if (TRUE.test(text)) return true;
  return FALSE.test(text) ? false : undefined;
}

/** Excel saves a date its user's way. These two ways are plain, while 1/2/2024 may be either month. */
const DAY_FIRST = /^(?<day>\d\d?)\.(?<month>\d\d?)\.(?<year>\d{4})$/;
const YEAR_FIRST = /^(?<year>\d{4})[/.](?<month>\d\d?)[/.](?<day>\d\d?)$/;

function isoDateOf(text: string): string | undefined {
  const {
    year,
    month = '',
    day = '',
  } = (DAY_FIRST.exec(text) ?? YEAR_FIRST.exec(text))?.groups ?? {};
  return year && `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
}

/** For what is not a string. Gives undefined for a text that does not fit. */
function conversionOf(shape: Shape, mark: DecimalMark): (text: string) => unknown {
  const numeric = shape.has('number') ? numberOf : shape.has('integer') ? integerOf : undefined;
  if (!shape.has('boolean')) return numeric ? (text) => numeric(text, mark) : () => undefined;
  return numeric ? (text) => numeric(text, mark) ?? booleanOf(text) : booleanOf;
}

/** Where a string would do too, only a text that the value would be written as is converted: not 007. */
function isWrittenAs(value: unknown, text: string, mark: DecimalMark): boolean {
  if (typeof value === 'boolean') return String(value) === text.toLowerCase();
  return typeof value === 'number' && numberText(value, mark) === text;
}

/** Make it once for each place, and call it for each text. */
export function typingOf(shape: Shape, mark: DecimalMark = '.'): Typing {
  const blank = shape.has('null') ? null : undefined;
  const convert = conversionOf(shape, mark);
  if (shape.kinds.size > 0 && !shape.has('string')) {
    return (text) => {
      if (text === '') return blank;
      const value = convert(text);
      if (value !== undefined) return value;
      const trimmed = text.trim();
      return trimmed === '' ? blank : (convert(trimmed) ?? MISFIT);
    };
  }
  const { isToken, isDate } = shape;
  const isMixed = shape.has('number') || shape.has('integer') || shape.has('boolean');
  return (given) => {
    const text = isToken ? given.trim() : given;
    if (text === '') return blank;
    if (isDate && text[4] !== '-') return isoDateOf(text) ?? text;
    const value = isMixed ? convert(text) : undefined;
    return isMixed && isWrittenAs(value, text, mark) ? value : text;
  };
}

function nameOf(kind: Kind, mark: DecimalMark): string {
  if (kind === 'number') return `a number such as 1234${mark}5`;
  if (kind === 'integer') return 'a whole number with all its digits';
  if (kind === 'boolean') return 'true or false';
  return kind === 'array' ? 'a list' : kind === 'object' ? 'an object' : 'text';
}

/** Why a text is a `MISFIT`, as a sentence. */
export function misfitOf(text: string, shape: Shape, mark: DecimalMark = '.'): string {
  const isNumeric = shape.has('number') || shape.has('integer');
  if (isNumeric && isAmbiguous(text.trim(), mark)) {
    return `${excerpt(text)} can be read as two numbers. Write thousands without a separator, and decimals as in 1234${mark}5.`;
  }
  const wanted = [...shape.kinds]
    .filter((kind) => kind !== 'null' && !(kind === 'integer' && shape.has('number')))
    .map((kind) => nameOf(kind, mark));
  return `${excerpt(text)} is not ${wanted.join(', or ') || 'blank'}.`;
}
