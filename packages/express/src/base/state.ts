import type { Scope } from '@conneg/core/adapter';
import { Mount, type BaseExchange } from '@conneg/core/internal';
import { platform } from '@conneg/files/platform';
import type { Request } from 'express';
import type { ExpressHost } from './host.js';
import type { RouteMount } from './route-mount.js';

/** What conneg keeps for one request. */
export interface State {
  readonly host: ExpressHost;
  route: RouteMount | undefined;
}

// Not in a WeakMap, whose entries outlive the quick collections and so cost more than negotiating.
export const STATE = Symbol('conneg');

export type Tracked = Request & { [STATE]?: State };

export const stateOf = (request: Tracked | undefined): State | undefined => request?.[STATE];

let empty: Scope | undefined;

/** The scope where nothing is mounted. */
export const emptyScope = (): Scope => (empty ??= new Mount(platform).under(undefined));

export function leaveRoute(state: State): void {
  if (state.route) state.host.exchange.leaveTo(state.route.outer);
  state.route = undefined;
}

/**
 * The exchange, brought up to where the request is now. An error handler looks like any other
 * middleware, and still wants the route's language: hence `mayBeErrorHandler`.
 */
export function exchangeOf(request: Request, mayBeErrorHandler = false): BaseExchange {
  const state = stateOf(request) as State;
  const { host, route } = state;
  host.next = request.next ?? host.next;
  if (route) {
    const isForError = mayBeErrorHandler || host.rawResponse.statusCode >= 400;
    if (route.isBehindAnotherRoute(request) || (!isForError && route.isBehindMiddleware(request))) {
      leaveRoute(state);
    }
  }
  return host.exchange;
}
