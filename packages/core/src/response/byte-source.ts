import { mistake, show } from '../options/mistakes.js';
import type { MediaType } from '../syntax/media-type.js';
import { bytesOf, holdErrors, ignore, type BodyTools, type Stream } from './body.js';
import type { TextWriter } from './text.js';

/** A body that is read piece by piece. Unlike a generator, it can be closed while it waits. */
export interface ByteSource {
  /** Whether what it has given so far was made from text. */
  readonly isText?: boolean;
  /** Known after the first read, where the body has the last word on its type. */
  readonly contentType?: string;
  /** Undefined at the end. */
  read(): Promise<Uint8Array | undefined>;
  close(): void;
}

export const SOURCE: unique symbol = /* @__PURE__ */ Symbol('conneg.source');

/** A body that brings the code that writes it, so that only its users have that in their bundle. */
export interface SourcedBody {
  [SOURCE](type: MediaType, tools: BodyTools): ByteSource;
}

export interface StreamReader {
  /** Undefined for a web stream. */
  readonly iterator: AsyncIterator<unknown> | undefined;
  next(): Promise<IteratorResult<unknown>>;
  close(): void;
}

/** The iterator of a Node or web stream would wait for its next piece before it closed. */
export function readerOf(stream: Stream): StreamReader {
  holdErrors(stream);
  const reader = stream.getReader?.();
  const iterator = reader ? undefined : stream[Symbol.asyncIterator]();
  const close = async (): Promise<unknown> => {
    stream.destroy?.();
    return reader?.cancel() ?? iterator?.return?.();
  };
  return {
    iterator,
    next: () => reader?.read() ?? (iterator as AsyncIterator<unknown>).next(),
    close: () => void close().catch(ignore),
  };
}

/** The strings and bytes of a stream. */
export class StreamSource implements ByteSource {
  isText = false;
  readonly #reader: StreamReader;
  readonly #writer: TextWriter;

  constructor(stream: Stream, writer: TextWriter) {
    this.#reader = readerOf(stream);
    this.#writer = writer;
  }

  async read(): Promise<Uint8Array | undefined> {
    const step = await this.#reader.next();
    if (step.done) return undefined;
    const piece = step.value;
    this.isText = typeof piece === 'string';
    const bytes = typeof piece === 'string' ? this.#writer.write(piece) : bytesOf(piece);
    if (bytes) return bytes;
    throw mistake(`a body stream gave ${show(piece)}. Make it give strings or bytes.`);
  }

  close(): void {
    this.#reader.close();
  }
}
