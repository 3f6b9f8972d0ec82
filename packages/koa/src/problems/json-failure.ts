// Koa makes a value's JSON once all middleware is done, and tells only `ctx.onerror` if that fails.
// To make it earlier would cost a second serialization, or show outer middleware a string.
import { pipeline, Readable } from 'node:stream';
import { ignore, isPlainValue } from '@conneg/core/internal';
import type { ParameterizedContext as Context } from 'koa';

function failsAsJson(body: unknown): boolean {
  try {
    if (isPlainValue(body)) JSON.stringify(body);
    return false;
  } catch {
    return true;
  }
}

/** Koa does not send a second time. */
function sendBody(context: Context): void {
  const { body, res: response } = context;
  if (context.headerSent) return;
  if (body instanceof Readable) pipeline(body, response, ignore);
  else response.end(isPlainValue(body) ? JSON.stringify(body) : body);
}

/** `answer` puts another body in the value's place. Any other error is left to `ctx.onerror`. */
export function onJsonFailure(context: Context, answer: (error: Error) => Promise<void>): void {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- It is called on the context.
  const { onerror } = context;
  context.onerror = function connegOnError(error: Error | null | undefined) {
    if (!error || context.headerSent || !context.writable || !failsAsJson(context.body)) {
      onerror.call(context, error as Error);
      return;
    }
    answer(error)
      .then(() => {
        sendBody(context);
      })
      .catch(onerror.bind(context));
  };
}
