import type { Choice } from '@conneg/core';
import { Mount, type CreateMount, type Handlers } from '@conneg/core/adapter';
import type { NextFunction, Request, Response } from 'express';
import { makeCheapToExtend } from './cheap-to-extend.js';
import { extend } from './extend.js';
import { platform } from './platform.js';
import { mountedProblems } from './problems.js';
import { endsWithRoute, isGivenToUse, RouteMount } from './route-mount.js';
import {
  exchangeOf,
  leaveRoute,
  newState,
  STATE,
  stateOf,
  type State,
  type Tracked,
} from './state.js';
import type { Context } from './types.js';

/**
 * Not a RequestHandler, which would erase the route's own parameter types. Not exported, so that the
 * declarations of an application spell it out and need no path to it.
 */
type Middleware = (request: unknown, response: unknown, next: NextFunction) => void;

const REQUEST_METHODS = {
  negotiate(this: Request, offers?: unknown): Choice | undefined {
    return exchangeOf(this, typeof offers !== 'object').negotiate(offers);
  },
};

const RESPONSE_METHODS = {
  respondWith(this: Response, handlers: Handlers, options?: unknown): void {
    exchangeOf(this.req).respondWith(handlers, options);
  },
  sendNegotiated(this: Response, value: unknown, options?: unknown): void {
    exchangeOf(this.req).sendNegotiated(value, options);
  },
  sendProblem(this: Response, problem: unknown): void {
    exchangeOf(this.req, true).sendProblem(problem, mountedProblems(this.req.app));
  },
};

const isMounted = (request: Request): boolean => stateOf(request) !== undefined;
const isMountedFor = (response: Response): boolean => isMounted(response.req);

function attach(request: Tracked, response: Response, next: NextFunction): State {
  makeCheapToExtend(request, 'res');
  makeCheapToExtend(response, 'req');
  const state = (request[STATE] = newState(request, response, next));
  extend(request, 'accepts', REQUEST_METHODS, isMounted);
  extend(response, 'format', RESPONSE_METHODS, isMountedFor);
  return state;
}

/**
 * Attaches `req.negotiate()`, `res.respondWith()`, `res.sendNegotiated()` and `res.sendProblem()`.
 * Offers given here are negotiated here, so a refusal comes before the handler.
 *
 * @example
 * app.use(negotiation());
 * app.get('/report', negotiation({ types: ['json', 'csv'] }), (req, res) => { … });
 */
export const negotiation = ((options?: unknown) => {
  const mount = new Mount(platform, options, conneg);

  function conneg(request: Request, response: Response, next: NextFunction): void {
    const state = stateOf(request) ?? attach(request, response, next);
    const { host } = state;
    const { exchange } = host;
    if (state.route && (isGivenToUse(request, next) || state.route.isBehindAnotherRoute(request))) {
      leaveRoute(state);
    }
    state.route = endsWithRoute(request, conneg, next)
      ? (state.route ?? new RouteMount(request, exchange.scope))
      : undefined;

    const scope = mount.under(exchange.scope);
    host.next = next;
    if (scope.isAutomatic) host.watcher.watchValues(() => exchangeOf(request));
    if (exchange.enter(scope)) next();
  }
  return conneg;
}) as CreateMount<Request, Context, Middleware>;
