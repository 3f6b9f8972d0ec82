// What the first byte of a value says, from the table of formats in the MessagePack specification.

type Kind =
  'constant' | 'unsigned' | 'signed' | 'float' | 'string' | 'bytes' | 'extension' | 'array' | 'map';

export interface Head {
  readonly kind: Kind;
  /** The length of the value, unless `width` is above 0. */
  readonly length: number;
  /** In how many bytes the length follows. */
  readonly width: number;
  /** Of a constant. */
  readonly value: number | boolean | null;
}

const constant = (value: Head['value']): Head => ({ kind: 'constant', length: 0, width: 0, value });
const fixed = (kind: Kind, length: number): Head => ({ kind, length, width: 0, value: null });
const counted = (kind: Kind, width: number): Head => ({ kind, length: 0, width, value: null });

function headOf(byte: number): Head | undefined {
  if (byte <= 0x7f) return constant(byte);
  if (byte <= 0x8f) return fixed('map', byte - 0x80);
  if (byte <= 0x9f) return fixed('array', byte - 0x90);
  if (byte <= 0xbf) return fixed('string', byte - 0xa0);
  if (byte === 0xc0) return constant(null);
  if (byte === 0xc1) return undefined;
  if (byte <= 0xc3) return constant(byte === 0xc3);
  if (byte <= 0xc6) return counted('bytes', 2 ** (byte - 0xc4));
  if (byte <= 0xc9) return counted('extension', 2 ** (byte - 0xc7));
  if (byte <= 0xcb) return fixed('float', 4 * 2 ** (byte - 0xca));
  if (byte <= 0xcf) return fixed('unsigned', 2 ** (byte - 0xcc));
  if (byte <= 0xd3) return fixed('signed', 2 ** (byte - 0xd0));
  if (byte <= 0xd8) return fixed('extension', 2 ** (byte - 0xd4));
  if (byte <= 0xdb) return counted('string', 2 ** (byte - 0xd9));
  if (byte <= 0xdf) return counted(byte <= 0xdd ? 'array' : 'map', byte % 2 === 0 ? 2 : 4);
  return constant(byte - 0x100);
}

export const HEADS = /* @__PURE__ */ Array.from({ length: 0x100 }, (_, byte) => headOf(byte));

const FIRST_BYTES = { array: [0x90, 0xdc, 0xdd], map: [0x80, 0xde, 0xdf] } as const;

/** The shortest head for so many items or members. */
export function headFor(kind: 'array' | 'map', length: number): Uint8Array {
  const [short, medium, long] = FIRST_BYTES[kind];
  if (length < 0x10) return Uint8Array.of(short + length);
  if (length < 0x10000) return Uint8Array.of(medium, length >>> 8, length);
  return Uint8Array.of(long, length >>> 24, length >>> 16, length >>> 8, length);
}
