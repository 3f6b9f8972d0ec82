// Charsets as browsers decode them, which is by the WHATWG Encoding Standard. The TextDecoder of
// Node 20 has ICU's tables instead. This mends each place where those differ.
import type { Codec } from '../../response/text.js';
import { BodyError, excerpt } from './body-error.js';

/** Undefined if the bytes are not of the charset. They may end within a character unless `isWhole`. */
export type Decode = (bytes: Uint8Array, isWhole: boolean) => string | undefined;

function nativeDecoder(encoding: string): Decode {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  return (bytes, isWhole) => {
    const used = decoder ?? new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
    // One that fails, or stops within a character, keeps bytes for its next call.
    decoder = undefined;
    try {
      // Without `stream`, Node 20 reads windows-1252 as ISO 8859-1, and loses the euro sign.
      const text = used.decode(bytes, { stream: !isWhole || encoding === 'windows-1252' });
      if (isWhole) decoder = used;
      return text;
    } catch {
      return undefined;
    }
  };
}

/** In a table, for bytes that stand for no character. */
const NONE = 0xffff;

/** Arguments are passed on the stack. */
export const UNITS_PER_CALL = 8192;

/** `table` has the character of each byte, and of each pair of bytes whose first has none. */
const tableDecoder =
  (table: Uint16Array): Decode =>
  (bytes, isWhole) => {
    let text = '';
    const units: number[] = [];
    for (let at = 0; at < bytes.length; at++) {
      const byte = bytes[at] ?? 0;
      let unit = table[byte] ?? NONE;
      if (unit === NONE) {
        const second = bytes[++at];
        if (second === undefined && !isWhole) break;
        unit = table[(byte << 8) | (second ?? 0)] ?? NONE;
      }
      if (unit === NONE) return undefined;
      if (units.push(unit) === UNITS_PER_CALL) text += String.fromCharCode(...units.splice(0));
    }
    return text + String.fromCharCode(...units);
  };

const unitOf = (decode: Decode, ...bytes: number[]): number =>
  decode(Uint8Array.from(bytes), true)?.charCodeAt(0) ?? NONE;

const isPrivate = (unit: number): boolean => unit >= 0xe000 && unit <= 0xf8ff;

/** ASCII, and for each other byte what `upper` gives. */
const singleByte = (upper: (byte: number) => number): Decode =>
  tableDecoder(Uint16Array.from({ length: 256 }, (_, byte) => (byte < 0x80 ? byte : upper(byte))));

function mended(encoding: string, units: Readonly<Record<number, number>> = {}): Decode {
  const decode = nativeDecoder(encoding);
  return singleByte((byte) => {
    const unit = units[byte] ?? unitOf(decode, byte);
    return isPrivate(unit) ? NONE : unit;
  });
}

/** From 0xA1 on. */
const LATIN_10 =
  'ĄąŁ€„Š§š©Ș«Ź\xadźŻ°±ČłŽ”¶·žčș»ŒœŸżÀÁÂĂÄĆÆÇÈÉÊËÌÍÎÏĐŃÒÓÔŐÖŚŰÙÚÛÜĘȚßàáâăäćæçèéêëìíîïđńòóôőöśűùúûüęțÿ';

const range = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, at) => first + at);

/** As Windows has it: the syllables that KS X 1001 lacks fill the free pairs, in Unicode's order. */
function korean(): Decode {
  const decode = nativeDecoder('euc-kr');
  const table = new Uint16Array(0x10000).fill(NONE);
  table.set(range(0, 0x7f));
  for (const first of range(0xa1, 0xfd)) {
    for (const second of range(0xa1, 0xfe)) {
      const unit = unitOf(decode, first, second);
      if (!isPrivate(unit)) table[(first << 8) | second] = unit;
    }
  }
  table.set([0x20ac, 0xae], 0xa2e6);
  const taken = new Set(table);
  const lacking = range(0xac00, 0xd7a3).filter((syllable) => !taken.has(syllable));
  const seconds = [...range(0x41, 0x5a), ...range(0x61, 0x7a), ...range(0x81, 0xfe)];
  const free = range(0x81, 0xc6).flatMap((first) =>
    seconds
      .filter((second) => first < 0xa1 || second < 0xa1)
      .map((second) => (first << 8) | second),
  );
  for (const [at, pair] of free.entries()) table[pair] = lacking[at] ?? NONE;
  return tableDecoder(table);
}

/* eslint-disable no-control-regex -- They are what differs. */

/** ICU has three control characters in each other's places, as IBM had them. */
function shiftJis(): Decode {
  const decode = nativeDecoder('shift_jis');
  const bytes = new Map([0x1a, 0x1c, 0x7f].map((byte) => [unitOf(decode, byte), byte]));
  const putBack = (control: string): string =>
    String.fromCharCode(bytes.get(control.charCodeAt(0)) ?? NONE);
  return (given, isWhole) => decode(given, isWhole)?.replace(/[\x1a\x1c\x7f]/g, putBack);
}

/* eslint-enable no-control-regex */

/** ICU gives such characters for bytes that it has none for. */
function refusing(encoding: string, strays: RegExp): Decode {
  const decode = nativeDecoder(encoding);
  return (bytes, isWhole) => {
    const text = decode(bytes, isWhole);
    return text === undefined || strays.test(text) ? undefined : text;
  };
}

const MENDED: Readonly<Record<string, () => Decode>> = {
  ibm866: () => mended('ibm866'),
  'koi8-u': () => mended('koi8-u', { 0xae: 0x45e, 0xbe: 0x40e }),
  'windows-874': () => mended('windows-874'),
  'windows-1253': () => mended('windows-1253', { 0xaa: NONE }),
  'windows-1255': () => mended('windows-1255', { 0xca: 0x5ba }),
  'iso-8859-16': () => singleByte((byte) => LATIN_10.charCodeAt(byte - 0xa1) || byte),
  'x-user-defined': () => singleByte((byte) => 0xf700 + byte),
  gbk: () => nativeDecoder('gb18030'),
  'euc-kr': korean,
  shift_jis: shiftJis,
  'euc-jp': () => refusing('euc-jp', /[\x80-\x9f]/),
  // The block U+2593 is one, too: browsers have another in its place.
  big5: () => refusing('big5', /[\x80\u2593\ue000-\uf8ff]/),
};

/** Only a table has the characters of Hong Kong, and the codec has that table. */
const withCodec =
  (decode: Decode, codec: Codec): Decode =>
  (bytes, isWhole) => {
    try {
      const text = decode(bytes, isWhole) ?? codec.decode(bytes, 'big5');
      const checked = isWhole ? text : text.slice(0, -1);
      return checked.includes('\ufffd') ? undefined : text;
    } catch {
      // At the edge there is no codec, unless the application has given one.
      return undefined;
    }
  };

function encodingOf(charset: string): string {
  if (Object.hasOwn(MENDED, charset)) return charset;
  try {
    return new TextDecoder(charset).encoding;
  } catch {
    throw new BodyError(`The charset ${excerpt(charset)} is not supported. Send UTF-8.`, 415);
  }
}

/** By encoding, of which the standard has forty. */
const decoders = /* @__PURE__ */ new Map<string, Decode>();

/** Throws a 415 for a charset that is unknown. */
export function decoderOf(charset: string, codec?: Codec): Decode {
  const encoding = decoders.has(charset) ? charset : encodingOf(charset);
  const decode = decoders.get(encoding) ?? MENDED[encoding]?.() ?? nativeDecoder(encoding);
  decoders.set(encoding, decode);
  return encoding === 'big5' && codec ? withCodec(decode, codec) : decode;
}
