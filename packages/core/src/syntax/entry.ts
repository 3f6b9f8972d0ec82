export interface Parameter {
  /** In lower case. */
  readonly name: string;
  /** Unquoted. Only an extension can lack one. */
  readonly value: string | undefined;
  /** Whether it stands after `q`. */
  readonly extension: boolean;
}

/** How much of a name an entry spells out, from `*` to all of it. */
export const ANYTHING = 0;
export const ANY_WITH_SUFFIX = 1;
export const ANY_SUBTYPE = 2;
export const ANY_SUBTYPE_WITH_SUFFIX = 3;
export const NAMED = 4;

/** One member of an Accept, Accept-Language, Accept-Encoding or Accept-Charset header. */
export interface Entry {
  /** The range as the client wrote it, without parameters. */
  readonly text: string;
  /** The range in its normal spelling. */
  readonly name: string;
  readonly level: number;
  readonly quality: number;
  readonly parameters: readonly Parameter[];
  /** Its place among the readable entries. */
  readonly position: number;
}

export const NO_PARAMETERS: readonly Parameter[] = [];

/** The position of an entry that the client did not send, but that an absent header implies. */
export const IMPLIED = -1;

export function impliedEntry(name: string, level: number): Entry {
  return { text: name, name, level, quality: 1, parameters: NO_PARAMETERS, position: IMPLIED };
}

type FieldLine = string | Uint8Array;

export type HeaderValue = FieldLine | readonly FieldLine[] | null | undefined;

/** Repeated field lines are one list (RFC 9110, 5.3). An absent header is the empty list. */
export function headerText(header: HeaderValue): string {
  return typeof header === 'string' ? header : header ? textOfOther(header) : '';
}

/** Whatever it passed over would count as an absent header, and so accept anything. */
function textOfOther(header: object): string {
  if (Array.isArray(header)) return header.map(headerText).join();
  if ((header as Partial<Uint8Array>).byteLength !== undefined) {
    // Header bytes are Latin-1: one byte, one character.
    return Array.from(new Uint8Array(header as Uint8Array), (byte) =>
      String.fromCharCode(byte),
    ).join('');
  }
  const text = (header as { toString?(): string }).toString?.() ?? '[object';
  if (!text.startsWith('[object')) return text;
  throw new TypeError('conneg: a header must be a string or bytes, but is an object.');
}
