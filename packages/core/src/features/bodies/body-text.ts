// The bytes of a request's body as text. Nothing is ever replaced.
import type { Codec } from '../../response/text.js';
import { charsetName } from '../../syntax/charset-names.js';
import { faultOnLine, lineAt } from './body-error.js';
import { decoderOf, type Decode } from './decoders.js';

const MARKS = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
] as const;

const markedCharset = (bytes: Uint8Array): string | undefined =>
  MARKS.find(([, mark]) => mark.every((byte, at) => bytes[at] === byte))?.[0];

/** The names of UTF-16 that say nothing of its byte order. */
const UTF_16 = /^(utf-16|ucs-2|iso-10646-ucs-2|(cs)?unicode)$/;

/** No text begins with a NUL, so one in the first two bytes shows UTF-16. */
const beginsAsUtf16 = ([first, second]: Uint8Array): boolean =>
  second !== undefined && (first === 0) !== (second === 0);

/** What the formats are built of in any script. With its bytes swapped, each is a rare character. */
const PUNCTUATION = '\t\n\r ",:;<=>[]{}';

/** The order in which the text has more punctuation, or else that in which it begins with ASCII. */
function orderOfUtf16(bytes: Uint8Array): string {
  let lead = 0;
  for (let at = 1; at < bytes.length; at += 2) {
    const first = bytes[at - 1] ?? 0;
    const second = bytes[at] ?? 0;
    if (first !== 0 && second !== 0) continue;
    if (PUNCTUATION.includes(String.fromCharCode(first | second))) lead += first === 0 ? 1 : -1;
  }
  return lead > 0 || (lead === 0 && bytes[0] === 0) ? 'utf-16be' : 'utf-16le';
}

function charsetOf(bytes: Uint8Array, stated: string | undefined): string | undefined {
  const marked = markedCharset(bytes);
  if (marked) return marked;
  const name = stated === undefined ? undefined : charsetName(stated);
  const isUtf16 = name === undefined ? beginsAsUtf16(bytes) : UTF_16.test(name);
  return isUtf16 ? orderOfUtf16(bytes) : name;
}

/** ASCII is often said of UTF-8. Where it is not that, it is windows-1252, as browsers have it. */
export function decoderOfLabel(charset: string, codec?: Codec): Decode {
  if (charset !== 'us-ascii') return decoderOf(charset, codec);
  return (bytes, isWhole) =>
    decoderOf('utf-8')(bytes, isWhole) ?? decoderOf('windows-1252')(bytes, isWhole);
}

/** A decoder does not say where it failed, so this halves its way to the place. */
function lineOfFault(bytes: Uint8Array, decode: Decode): number {
  let [good, bad] = [0, bytes.length];
  let text = '';
  while (bad - good > 1) {
    const middle = (good + bad) >>> 1;
    const start = decode(bytes.subarray(0, middle), false);
    if (start === undefined) bad = middle;
    else [good, text] = [middle, start];
  }
  return lineAt(text, text.length);
}

/** Why bytes could not be decoded. `charset` is undefined if nothing stated one. */
export const faultOfCharset = (charset: string | undefined): string =>
  charset
    ? `is not valid ${charset}. Name its true charset in Content-Type.`
    : 'is not UTF-8, and no charset is stated. Save it as UTF-8, or name its code page in Content-Type, as in "; charset=windows-1252".';

export function bodyText(bytes: Uint8Array, stated: string | undefined, codec?: Codec): string {
  const known = charsetOf(bytes, stated);
  const decode = decoderOfLabel(known ?? 'utf-8', codec);
  const text = decode(bytes, true);
  // A file that was saved twice may have two marks.
  if (text !== undefined) return text.replace(/^\uFEFF+/, '');
  throw faultOnLine(lineOfFault(bytes, decode), `The text ${faultOfCharset(known)}`);
}
