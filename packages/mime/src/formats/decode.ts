export interface Decoded {
  readonly text: string;
  readonly encoding: string;
  /** Whether some bytes were not of the encoding, and became U+FFFD. */
  readonly isLossy: boolean;
}

/** By the byte-order mark, or by the zero byte that UTF-16 gives the first, ASCII, character. */
function markedEncodingOf([first, second, third]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return first === 0xef && second === 0xbb && third === 0xbf ? 'utf-8' : undefined;
}

function textOf(bytes: Uint8Array, encoding: string, fatal: boolean): string {
  const decoder = new TextDecoder(encoding, { fatal });
  // As a stream, because some versions of Node otherwise read windows-1252 as Latin-1.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** Bytes are in `assumed` unless they show another encoding. */
export function decode(content: string | Uint8Array, assumed: string): Decoded {
  if (typeof content === 'string') return { text: content, encoding: assumed, isLossy: false };
  const encoding = markedEncodingOf(content) ?? assumed;
  try {
    return { text: textOf(content, encoding, true), encoding, isLossy: false };
  } catch {
    // A comment in another code page does no harm, so each reader decides.
    return { text: textOf(content, encoding, false), encoding, isLossy: true };
  }
}

export function checkedEncoding(label: string): string {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    throw new TypeError(`"${label}" is not a known encoding. Name one such as windows-1252.`);
  }
}
