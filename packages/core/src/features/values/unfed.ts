// knex gives its stream before it has a connection, and gives that back when the stream closes. So
// if the stream closes first, the pool loses a connection for good. Koa closes streams too, hence
// the wrapper of `destroy`.
import { canPipe } from '../../response/body.js';

interface Fed {
  readonly readableDidRead: boolean;
  readonly readableLength: number;
  readonly writableEnded: boolean;
  destroy: (error?: unknown) => unknown;
  listenerCount(event: string): number;
  once(event: string, listener: () => void): Fed;
}

/** A stream that listens for its feeder is closed only when that has given a row, an end or an error. */
export function closeOnlyOnceFed(value: unknown): void {
  const stream = value as Fed;
  if (
    !canPipe(value) ||
    !(value as Partial<Fed>).listenerCount?.('pipe') ||
    Object.hasOwn(stream, 'destroy')
  )
    return;
  const destroy = stream.destroy.bind(stream);
  const close = (): void => void destroy();
  stream.destroy = (error) =>
    error || stream.readableDidRead || stream.readableLength > 0 || stream.writableEnded
      ? destroy(error)
      : stream.once('readable', close).once('error', close);
}
