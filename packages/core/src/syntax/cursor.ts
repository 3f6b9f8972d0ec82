import * as characters from './characters.js';

// Local copies: in the CommonJS build an import is a property read on every use.
const { BACKSLASH, CLASSES, COMMA, END, QUOTE, SPACE, TAB } = characters;

/** A place in a header, and the moves over the pieces that all its grammars share. */
export class Cursor {
  index = 0;
  /** The classes of all characters that `skipClass` passed since this was last cleared. */
  seen = 0;

  constructor(readonly text: string) {}

  peek(): number {
    return this.index < this.text.length ? this.text.charCodeAt(this.index) : END;
  }

  /** Moves on by one, and returns the character there. */
  advance(): number {
    this.index++;
    return this.peek();
  }

  take(code: number): boolean {
    if (this.peek() !== code) return false;
    this.index++;
    return true;
  }

  /** Moves over characters of a class, and counts them. */
  skipClass(characterClass: number): number {
    const { text, index: start } = this;
    let { index, seen } = this;
    for (; index < text.length; index++) {
      const code = text.charCodeAt(index);
      const classes = code < CLASSES.length ? (CLASSES[code] ?? 0) : 0;
      if ((classes & characterClass) === 0) break;
      seen |= classes;
    }
    this.index = index;
    this.seen = seen;
    return index - start;
  }

  /** Moves over white space, and returns the character after it. */
  skipSpace(): number {
    let code = this.peek();
    while (code === SPACE || code === TAB) code = this.advance();
    return code;
  }

  /** Reads the quoted string that starts here. If it is broken, the cursor stays. */
  readQuoted(): string | undefined {
    const close = this.closingQuote();
    if (close === END) return undefined;
    const content = this.text.slice(this.index + 1, close);
    if (!characters.isHeaderText(content)) return undefined;
    this.index = close + 1;
    return content.includes('\\') ? content.replace(/\\(.)/g, '$1') : content;
  }

  /** Moves to the comma that ends this list member. A quote that never closes hides nothing. */
  skipMember(): void {
    for (let code = this.peek(); code !== END && code !== COMMA; code = this.peek()) {
      const opensValue = code === QUOTE && this.text[this.index - 1] === '=';
      const close = opensValue ? this.closingQuote() : END;
      this.index = (close === END ? this.index : close) + 1;
    }
  }

  // A search that fails has met no other opening quote, so failures cannot add up to n squared.
  private closingQuote(): number {
    const { text } = this;
    for (let index = this.index + 1; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code === QUOTE) return index;
      if (code === BACKSLASH) index++;
    }
    return END;
  }
}
