// Gathers the bytes of a request's body and inflates them, within a limit.
import { ignore } from '../../response/body.js';
import { BodyError, excerpt } from './body-error.js';

export const tooLarge = (limit: number): BodyError =>
  new BodyError(`The body is larger than the limit of ${limit} bytes.`, 413);

export const cutShort = (): BodyError => new BodyError('The body ended before it was whole.');

/** Holds the pieces of a body in one buffer, since a client can make each a byte long. */
export class Gathered {
  private buffer = new Uint8Array(0);
  private length = 0;

  constructor(private readonly limit: number) {}

  get bytes(): Uint8Array {
    return this.buffer.subarray(0, this.length);
  }

  /** `false` if the piece is over the limit. */
  add(piece: Uint8Array): boolean {
    const length = this.length + piece.length;
    if (length > this.limit) return false;
    if (length > this.buffer.length) {
      const larger = new Uint8Array(Math.min(this.limit, Math.max(length, 2 * this.length)));
      larger.set(this.bytes);
      this.buffer = larger;
    }
    this.buffer.set(piece, this.length);
    this.length = length;
    return true;
  }
}

/**
 * `broken` makes the error for a stream that fails. One that is too long is not cancelled: on Node,
 * that closes the connection before the client has its answer.
 */
export async function gather(
  stream: ReadableStream<Uint8Array>,
  limit: number,
  broken: () => BodyError,
): Promise<Uint8Array> {
  const reader = stream.getReader();
  const gathered = new Gathered(limit);
  for (;;) {
    const step = await reader.read().catch(() => Promise.reject(broken()));
    if (step.done) return gathered.bytes;
    if (gathered.add(step.value)) continue;
    reader.releaseLock();
    throw tooLarge(limit);
  }
}

type Coding = 'gzip' | 'deflate';

/** What a Content-Encoding asks to have undone. */
export function codingOf(header: string): Coding | 'identity' | 'unknown' {
  const name = header.trim().toLowerCase();
  if (name === '' || name === 'identity') return 'identity';
  if (name === 'gzip' || name === 'x-gzip') return 'gzip';
  return name === 'deflate' ? name : 'unknown';
}

/** With the header that RFC 9110, 12.5.3 asks for. */
export const unsupportedCoding = (header: string): BodyError =>
  new BodyError(`The content coding ${excerpt(header)} is not supported.`, 415, {
    'Accept-Encoding': 'gzip, deflate',
  });

/** By the first two bytes (RFC 1952, 2.3.1; RFC 1950, 2.2). */
export const beginsAs = (coding: Coding, [first = 0, second = 0]: Uint8Array): boolean =>
  coding === 'gzip'
    ? first === 0x1f && second === 0x8b
    : first === 0x78 && [0x01, 0x5e, 0x9c, 0xda].includes(second);

/** Some runtimes inflate all of a piece at once, to a thousand times its size. */
const SLICE = 4096;

export function inflate(bytes: Uint8Array, coding: Coding, limit: number): Promise<Uint8Array> {
  let at = 0;
  const slices = new ReadableStream<Uint8Array>({
    pull(controller) {
      if (at < bytes.length) controller.enqueue(bytes.subarray(at, (at += SLICE)));
      else controller.close();
    },
  });
  const broken = (): BodyError => new BodyError(`The body is not valid ${coding}.`);
  const inflater = new DecompressionStream(coding) as TransformStream<Uint8Array, Uint8Array>;
  const inflated = slices.pipeThrough(inflater);
  return gather(inflated, limit, broken).finally(() => void inflated.cancel().catch(ignore));
}
