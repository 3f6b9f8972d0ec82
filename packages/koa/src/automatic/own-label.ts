// Koa labels a value as soon as it is given one, in the very words that a route may write itself.
// Only the moment tells them apart: Koa's label is the first one after a new body.
import type { ParameterizedContext as Context } from 'koa';

const TYPE = 'content-type';

/** Calls the listener when the application sets a Content-Type itself, or if it has already. */
export function onOwnLabel(context: Context, listener: () => void): void {
  const { res: response, response: answer } = context;
  // eslint-disable-next-line @typescript-eslint/unbound-method -- It is called on the response.
  const { setHeader } = response;
  let labelled: unknown = answer.body;
  if (labelled === undefined && response.hasHeader('content-type')) listener();
  const watchedSetHeader: typeof setHeader = (name, value) => {
    if (name === 'Content-Type' || (name.length === TYPE.length && name.toLowerCase() === TYPE)) {
      if (answer.body === labelled) listener();
      labelled = answer.body;
    }
    return setHeader.call(response, name, value);
  };
  response.setHeader = watchedSetHeader;
}
