// A character that XML cannot hold is written as _x0000_, as .NET and Office documents write it.
// What only looks like that, as in scan_x1080_final.png, is left as it is.
import { LETTERS, NAME_START } from './names.js';

const HEX = '[0-9A-Fa-f]';

const hexOf = (character: string): string =>
  character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');

const characterOf = (hex: string): string => String.fromCharCode(parseInt(hex, 16));

/** Most control characters, half of a surrogate pair, U+FFFE and U+FFFF. For the flag `u`. */
const FORBIDDEN = '[^\\t\\n\\r -\\ud7ff\\ue000-\\ufffd\\u{10000}-\\u{10ffff}]';
const FORBIDDEN_CODE = `(?:000[0-8BCEFbcef]|001${HEX}|[Dd][89A-Fa-f]${HEX}{2}|[Ff]{3}[EFef])`;

/** An underscore is escaped only where it would begin an escape. */
const TEXT_ESCAPE = /* @__PURE__ */ new RegExp(
  `_x(${FORBIDDEN_CODE}|005[Ff](?=_x${HEX}{4}))_`,
  'g',
);

const NOT_IN_TEXT = /* @__PURE__ */ new RegExp(
  `[&<>\\r]|${FORBIDDEN}|_(?=x${FORBIDDEN_CODE}(?:_|${FORBIDDEN})|x005[Ff](?:_x${HEX}{4}|${FORBIDDEN}))`,
  'gu',
);

/** Quicker than the above, and true of all that it finds. */
const MAY_NEED_ESCAPE = /[^\t\n -%'-;=?-\ud7ff]|_x/;

/** A parser would turn a bare CR into a line feed, and in an attribute any of them into a space. */
const REFERENCES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};

const escapeInText = (character: string): string =>
  REFERENCES[character] ?? `_x${hexOf(character)}_`;

export const escapeText = (text: string): string =>
  MAY_NEED_ESCAPE.test(text) ? text.replace(NOT_IN_TEXT, escapeInText) : text;

export const unescapeText = (text: string): string =>
  text.includes('_x') ? text.replace(TEXT_ESCAPE, (_, hex: string) => characterOf(hex)) : text;

const HAS_FORBIDDEN = /* @__PURE__ */ new RegExp(FORBIDDEN, 'u');

/** Undefined if an attribute cannot hold the text. */
export const escapeAttribute = (text: string): string | undefined =>
  HAS_FORBIDDEN.test(text) ? undefined : text.replace(/[&<>"\t\n\r]/g, escapeInText);

const EMPTY_NAME = '_x_';

const IS_LETTER = /* @__PURE__ */ new RegExp(`[${LETTERS}]`);
const IS_NAME_START = /* @__PURE__ */ new RegExp(`[${NAME_START}]`);

/**
 * Such a code as 1080 is far more often a number than the letter of Myanmar, which today's XML can
 * hold. For the sake of older parsers that letter is escaped still, in the long form of .NET.
 */
const looksLikeNumber = (hex: string): boolean =>
  /^[1-9]\d{3}$/.test(hex) && IS_NAME_START.test(characterOf(hex));

/** Whether `_xHHHH_` stands for a character at this offset in a name. */
function isEscapeInName(hex: string, offset: number): boolean {
  if (hex.length > 4) return looksLikeNumber(hex.slice(4));
  const character = characterOf(hex);
  if (character === '_') return true;
  if (IS_LETTER.test(character) || looksLikeNumber(hex)) return false;
  return offset === 0 || !/[\d.-]/.test(character);
}

const NAME_CODE = `(?:0000)?${HEX}{4}`;
const NOT_A_NAME_CHARACTER = `[^${LETTERS}\\d.-]`;

const NOT_IN_NAME = /* @__PURE__ */ new RegExp(
  `^[^${LETTERS}]|${NOT_A_NAME_CHARACTER}|_(?=x(${NAME_CODE})(?:_|${NOT_A_NAME_CHARACTER}))|^_(?=x_$)`,
  'g',
);

/** It leaves the last underscore, which may begin a true escape if this is none. */
const NAME_ESCAPE = /* @__PURE__ */ new RegExp(`_x(${NAME_CODE})(?=_)`, 'g');

function escapeInName(character: string, following: string | undefined, offset: number): string {
  if (following !== undefined && !isEscapeInName(following, offset)) return character;
  const hex = hexOf(character);
  return looksLikeNumber(hex) ? `_x0000${hex}_` : `_x${hex}_`;
}

export const escapeName = (key: string): string =>
  key.replace(NOT_IN_NAME, escapeInName) || EMPTY_NAME;

export function unescapeName(name: string): string {
  if (!name.includes('_x')) return name;
  if (name === EMPTY_NAME) return '';
  let key = '';
  let done = 0;
  NAME_ESCAPE.lastIndex = 0;
  for (let found; (found = NAME_ESCAPE.exec(name));) {
    const { index, 1: hex = '' } = found;
    if (!isEscapeInName(hex, index)) continue;
    key += name.slice(done, index) + characterOf(hex);
    done = ++NAME_ESCAPE.lastIndex;
  }
  return key + name.slice(done);
}
