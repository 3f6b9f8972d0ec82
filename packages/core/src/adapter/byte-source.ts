import { mistake, show } from '../options/mistakes.js';
import type { TextWriter } from './text.js';

/** A body that is read piece by piece. Unlike a generator, it can be closed while it waits. */
export interface ByteSource {
  /** Undefined at the end. */
  read(): Promise<Uint8Array | undefined>;
  close(): void;
}

/** A Node stream, a web stream, or any async iterable of strings or bytes. */
export type Stream = AsyncIterable<unknown> & {
  readonly destroy?: () => unknown;
  readonly on?: (event: 'error', listener: () => void) => unknown;
  readonly getReader?: () => { read(): Promise<IteratorResult<unknown>>; cancel(): Promise<void> };
};

export const ignore = (): void => undefined;

// By tag, since instanceof fails across realms.
const hasTag = (value: unknown, ...tags: string[]): boolean =>
  tags.includes(Object.prototype.toString.call(value).slice('[object '.length, -1));

export function bytesOf(value: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(value))
    return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  return hasTag(value, 'ArrayBuffer') ? new Uint8Array(value as ArrayBuffer) : undefined;
}

export function streamOf(value: unknown): Stream | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  if (Symbol.asyncIterator in value) return value as Stream;
  return 'stream' in value && hasTag(value, 'Blob', 'File')
    ? streamOf((value as Blob).stream())
    : undefined;
}

/** A Node stream that fails with no listener ends the process. Its reader gets the error later. */
export function holdErrors(stream: Stream): void {
  stream.on?.('error', ignore);
}

export class StreamSource implements ByteSource {
  private readonly next: () => Promise<IteratorResult<unknown>>;
  private readonly cancel: () => Promise<unknown> | undefined;

  constructor(
    private readonly stream: Stream,
    private readonly writer: TextWriter,
  ) {
    holdErrors(stream);
    const reader = stream.getReader?.();
    const iterator = reader ? undefined : stream[Symbol.asyncIterator]();
    this.next = () => reader?.read() ?? (iterator as AsyncIterator<unknown>).next();
    this.cancel = () => reader?.cancel() ?? iterator?.return?.();
  }

  async read(): Promise<Uint8Array | undefined> {
    const step = await this.next();
    if (step.done) return undefined;
    const piece = step.value;
    const bytes = typeof piece === 'string' ? this.writer.write(piece) : bytesOf(piece);
    if (bytes) return bytes;
    throw mistake(`a body stream gave ${show(piece)}. Make it give strings or bytes.`);
  }

  close(): void {
    this.stream.destroy?.();
    Promise.resolve(this.cancel()).catch(ignore);
  }
}
