// For frameworks that hand over a body to be read: all but Express, where it is written to us.
import type { ResponseHeaders } from '../../response/headers.js';
import { LONGEST_WAIT, type Conversion } from './conversion.js';
import { bytesOf, readWithin, type Piece, type Step } from './within.js';

/** A web stream is read by its reader, since not every runtime lets it be iterated. */
export type Source = Piece | AsyncIterable<Piece> | { getReader(): unknown };

export interface Answer {
  readonly status: number;
  /** A stream is the page itself, of which too much came. */
  readonly body?: Uint8Array | AsyncIterableIterator<Uint8Array> | undefined;
}

interface Reader {
  read(): Promise<Step>;
  cancel(): unknown;
}

type Stream = Exclude<Source, Piece>;

function readerOf(stream: Stream): Reader {
  if ('getReader' in stream) return stream.getReader() as Reader;
  const iterator = stream[Symbol.asyncIterator]();
  // A Node stream's iterator would wait for the read that is under way.
  const { destroy } = stream as { destroy?: () => unknown };
  return {
    read: () => iterator.next(),
    cancel: () => (destroy ? destroy.call(stream) : iterator.return?.()),
  };
}

async function close(reader: Reader): Promise<void> {
  try {
    await reader.cancel();
  } catch {
    // It has failed by itself, and nobody is waiting for it.
  }
}

/** What was held, and then the rest. Not a generator, which cannot be closed before it starts. */
function resumed(
  held: Uint8Array[],
  reader: Reader,
  pending?: Promise<Step>,
): AsyncIterableIterator<Uint8Array> {
  let underWay = pending;
  held.reverse();
  return {
    async next() {
      const first = held.pop();
      if (first) return { done: false, value: first };
      const step = underWay ?? reader.read();
      underWay = undefined;
      const { done, value = '' } = await step;
      return done ? { done, value: undefined } : { done: false, value: bytesOf(value) };
    },
    async return() {
      await close(reader);
      return { done: true, value: undefined };
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}

async function answerStream(
  conversion: Conversion,
  status: number,
  headers: ResponseHeaders,
  reader: Reader,
): Promise<Answer> {
  const held: Uint8Array[] = [];
  let pending: Promise<Step> | undefined;
  let interrupt: ((step: Step) => void) | undefined;
  const timer = setTimeout(() => interrupt?.({ done: true }), LONGEST_WAIT);
  const read = (): Promise<Step> =>
    new Promise((resolve, reject) => {
      interrupt = resolve;
      pending = reader.read();
      pending.then((step) => {
        pending = undefined;
        resolve(step);
      }, reject);
    });
  const { whole } = await readWithin(read, conversion.limit, held).finally(() => {
    clearTimeout(timer);
  });
  if (whole && !pending) return conversion.finish(status, headers, [whole]);
  conversion.giveUp(whole ? 'time' : 'size');
  return { status, body: resumed(held, reader, pending) };
}

/**
 * Undefined if the response is to go out as it is. A promise only if a body is read, which fails only if the body's stream does.
 * `open` is called at most once, and gives nothing if there is no body.
 */
export function answerFrom(
  conversion: Conversion,
  { status, headers, isHead }: { status: number; headers: ResponseHeaders; isHead: boolean },
  open: () => Source | null | undefined,
): Answer | Promise<Answer> | undefined {
  const verdict = conversion.judge(status, headers);
  if (verdict === 'send') return undefined;
  const source = open() ?? '';
  const isWhole = typeof source === 'string' || ArrayBuffer.isView(source);
  if (verdict !== 'read') {
    if (!isWhole) void close(readerOf(source));
    return { status: verdict };
  }
  if (!isWhole) return answerStream(conversion, status, headers, readerOf(source));
  if (isHead && source.length === 0) return conversion.finishHead(status, headers);
  return conversion.finish(status, headers, [bytesOf(source)]);
}
