import type { Choice, Explanation } from '@conneg/core';
import type { CreateMount, Handlers } from '@conneg/core/adapter';
import { explainLatest } from '@conneg/core/features/explaining';
import { Mount, noteBase } from '@conneg/core/internal';
import type { NextFunction, Request, Response } from 'express';
import { readBody } from '../bodies/index.js';
import { makeCheapToExtend } from './cheap-to-extend.js';
import { platform } from './platform.js';
import { mountedProblems } from '../problems/index.js';
import { markMiddleware, placeOf, RouteMount } from './route-mount.js';
import {
  exchangeOf,
  leaveRoute,
  newState,
  STATE,
  stateOf,
  type State,
  type Tracked,
} from './state.js';
import type { Context } from '../types.js';

/**
 * Not a RequestHandler, which would erase the route's own parameter types. Not exported, so that the
 * declarations of an application spell it out and need no path to it.
 */
type Middleware = (request: unknown, response: unknown, next: NextFunction) => void;

function negotiate(this: Request, offers?: unknown): Choice | undefined {
  return exchangeOf(this, typeof offers !== 'object').negotiate(offers);
}

function explainNegotiation(this: Request): Explanation | undefined {
  return explainLatest((stateOf(this) as State).host.exchange);
}

function respondWith(this: Response, handlers: Handlers, options?: unknown): void {
  exchangeOf(this.req).respondWith(handlers, options);
}

function sendNegotiated(this: Response, value: unknown, options?: unknown): void {
  exchangeOf(this.req).sendNegotiated(value, options);
}

function sendProblem(this: Response, problem: unknown, options?: unknown): void {
  const { host } = stateOf(this.req) as State;
  host.isInSendProblem = true;
  try {
    exchangeOf(this.req, true).sendProblem(problem, mountedProblems(this.req.app), options);
  } finally {
    host.isInSendProblem = false;
  }
}

/** Of two copies of conneg, the one whose mount the request passed last has its methods there. */
function attach(request: Tracked, response: Response, next: NextFunction): State {
  const known = request[STATE];
  if (known && request.negotiate === negotiate) return known;
  // Express links the two, but the mocks of a unit test may not.
  (response as Partial<Response>).req ??= request;
  makeCheapToExtend(request, 'res');
  makeCheapToExtend(response, 'req');
  request.negotiate = negotiate as Request['negotiate'];
  request.explainNegotiation = explainNegotiation;
  response.respondWith = respondWith as Response['respondWith'];
  response.sendNegotiated = sendNegotiated;
  response.sendProblem = sendProblem;
  return (request[STATE] = known ?? newState(request, response, next));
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
  const mark = markMiddleware(conneg);

  function conneg(request: Request, response: Response, next: NextFunction): void {
    const state = attach(request, response, next);
    const { host } = state;
    const { exchange } = host;
    const place = placeOf(request, mark, next);
    if (state.route && (place === 'use' || state.route.isBehindAnotherRoute(request))) {
      leaveRoute(state);
    }
    state.route =
      place === 'route' ? (state.route ?? new RouteMount(request, exchange.scope)) : undefined;

    const scope = mount.under(exchange.scope);
    host.next = next;
    if (mount.needsBase) noteBase(request, request.baseUrl);
    if (scope.isAutomatic) host.watcher.watchValues(() => exchangeOf(request));
    if (exchange.enter(scope)) readBody(request, scope, next);
  }
  return conneg;
}) as CreateMount<Request, Context, Middleware>;
