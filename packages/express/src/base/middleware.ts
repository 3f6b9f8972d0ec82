// The middleware: it attaches `negotiate()` and `respondWith()`, and takes a request through a mount.
import type { Choice } from '@conneg/core';
import type { Handlers } from '@conneg/core/adapter';
import { Mount, noteBase } from '@conneg/core/internal';
import { platform } from '@conneg/files/platform';
import type { NextFunction, Request, Response } from 'express';
import { makeCheapToExtend } from './cheap-to-extend.js';
import type { ExpressHost } from './host.js';
import { markMiddleware, placeOf, RouteMount } from './route-mount.js';
import { emptyScope, exchangeOf, leaveRoute, STATE, type State, type Tracked } from './state.js';

/** All that features add to the base. */
export interface Features<Host extends ExpressHost> {
  /** A subclass may be the core's `Extensions` too. */
  readonly Host: new (...parameters: ConstructorParameters<typeof ExpressHost>) => Host;
  /** Adds methods to a request and its response. */
  attach(request: Request, response: Response): void;
  /** Goes on from a mount that has let the request through. */
  passed(host: Host, next: NextFunction): void;
}

function negotiate(this: Request, offers?: unknown): Choice | undefined {
  return exchangeOf(this, typeof offers !== 'object').negotiate(offers);
}

function respondWith(this: Response, handlers: Handlers, options?: unknown): void {
  exchangeOf(this.req).respondWith(handlers, options);
}

export function createMiddleware<Host extends ExpressHost>(
  options: unknown,
  features: Features<Host>,
): (request: Request, response: Response, next: NextFunction) => void {
  const mount = new Mount(platform, options, conneg);
  const mark = markMiddleware(conneg);

  /** Of two copies of conneg, the one whose mount the request passed last has its methods there. */
  function attach(request: Tracked, response: Response, next: NextFunction): State {
    const known = request[STATE];
    if (known && request.negotiate === negotiate) return known;
    // Express links the two, but the mocks of a unit test may not.
    (response as Partial<Response>).req ??= request;
    makeCheapToExtend(request, 'res');
    makeCheapToExtend(response, 'req');
    request.negotiate = negotiate as Request['negotiate'];
    response.respondWith = respondWith as Response['respondWith'];
    features.attach(request, response);
    return (request[STATE] = known ?? {
      host: new features.Host(request, response, next, emptyScope()),
      route: undefined,
    });
  }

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
    if (exchange.enter(scope)) features.passed(host as Host, next);
  }
  return conneg;
}
