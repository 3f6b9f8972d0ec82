// A place in a YAML text, and the space between its tokens. Lines end in a line feed alone.
import { faultOnLine, lineAt } from '@conneg/core/features/bodies';

export const isSpace = (character: string): boolean => character === ' ' || character === '\t';

/** The empty string stands for the end of the text. */
export const isBlank = (character: string): boolean =>
  character === ' ' || character === '\n' || character === '\t' || character === '';

export const isFlowIndicator = (character: string): boolean =>
  character === ',' ||
  character === '[' ||
  character === ']' ||
  character === '{' ||
  character === '}';

/** The indentation of what ends a document, which is less than that of anything in it. */
export const END_OF_DOCUMENT = -1;

const FENCE = /^(?:```|~~~)/m;
const IN_A_FENCE = 'The body is in a Markdown code fence. Send only the YAML inside it.';

/** What a person cannot see on the line. */
function hintAt(text: string, offset: number): string {
  const [line = ''] = text.slice(text.lastIndexOf('\n', offset - 1) + 1).split('\n', 1);
  if (/^ *```/.test(line)) return `${IN_A_FENCE} `;
  if (/^ *\t/.test(line)) return 'Indent with spaces, not tabs. ';
  return /^ *\u00a0|[:-]\u00a0/.test(line) ? 'Replace the no-break space with a plain one. ' : '';
}

export class Cursor {
  at = 0;
  lineStart = 0;
  /** How many spaces the line begins with, or `END_OF_DOCUMENT`. */
  indent = 0;
  /** Where the last token ended, before the space and the comments that have been passed since. */
  contentEnd = 0;
  /** The offset of the line's first token. */
  #firstToken = 0;

  constructor(readonly text: string) {
    this.enterLine(0);
  }

  get next(): string {
    return this.text.charAt(this.at);
  }

  get isFirstOnLine(): boolean {
    return this.at === this.#firstToken;
  }

  fail(reason: string, offset = this.at): Error {
    const { text } = this;
    // Whatever is wrong before a fence is most likely a sentence about what is in it.
    const fence = text.search(FENCE);
    if (fence !== -1) return faultOnLine(lineAt(text, fence), IN_A_FENCE);
    const within = Math.min(offset, text.length - 1);
    return faultOnLine(lineAt(text, within), hintAt(text, within) + reason);
  }

  /** Moves to the first token of the line that begins at `start`. */
  enterLine(start: number): void {
    const { text } = this;
    let at = start;
    while (text.charAt(at) === ' ') at++;
    this.indent = at === start && this.#isMarkerAt(at) ? END_OF_DOCUMENT : at - start;
    while (isSpace(text.charAt(at))) at++;
    if (at >= text.length) this.indent = END_OF_DOCUMENT;
    this.lineStart = start;
    this.at = this.#firstToken = at;
  }

  /** From a line break, moves past it and any empty lines. Gives the number of breaks. */
  skipBreaks(): number {
    let breaks = 0;
    this.contentEnd = this.at;
    for (; this.next === '\n'; breaks++) this.enterLine(this.at + 1);
    return breaks;
  }

  /** The offset of the line's break, or of the end of the text. */
  lineEnd(): number {
    const end = this.text.indexOf('\n', this.at);
    return end === -1 ? this.text.length : end;
  }

  skipSpaces(): void {
    while (isSpace(this.next)) this.at++;
  }

  /** Passes spaces and a comment, and says whether the line has no more. */
  finishesLine(): boolean {
    this.skipSpaces();
    if (this.next === '#' && (this.isFirstOnLine || isSpace(this.text.charAt(this.at - 1)))) {
      this.at = this.lineEnd();
    }
    return this.next === '\n' || this.next === '';
  }

  skipToToken(): void {
    if (!this.isFirstOnLine) this.contentEnd = this.at;
    while (this.finishesLine()) {
      const isLast = this.next === '';
      this.enterLine(isLast ? this.at : this.at + 1);
      if (isLast) return;
    }
  }

  /** Whether `-`, `?` or `:` is next as a token of its own, and not as the start of a text. */
  isAt(indicator: string, isInFlow = false): boolean {
    if (this.next !== indicator) return false;
    const after = this.text.charAt(this.at + 1);
    return isBlank(after) || (isInFlow && isFlowIndicator(after));
  }

  /** Passes a match of a sticky pattern, and gives it. */
  take(pattern: RegExp): string {
    const start = (pattern.lastIndex = this.at);
    if (pattern.test(this.text)) this.at = pattern.lastIndex;
    return this.text.slice(start, this.at);
  }

  #isMarkerAt(at: number): boolean {
    const { text } = this;
    const first = text.charAt(at);
    if (first !== '-' && first !== '.') return false;
    return text.startsWith(first === '-' ? '---' : '...', at) && isBlank(text.charAt(at + 3));
  }
}
