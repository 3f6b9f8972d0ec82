// Gathers the bytes of a request's body, within a limit.
import { BodyError } from './body-error.js';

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
