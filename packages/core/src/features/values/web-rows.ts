// A web stream of objects, as `Readable.toWeb(cursor)` gives.
import { hasTag, ignore } from '../../response/body.js';
import { END, isText } from './stream-rows.js';

/** Not one that is in use, nor one that is declared to be of bytes, as a fetched body is. */
export function isWebStream(value: unknown): value is ReadableStream<unknown> {
  const stream = value as ReadableStream<Uint8Array> | null | undefined;
  if (stream?.locked !== false || !hasTag(stream, 'ReadableStream')) return false;
  try {
    stream.getReader({ mode: 'byob' }).releaseLock();
    return false;
  } catch {
    return true;
  }
}

/** Unlike the stream's own iterator, it can be closed while it waits. */
export class WebRows implements AsyncIterableIterator<unknown> {
  private readonly reader: ReadableStreamDefaultReader<unknown>;
  private first: Promise<IteratorResult<unknown>> | undefined = undefined;

  constructor(stream: ReadableStream<unknown>) {
    this.reader = stream.getReader();
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<IteratorResult<unknown>> {
    const step = this.first ?? (this.reader.read() as Promise<IteratorResult<unknown>>);
    this.first = undefined;
    return step;
  }

  return(): Promise<IteratorResult<unknown>> {
    this.reader.cancel().catch(ignore);
    return Promise.resolve(END);
  }

  /** Waits for the first piece. That cannot be put back, so text goes on in a new stream. */
  async asText(): Promise<ReadableStream<unknown> | undefined> {
    const first = await (this.first = this.next());
    if (!isText(first.value)) return undefined;
    return new ReadableStream({
      pull: async (controller) => {
        const step = await this.next();
        if (step.done) controller.close();
        else controller.enqueue(step.value);
      },
      cancel: (reason) => this.reader.cancel(reason),
    });
  }
}
