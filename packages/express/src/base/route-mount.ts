// Express tells middleware neither that it is on a route nor that the route is over.
import type { Scope } from '@conneg/core/adapter';
import type { NextFunction, Request } from 'express';
import { isInLastHandler, watchLastHandler, type Layer } from './last-handler.js';

/** Libraries that wrap middleware carry over its members, since a router keeps its routes there. */
interface Marked {
  connegMount?: symbol;
}

interface Route {
  readonly stack?: readonly (Layer & { readonly handle: Marked })[];
}

const isEmpty = (parameters: unknown): boolean =>
  Object.keys(Object(parameters) as object).length === 0;

/** The mounts of the route that is running, or that ran last. */
export class RouteMount {
  private readonly route: unknown;
  private readonly parameters: object;

  /** `outer` is the scope that was in force before the route. */
  constructor(
    request: Request,
    readonly outer: Scope,
  ) {
    this.route = request.route;
    this.parameters = request.params;
  }

  isBehindAnotherRoute(request: Request): boolean {
    return request.route !== this.route;
  }

  /** `use` gives a request new, empty parameters. A validator inside the route may do so too. */
  isBehindMiddleware(request: Request): boolean {
    const { params } = request;
    return params !== this.parameters && isEmpty(params) && !isInLastHandler(request);
  }
}

export const markMiddleware = (middleware: object): symbol =>
  ((middleware as Marked).connegMount = Symbol());

/** A mount that is last on its route, as in `app.all('*', mount)`, can be meant only for later ones. */
export function placeOf(
  request: Request,
  mark: symbol,
  next: NextFunction,
): 'use' | 'route' | 'last' {
  // Routers pass their own `next` to what was given to `use`; a route passes another.
  if (request.route === undefined || next === request.next) return 'use';
  const { stack = [] } = request.route as Route;
  const at = stack.findLastIndex(({ handle }) => handle.connegMount === mark);
  if (at === -1) return 'use';
  const own = stack[at]?.method;
  const isFollowed = stack.slice(at + 1).some(({ method }) => !method || !own || method === own);
  if (!isFollowed) return 'last';
  if (isEmpty(request.params)) watchLastHandler(stack, request.method);
  return 'route';
}
