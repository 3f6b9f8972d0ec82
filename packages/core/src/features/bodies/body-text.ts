// The bytes of a request's body as text. Nothing is ever replaced or guessed.
import { charsetName } from '../../syntax/charset-names.js';
import { BodyError, excerpt, faultOnLine, lineAt } from './body-error.js';

const MARKS = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
] as const;

const markedCharset = (bytes: Uint8Array): string | undefined =>
  MARKS.find(([, mark]) => mark.every((byte, at) => bytes[at] === byte))?.[0];

/** No text begins with a NUL, so one in the first two bytes shows UTF-16 and its byte order. */
function unmarkedUtf16([first, second]: Uint8Array): string | undefined {
  if (second === undefined || (first === 0) === (second === 0)) return undefined;
  return first === 0 ? 'utf-16be' : 'utf-16le';
}

function charsetOf(bytes: Uint8Array, stated: string | undefined): string | undefined {
  const name = stated === undefined ? undefined : charsetName(stated);
  const charset = name === undefined || name === 'utf-16' ? (unmarkedUtf16(bytes) ?? name) : name;
  // TextDecoder takes ASCII for windows-1252, and so would garble the UTF-8 that is often meant.
  return markedCharset(bytes) ?? (charset === 'us-ascii' ? 'utf-8' : charset);
}

/** Undefined if the bytes are not of this charset. They may end within a character unless `isWhole`. */
function decode(bytes: Uint8Array, charset: string, isWhole: boolean): string | undefined {
  let decoder;
  try {
    decoder = new TextDecoder(charset, { fatal: true });
  } catch {
    throw new BodyError(`The charset ${excerpt(charset)} is not supported. Send UTF-8.`, 415);
  }
  try {
    // Without `stream`, Node 20 reads windows-1252 as ISO 8859-1, and loses the euro sign.
    return decoder.decode(bytes, { stream: true }) + (isWhole ? decoder.decode() : '');
  } catch {
    return undefined;
  }
}

/** A decoder does not say where it failed, so this halves its way to the place. */
function lineOfFault(bytes: Uint8Array, charset: string): number {
  let [good, bad] = [0, bytes.length];
  let text = '';
  while (bad - good > 1) {
    const middle = (good + bad) >>> 1;
    const start = decode(bytes.subarray(0, middle), charset, false);
    if (start === undefined) bad = middle;
    else [good, text] = [middle, start];
  }
  return lineAt(text, text.length);
}

export function bodyText(bytes: Uint8Array, stated: string | undefined): string {
  const known = charsetOf(bytes, stated);
  const charset = known ?? 'utf-8';
  const text = decode(bytes, charset, true);
  // A file that was saved twice may have two marks.
  if (text !== undefined) return text.replace(/^\uFEFF+/, '');
  throw faultOnLine(
    lineOfFault(bytes, charset),
    known
      ? `The text is not valid ${charset}. Name its true charset in Content-Type.`
      : 'The text is not UTF-8, and no charset is stated. Save it as UTF-8, or name its code page in Content-Type, as in "; charset=windows-1252".',
  );
}
