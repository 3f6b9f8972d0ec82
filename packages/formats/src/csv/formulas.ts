// A spreadsheet runs a cell that begins as a formula does, unless an apostrophe comes first.

/** With any apostrophes before it, so that reading can take off exactly the one that was added. */
const FORMULA = /^'*(?:[\t\r]|\s*[=+\-@＝＋－＠])/;

/** Database drivers give decimals as strings. */
const NEGATIVE_NUMBER = /^-\d+(?:\.\d+)?$/;

const needsEscape = (text: string): boolean => FORMULA.test(text) && !NEGATIVE_NUMBER.test(text);

export const escapeFormula = (text: string): string => (needsEscape(text) ? `'${text}` : text);

export const unescapeFormula = (cell: string): string =>
  cell.startsWith("'") && needsEscape(cell.slice(1)) ? cell.slice(1) : cell;
