import { BACKSLASH, CLASSES, COMMA, END, isHeaderText, QUOTE, SPACE, TAB } from './characters.js';

/** A place in a header, and the moves over the pieces that all its grammars share. */
export class Cursor {
  index = 0;
  /** The character at `index`, or `END`. Reading a string costs more than reading a field. */
  code = END;
  /** The classes of all characters that `skipClass` passed since this was last cleared. */
  seen = 0;

  constructor(readonly text: string) {
    this.moveTo(0);
  }

  moveTo(index: number): number {
    this.index = index;
    return (this.code = index < this.text.length ? this.text.charCodeAt(index) : END);
  }

  /** Moves on by one, and returns the character there. */
  advance(): number {
    return this.moveTo(this.index + 1);
  }

  take(code: number): boolean {
    if (this.code !== code) return false;
    this.advance();
    return true;
  }

  /** Moves over characters of a class, and counts them. */
  skipClass(characterClass: number): number {
    const { text, index: start } = this;
    let { index, code, seen } = this;
    while (code >= 0 && code < CLASSES.length) {
      const classes = CLASSES[code] ?? 0;
      if ((classes & characterClass) === 0) break;
      seen |= classes;
      code = ++index < text.length ? text.charCodeAt(index) : END;
    }
    this.index = index;
    this.code = code;
    this.seen = seen;
    return index - start;
  }

  /** Moves over white space, and returns the character after it. */
  skipSpace(): number {
    while (this.code === SPACE || this.code === TAB) this.advance();
    return this.code;
  }
}

/** Reads the quoted string that starts here. If it is broken, the cursor stays. */
export function readQuoted(cursor: Cursor): string | undefined {
  const close = closingQuote(cursor);
  if (close === undefined) return undefined;
  const content = cursor.text.slice(cursor.index + 1, close);
  if (!isHeaderText(content)) return undefined;
  cursor.moveTo(close + 1);
  return content.includes('\\') ? content.replace(/\\(.)/g, '$1') : content;
}

/** Moves to the comma that ends this list member. A quote that never closes hides nothing. */
export function skipMember(cursor: Cursor): void {
  while (cursor.code !== END && cursor.code !== COMMA) {
    const opensValue = cursor.code === QUOTE && cursor.text[cursor.index - 1] === '=';
    cursor.moveTo(((opensValue ? closingQuote(cursor) : undefined) ?? cursor.index) + 1);
  }
}

// A search that fails has met no other opening quote, so failures cannot add up to n squared.
function closingQuote({ text, index: opening }: Cursor): number | undefined {
  for (let index = opening + 1; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === QUOTE) return index;
    if (code === BACKSLASH) index++;
  }
  return undefined;
}
