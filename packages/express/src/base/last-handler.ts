// On a route without parameters, a validator that replaces `req.params` looks just like the router
// moving on. So there the route's last handler is wrapped, once, as instrumentation wraps it.
import type { NextFunction, Request, RequestHandler } from 'express';

export interface Layer {
  handle: RequestHandler & { connegIsLast?: boolean };
  readonly method?: string;
}

/** The route whose last handler has the request. Two copies of conneg share one wrapper. */
const IN_LAST = Symbol.for('conneg.inLastHandler');

type Noted = Request & { [IN_LAST]?: unknown };

export const isInLastHandler = (request: Noted): boolean => request[IN_LAST] === request.route;

export function watchLastHandler(layers: readonly Layer[], requestMethod: string): void {
  const wanted = requestMethod.toLowerCase();
  const runs = ({ method, handle }: Layer): boolean =>
    handle.length < 4 && (!method || method === wanted || (method === 'get' && wanted === 'head'));
  const layer = layers.findLast(runs);
  if (layer === undefined || layer.handle.connegIsLast) return;
  const { handle } = layer;
  const watched: RequestHandler = (request: Noted, response, next) => {
    request[IN_LAST] = request.route;
    const leave: NextFunction = (error?: unknown) => {
      request[IN_LAST] = undefined;
      next(error);
    };
    return handle(request, response, leave);
  };
  layer.handle = Object.assign(watched, handle, { connegIsLast: true });
}
