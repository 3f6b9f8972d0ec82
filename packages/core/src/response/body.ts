// Tells apart the kinds of body that applications give.
import { mistake } from '../options/mistakes.js';
import { isIterator } from './iterators.js';
import type { Codec } from './text.js';

/** A Node stream, a web stream, or any async iterable. */
export type Stream = AsyncIterable<unknown> & {
  readonly destroy?: (error?: Error) => unknown;
  readonly on?: (event: 'error' | 'close', listener: (error: Error) => void) => unknown;
  readonly getReader?: () => { read(): Promise<IteratorResult<unknown>>; cancel(): Promise<void> };
};

/** A stream of the time before async iterators. */
type OldStream = Pick<Stream, 'destroy' | 'on'> & { pipe(target: Stream): unknown };

/** What reading a body needs from the runtime. */
export interface BodyTools {
  readonly codec: Codec;
  /** Node's, to read streams that can only `pipe`. */
  readonly PassThrough?: new () => Stream;
}

export const ignore = (): void => undefined;

/** By tag, since instanceof fails across realms. */
export const hasTag = (value: unknown, ...tags: string[]): boolean =>
  tags.includes(Object.prototype.toString.call(value).slice('[object '.length, -1));

export const isObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null;

export const hasMethod = (value: unknown, name: PropertyKey): boolean =>
  isObject(value) && typeof (value as Record<PropertyKey, unknown>)[name] === 'function';

type Members = Readonly<Record<PropertyKey, unknown>> | null | undefined;

// Each response asks these. A name that is spelt out is read several times as fast as `hasMethod`'s.
export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  isObject(value) && typeof (value as Members)?.then === 'function';

export const isAsyncIterable = (value: unknown): value is Stream =>
  typeof (value as Members)?.[Symbol.asyncIterator] === 'function';

export const canPipe = (value: unknown): value is OldStream =>
  typeof (value as Members)?.pipe === 'function';

const isBlob = (value: unknown): value is Blob =>
  typeof (value as Members)?.stream === 'function' && hasTag(value, 'Blob', 'File');

/** Servers such as Hono's put a class of their own in place of `Response`. */
export const isFetchResponse = (value: unknown): value is Response =>
  typeof (value as Members)?.arrayBuffer === 'function' &&
  hasMethod((value as Partial<Response>).headers, 'forEach');

export function bytesOf(value: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(value))
    return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  return (value as Members)?.byteLength !== undefined && hasTag(value, 'ArrayBuffer')
    ? new Uint8Array(value as ArrayBuffer)
    : undefined;
}

/** Whether a framework would send it as JSON. */
export const isPlainValue = (value: unknown): boolean =>
  isObject(value)
    ? !canPipe(value) &&
      typeof (value as Members)?.getReader !== 'function' &&
      !isBlob(value) &&
      !isFetchResponse(value) &&
      !bytesOf(value)
    : typeof value === 'number' || typeof value === 'boolean';

export function streamOf(value: unknown, tools: BodyTools): Stream | undefined {
  if (isAsyncIterable(value)) return value;
  if (isBlob(value)) return value.stream() as never;
  return canPipe(value) ? modernize(value, tools) : undefined;
}

function modernize(old: OldStream, { PassThrough }: BodyTools): Stream {
  if (!PassThrough) throw mistake('a stream that can only pipe cannot be read here. Wrap it.');
  const stream = new PassThrough();
  holdErrors(stream);
  old.on?.('error', (error) => stream.destroy?.(error));
  stream.on?.('close', () => old.destroy?.());
  old.pipe(stream);
  return stream;
}

/** A Node stream that fails with no listener ends the process. Its reader gets the error later. */
export function holdErrors(body: unknown): void {
  if (hasMethod(body, 'on') && (isAsyncIterable(body) || canPipe(body))) {
    (body as Stream).on?.('error', ignore);
  }
}

/** Lets go of a body that will not be sent, so that it holds no file and fails unheard. */
export function discard(body: unknown): void {
  holdErrors(body);
  const close = async (): Promise<unknown> => {
    // Not any thenable: a query builder would take `then` as the order to run.
    if (hasTag(body, 'Promise')) return (body as Promise<unknown>).catch(ignore).then(discard);
    if (isFetchResponse(body)) return body.body?.cancel();
    if (canPipe(body)) return body.destroy?.();
    if (isIterator(body)) return body.return?.();
    return isAsyncIterable(body) ? body[Symbol.asyncIterator]().return?.() : undefined;
  };
  close().catch(ignore);
}
