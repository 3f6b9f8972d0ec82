// A character that XML cannot hold is written as _x0000_, as .NET and Office documents write it.

/** Letters that every edition of XML 1.0 allows in a name. Many parsers keep to the fourth. */
const LETTERS =
  'A-Za-z_À-ÖØ-öø-ıĴ-ľŁ-ňŊ-žΑ-ΡΣ-ώЁ-ЌЎ-яё-ќ\u05d0-\u05ea\u0621-\u063a\u0641-\u064aぁ-ゔァ-ヺ一-龥가-힣';

/** An underscore that would be read as the start of an escape. */
const FALSE_ESCAPE = '_(?=x[0-9A-Fa-f]{4})';

const EMPTY_NAME = '_x_';

const NOT_IN_NAME = /* @__PURE__ */ new RegExp(
  `^[^${LETTERS}]|[^${LETTERS}\\d.-]|${FALSE_ESCAPE}|^_(?=x_$)`,
  'g',
);

const NOT_IN_TEXT = /* @__PURE__ */ new RegExp(
  `[&<>]|[^\\t\\n -\\ud7ff\\ue000-\\ufffd\\u{10000}-\\u{10ffff}]|${FALSE_ESCAPE}`,
  'gu',
);

/** A parser would turn a bare CR into a line feed. */
const REFERENCES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '\r': '&#13;',
};

const escape = (character: string): string =>
  `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;

export const escapeName = (key: string): string => key.replace(NOT_IN_NAME, escape) || EMPTY_NAME;

export const escapeText = (text: string): string =>
  text.replace(NOT_IN_TEXT, (character) => REFERENCES[character] ?? escape(character));

export const unescapeText = (text: string): string =>
  text.replace(/_x([0-9A-Fa-f]{4})_/g, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );

export const unescapeName = (name: string): string =>
  name === EMPTY_NAME ? '' : unescapeText(name);
