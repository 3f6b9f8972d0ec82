// A body as its labels say to read it, or what is wrong with them.
import { isUtf8 } from 'node:buffer';
import zlib from 'node:zlib';
import { MAX_BYTES } from './sending.js';

type Decoder = (bytes: Buffer, options: { maxOutputLength: number }) => Buffer;

const DECODERS = new Map<string, Decoder | undefined>([
  ['identity', (bytes) => bytes],
  ['gzip', zlib.gunzipSync],
  ['x-gzip', zlib.gunzipSync],
  // Browsers take it with or without its wrapper.
  [
    'deflate',
    (bytes, options) =>
      (((bytes[0] ?? 0) & 0xf) === 8 ? zlib.inflateSync : zlib.inflateRawSync)(bytes, options),
  ],
  ['br', zlib.brotliDecompressSync],
  // From Node 22.15.
  ['zstd', (zlib as { zstdDecompressSync?: Decoder }).zstdDecompressSync],
]);

const TEXT = /^text\/|[/+](json|xml|yaml|javascript)$/;
const GZIP_SIGNATURE = 0x1f8b;
/** Each may unpack to the limit, and a header has room for thousands. */
const MOST_CODINGS = 3;

export interface Decoded {
  /** Undefined if it cannot be known. */
  readonly bytes?: Buffer;
  readonly fault?: string;
}

export function decode(
  given: Buffer | undefined,
  encoding: string,
  type: string,
  charset: string | undefined,
): Decoded {
  if (!given?.length) return { bytes: given };
  const names = encoding.split(/ *, */).filter(Boolean);
  if (names.length > MOST_CODINGS) return {};
  let bytes = given;
  for (const name of names.reverse()) {
    const decoder = DECODERS.get(name);
    if (decoder === undefined) return {};
    try {
      bytes = decoder(bytes, { maxOutputLength: 4 * MAX_BYTES });
    } catch (error) {
      const isTooLong = (error as { code?: string }).code === 'ERR_BUFFER_TOO_LARGE';
      return isTooLong ? {} : { fault: `is not in ${name}, as its Content-Encoding says` };
    }
  }
  if (!TEXT.test(type)) return { bytes };
  if (bytes.length > 2 && bytes.readUInt16BE(0) === GZIP_SIGNATURE) {
    return { fault: encoding ? 'is compressed twice' : 'is gzip, but has no Content-Encoding' };
  }
  const isMislabelled = charset?.toLowerCase() === 'utf-8' && !isUtf8(bytes);
  return isMislabelled ? { bytes, fault: 'is not in UTF-8, as its charset says' } : { bytes };
}
