// A spreadsheet runs a cell that begins as a formula does, unless an apostrophe comes first.
//
// It may split a line on other characters than the file's delimiter. It then ignores the quotes, and
// a cell begins after each such character or line break in the text. So those places get one too.
import type { Settings } from './options.js';

/** With any apostrophes before it, so that reading can take off exactly the one that was added. LibreOffice drops a NUL. */
const FORMULA = /^'*(?:[\t\r]|[\s\0]*[=+\-@＝＋－＠])/;

/** The same after a separator. The spaces stop at the next one, so that each is looked at once. */
const INNER_FORMULA = /'*(?:[^\S\t\r\n]|["\0])*[=+\-@＝＋－＠]/.source;

/** Most texts have none of these, and need no closer look. */
const SUSPECT = /[\t\r=+\-@＝＋－＠]/;

/** Database drivers give decimals as strings, and applications format them. */
const NEGATIVE_NUMBER = /^-[\d.,]*\d(?:e[+-]?\d+)?$/i;

/** An apostrophe before one of these is the sender's own. */
const PLAIN_NEGATIVE_NUMBER = /^-\d+(?:\.\d+)?$/;

export interface Escaping {
  readonly escape: (text: string) => string;
  readonly unescape: (cell: string) => string;
}

function escapingAfter(separators: string): Escaping {
  const bare = new RegExp(`[${separators}](?=${INNER_FORMULA})`, 'g');
  const escaped = new RegExp(`([${separators}])'(?=${INNER_FORMULA})`, 'g');
  return {
    escape(text) {
      if (!SUSPECT.test(text) || NEGATIVE_NUMBER.test(text)) return text;
      const inner = text.replace(bare, "$&'");
      return FORMULA.test(inner) ? `'${inner}` : inner;
    },
    unescape(cell) {
      if (!cell.includes("'")) return cell;
      const rest = cell.startsWith("'") ? cell.slice(1) : '';
      const isEscaped = FORMULA.test(rest) && !PLAIN_NEGATIVE_NUMBER.test(rest);
      return (isEscaped ? rest : cell).replace(escaped, '$1');
    },
  };
}

const NONE: Escaping = { escape: (text) => text, unescape: (cell) => cell };

/** Between commas, quotes are heeded by whatever splits on commas, so a comma in a text is safe. */
const BETWEEN_COMMAS = /* @__PURE__ */ escapingAfter(';\t\r\n');
const BETWEEN_OTHERS = /* @__PURE__ */ escapingAfter(',;\t\r\n');

/** `delimiter` and `width` are those of the file, which a spreadsheet may have saved its own way. */
export function escapingOf(settings: Settings, delimiter: string, width: number): Escaping {
  if (settings.escapeFormulas === false) return NONE;
  const isBetweenCommas = delimiter === ',' && (settings.delimiter ?? ',') === ',';
  // The quotes of a lone column are always heeded, and its file shows no delimiter.
  return isBetweenCommas || width === 1 ? BETWEEN_COMMAS : BETWEEN_OTHERS;
}

/**
 * A spreadsheet that has decimal commas takes the line `-1,5+A1` for one cell, and runs it. Quotes
 * around the second cell spoil the formula. The cells are as they would be written.
 */
export const joinsAsFormula = (cells: readonly string[]): boolean =>
  cells[0]?.[0] === '-' && /^(?!["'])[^]*[+*/&^(|!<>=]/.test(cells[1] ?? '');
