import { mistake, show } from '../options/mistakes.js';
import type { MediaType } from '../syntax/media-type.js';
import { bytesOf, holdErrors, ignore, type BodyTools, type Stream } from './body.js';
import { jsonText } from './json.js';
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

/** The strings and bytes of a stream. */
export class StreamSource implements ByteSource {
  isText = false;
  protected readonly next: () => Promise<IteratorResult<unknown>>;
  private readonly cancel: () => Promise<unknown> | undefined;

  constructor(
    private readonly stream: Stream,
    protected readonly writer: TextWriter,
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
    this.isText = typeof piece === 'string';
    const bytes = typeof piece === 'string' ? this.writer.write(piece) : bytesOf(piece);
    if (bytes) return bytes;
    throw mistake(`a body stream gave ${show(piece)}. Make it give strings or bytes.`);
  }

  close(): void {
    this.stream.destroy?.();
    Promise.resolve(this.cancel()).catch(ignore);
  }
}

/** The items of a stream, as one JSON array. */
export class JsonArraySource extends StreamSource {
  override isText = true;
  private hasItems = false;
  private isOver = false;

  override async read(): Promise<Uint8Array | undefined> {
    if (this.isOver) return undefined;
    const step = await this.next();
    if (step.done) {
      this.isOver = true;
      return this.writer.encode(this.hasItems ? ']' : '[]');
    }
    if (bytesOf(step.value)) {
      throw mistake('sendNegotiated() got a stream of bytes. Send it with respondWith().');
    }
    const text = (this.hasItems ? ',' : '[') + jsonText(step.value);
    this.hasItems = true;
    return this.writer.encode(text);
  }
}
