// Koa 2 answers a stream's error by itself, past all middleware, from the moment that the stream is
// the body. Its listener cannot be told from the application's, but it only calls `ctx.onerror`.
import type { Readable } from 'node:stream';
import type { ParameterizedContext as Context } from 'koa';

/** For a stream whose rows conneg reads, and whose error it reports. Gives the function that ends this. */
export function keepErrorsFromKoa(context: Context, body: object): () => void {
  const stream = body as Readable;
  let isKept = true;
  let isFailing = false;
  if ('listenerCount' in body && stream.listenerCount('error') > 0) {
    // eslint-disable-next-line @typescript-eslint/unbound-method -- It is called on the context.
    const { onerror } = context;
    stream.prependListener('error', () => (isFailing = isKept));
    stream.on('error', () => (isFailing = false));
    context.onerror = (error) => {
      if (!isFailing) onerror.call(context, error);
    };
  }
  return () => (isKept = false);
}
