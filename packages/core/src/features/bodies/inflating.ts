// Undoes the Content-Encoding of a request's body, within a limit.
import { ignore } from '../../response/body.js';
import { gather, tooLarge } from './body-bytes.js';
import { BodyError, excerpt } from './body-error.js';

type Coding = 'gzip' | 'deflate' | 'br';

type Unpack = (
  bytes: Uint8Array,
  options: { maxOutputLength: number; info: true },
  done: (
    error: { code?: string } | null,
    result: { buffer: Uint8Array; engine: { bytesWritten: number } },
  ) => void,
) => void;

const UNPACKERS = { gzip: 'gunzip', deflate: 'inflate', br: 'brotliDecompress' } as const;

type Zlib = Record<(typeof UNPACKERS)[Coding], Unpack>;

/**
 * Node's zlib, where the runtime hands it out. An import would break bundles for the edge. Unlike
 * `DecompressionStream`, it reads Brotli on Node 20, and a gzip of several members on Node 24.
 */
function zlibOf(): Zlib | undefined {
  const runtime = Reflect.get(globalThis, 'process') as
    { getBuiltinModule?(name: string): Zlib | undefined } | undefined;
  try {
    return runtime?.getBuiltinModule?.('node:zlib');
  } catch {
    // The edge runtime of Next.js has each function of `process`, and throws at a call.
    return undefined;
  }
}

const streamOf = (coding: Coding): unknown =>
  new DecompressionStream((coding === 'br' ? 'brotli' : coding) as 'gzip');

function hasBrotli(): boolean {
  try {
    return Boolean(zlibOf() ?? streamOf('br'));
  } catch {
    return false;
  }
}

/** What a Content-Encoding asks to have undone. */
export function codingOf(header: string): Coding | 'identity' | 'unknown' {
  const name = header.trim().toLowerCase();
  if (name === '' || name === 'identity') return 'identity';
  if (name === 'gzip' || name === 'x-gzip') return 'gzip';
  return name === 'deflate' || (name === 'br' && hasBrotli()) ? name : 'unknown';
}

/** With the header that RFC 9110, 12.5.3 asks for. */
export const unsupportedCoding = (header: string): BodyError =>
  new BodyError(`The content coding ${excerpt(header)} is not supported.`, 415, {
    'Accept-Encoding': hasBrotli() ? 'gzip, deflate, br' : 'gzip, deflate',
  });

const broken = (coding: Coding): BodyError => new BodyError(`The body is not valid ${coding}.`);

/** What a buffer can hold on each Node. */
const MAX_OUTPUT = 2 ** 31 - 1;

const inflateByZlib = (
  zlib: Zlib,
  bytes: Uint8Array,
  coding: Coding,
  limit: number,
): Promise<Uint8Array> =>
  new Promise((resolve, reject) => {
    const options = { maxOutputLength: Math.min(limit, MAX_OUTPUT), info: true } as const;
    zlib[UNPACKERS[coding]](bytes, options, (error, result) => {
      if (error) reject(error.code === 'ERR_BUFFER_TOO_LARGE' ? tooLarge(limit) : broken(coding));
      // Brotli has no checksum, and a text that begins with "3" is an empty stream and a rest.
      else if (coding === 'br' && result.engine.bytesWritten < bytes.length) reject(broken(coding));
      else resolve(new Uint8Array(result.buffer));
    });
  });

/** Some runtimes inflate all of a piece at once, to a thousand times its size. */
const SLICE = 4096;

function inflateByStream(bytes: Uint8Array, coding: Coding, limit: number): Promise<Uint8Array> {
  let at = 0;
  const slices = new ReadableStream<Uint8Array>({
    pull(controller) {
      if (at < bytes.length) controller.enqueue(bytes.subarray(at, (at += SLICE)));
      else controller.close();
    },
  });
  const inflater = streamOf(coding) as TransformStream<Uint8Array, Uint8Array>;
  const inflated = slices.pipeThrough(inflater);
  return gather(inflated, limit, () => broken(coding)).finally(
    () => void inflated.cancel().catch(ignore),
  );
}

export function inflate(bytes: Uint8Array, coding: Coding, limit: number): Promise<Uint8Array> {
  const zlib = zlibOf();
  return zlib ? inflateByZlib(zlib, bytes, coding, limit) : inflateByStream(bytes, coding, limit);
}

/** By the first two bytes (RFC 1952, 2.3.1; RFC 1950, 2.2). */
const beginsAs = (coding: 'gzip' | 'deflate', [first = 0, second = 0]: Uint8Array): boolean =>
  coding === 'gzip'
    ? first === 0x1f && second === 0x8b
    : first === 0x78 && [0x01, 0x5e, 0x9c, 0xda].includes(second);

/** For a body that other code may have inflated already. Brotli can only be told by trying. */
export async function inflateIfPacked(
  bytes: Uint8Array,
  coding: Coding,
  limit: number,
): Promise<Uint8Array> {
  if (coding !== 'br') return beginsAs(coding, bytes) ? inflate(bytes, coding, limit) : bytes;
  try {
    const inflated = await inflate(bytes, coding, limit);
    return inflated.length > 0 ? inflated : bytes;
  } catch (error) {
    if ((error as BodyError).status === 413) throw error;
    return bytes;
  }
}
