// A page may be compressed before it gets here, by middleware further in or as a precompressed file.
import { readWithin } from './within.js';

export interface Codings {
  knows(coding: string): boolean;
  /** Fails if the result would be longer than `limit`. */
  decode(bytes: Uint8Array, coding: string, limit: number): Promise<Uint8Array>;
  /** Absent where the runtime compresses responses itself, and might do so a second time. */
  readonly encode?: (bytes: Uint8Array, coding: string) => Promise<Uint8Array>;
}

type Done = (error: Error | null, result: Uint8Array) => void;
type Transform = (bytes: Uint8Array, options: object, done: Done) => void;

/** `node:zlib`, which the core does not import. */
export type Zlib = Readonly<Record<string, Transform | undefined>>;

const ZLIB_NAMES = /* @__PURE__ */ new Map([
  ['gzip', ['gunzip', 'gzip']],
  ['x-gzip', ['gunzip', 'gzip']],
  ['deflate', ['inflate', 'deflate']],
  ['br', ['brotliDecompress', 'brotliCompress']],
  ['zstd', ['zstdDecompress', 'zstdCompress']],
]);

/** Quality 4, since Brotli's default is meant for a build and takes a hundred times as long. */
const QUICK_BROTLI = { params: { 1: 4 } };

export function nodeCodings(zlib: Zlib): Codings {
  const find = (coding: string, way: 0 | 1): Transform | undefined =>
    zlib[ZLIB_NAMES.get(coding)?.[way] ?? ''];
  const run = (
    transform: Transform | undefined,
    bytes: Uint8Array,
    options: object,
  ): Promise<Uint8Array> =>
    new Promise((resolve, reject) => {
      (transform as Transform)(bytes, options, (error, result) => {
        if (error) reject(error);
        else resolve(result);
      });
    });
  return {
    knows: (coding) => find(coding, 0) !== undefined,
    decode: (bytes, coding, limit) => run(find(coding, 0), bytes, { maxOutputLength: limit }),
    encode: (bytes, coding) => run(find(coding, 1), bytes, coding === 'br' ? QUICK_BROTLI : {}),
  };
}

export const webCodings: Codings = {
  knows: (coding) => coding === 'gzip' || coding === 'deflate',
  async decode(bytes, coding, limit) {
    const encoded = new Blob([new Uint8Array(bytes)]).stream();
    const reader = encoded.pipeThrough(new DecompressionStream(coding as 'gzip')).getReader();
    const { whole } = await readWithin(() => reader.read(), limit);
    if (whole) return whole;
    await reader.cancel();
    throw new RangeError(`it is over the limit of ${limit} bytes`);
  },
};

/** Brotli may start as a tag does, but soon has a control character. */
// eslint-disable-next-line no-control-regex -- They are what tells bytes from text.
const MARKUP = /^\s*<[!?a-z][^\x00-\x08\x0e-\x1a]*$/i;

/** `fetch` decodes a body and leaves its Content-Encoding. A worker sets one for the runtime to apply. */
const isMarkup = (bytes: Uint8Array): boolean =>
  MARKUP.test(new TextDecoder().decode(bytes.subarray(0, 256)));

export async function decoded(
  bytes: Uint8Array,
  coding: string | undefined,
  codings: Codings,
  limit: number,
): Promise<Uint8Array> {
  if (coding === undefined || isMarkup(bytes)) return bytes;
  if (codings.knows(coding)) return codings.decode(bytes, coding, limit);
  throw new Error(`its Content-Encoding, ${coding}, cannot be undone here`);
}
