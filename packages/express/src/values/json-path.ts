// Any middleware may wrap `res.json` and `res.send`, and hide fields there. So Express's whole path
// runs as it always does, and its result is caught where it leaves Express: at `res.end`.
import { allowBigInts, type Interception } from '@conneg/core/features/values';
import type { Request, Response } from 'express';

const CONDITIONS = ['if-none-match', 'if-modified-since'];

/** Express would drop the JSON for a HEAD or a 304. Gives the function that undoes this. */
function askForWholeBody(request: Request): () => void {
  const { method, headers } = request;
  const hidden = CONDITIONS.filter((name) => name in headers).map((name) => [name, headers[name]]);
  for (const name of CONDITIONS) Reflect.deleteProperty(headers, name);
  if (method === 'HEAD') request.method = 'GET';
  return () => {
    request.method = method;
    Object.assign(headers, Object.fromEntries(hidden));
  };
}

/** `run` starts the path. What comes out goes to the client as it is, unless it is the JSON. */
export function interceptJson(
  request: Request,
  response: Response,
  interception: Interception,
  run: () => void,
): void {
  const wasSuccess = response.statusCode < 300;
  const hadTag = response.getHeader('etag') !== undefined;
  const forbidBigInts = allowBigInts(interception.value);
  let restoreRequest: (() => void) | undefined = askForWholeBody(request);
  const stop = (): void => {
    forbidBigInts?.();
    restoreRequest?.();
    restoreRequest = undefined;
  };

  const end = response.end.bind(response) as (...parameters: unknown[]) => Response;
  const watchedEnd = (...parameters: unknown[]): Response => {
    const isResult =
      restoreRequest !== undefined &&
      !response.headersSent &&
      wasSuccess === response.statusCode < 300 &&
      /\bjson\b/i.test(String(response.getHeader('content-type')));
    stop();
    const send = isResult && interception.convert(String(parameters[0]));
    if (!send) return end(...parameters);
    response.removeHeader('Content-Length');
    if (!hadTag) response.removeHeader('ETag');
    send();
    return response;
  };
  response.end = watchedEnd;
  try {
    run();
  } catch (error) {
    stop();
    throw error;
  } finally {
    forbidBigInts?.();
  }
}
