import { mistake, show } from '../options/mistakes.js';
import { charsetName } from '../syntax/charset-names.js';

/** The part of `iconv-lite` that is needed to send text in other charsets than UTF-8. */
export interface Codec {
  encodingExists(charset: string): boolean;
  encode(text: string, charset: string, options?: { addBOM?: boolean }): Uint8Array;
  decode(bytes: Uint8Array, charset: string): string;
}

/** A codec that is loaded when a charset other than UTF-8 is first offered. */
export function lazyCodec(load: () => Codec): Codec {
  let loaded: Codec | undefined;
  const codec = (): Codec => (loaded ??= load());
  return {
    encodingExists: (charset) => codec().encodingExists(charset),
    encode: (text, charset, options) => codec().encode(text, charset, options),
    decode: (bytes, charset) => codec().decode(bytes, charset),
  };
}

export const UTF_8 = 'utf-8';

export function checkCharset(label: string | undefined, place: string, codec: Codec): void {
  if (label === undefined) return;
  const charset = charsetName(label);
  if (charset === UTF_8 || codec.encodingExists(charset)) return;
  throw mistake(
    `${place}: text cannot be encoded as ${show(label)}. Offer a charset such as 'utf-8'.`,
  );
}

const BOM = '\ufeff';

export const utf8 = /* @__PURE__ */ new TextEncoder();

/** Encodes one text, which may come in pieces. */
export class TextWriter {
  private isAtStart = true;
  /** The first half of a character that was split between pieces. */
  private carried = '';

  constructor(
    private readonly charset: string,
    private readonly codec: Codec,
  ) {}

  write(piece: string): Uint8Array {
    const text = this.carried + piece;
    this.carried = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : '';
    return this.encode(text.slice(0, text.length - this.carried.length));
  }

  encode(given: string): Uint8Array {
    const { charset, codec } = this;
    if (charset === UTF_8) return utf8.encode(given);
    if (given === '') return new Uint8Array();
    // A mark for UTF-8's readers is no part of the text. UTF-16 and UTF-32 write one of their own.
    const hasMark = this.isAtStart && given.startsWith(BOM);
    const dropsMark = hasMark && (/^utf-(16|32)$/.test(charset) || this.lacks(BOM));
    const text = dropsMark ? given.slice(1) : given;
    const bytes = codec.encode(text, charset, this.isAtStart ? {} : { addBOM: false });
    this.isAtStart = false;
    if (!this.lacks(text, bytes)) return bytes;

    const lacking = [...new Set(text)].find((character) => this.lacks(character)) ?? text;
    const code = (lacking.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
    throw new RangeError(
      `conneg: the text has U+${code}, which ${charset} lacks. Offer 'utf-8' for it.`,
    );
  }

  /** The codec puts "?" for what it cannot encode, and the loss would go unnoticed. */
  private lacks(text: string, bytes?: Uint8Array): boolean {
    const { charset, codec } = this;
    if (charset.startsWith('utf-')) return false;
    return codec.decode(bytes ?? codec.encode(text, charset), charset) !== text;
  }
}
