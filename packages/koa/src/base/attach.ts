// The methods of a context, and the host behind them.
import type { Choice } from '@conneg/core';
import type { Handlers, Scope } from '@conneg/core/adapter';
import { Mount } from '@conneg/core/internal';
import { platform } from '@conneg/files/platform';
import type { Next, ParameterizedContext as Context } from 'koa';
import type { KoaHost } from './host.js';

/** All that features add to the base. */
export interface Features<Host extends KoaHost> {
  /** A subclass may be the core's `Extensions` too. */
  readonly Host: new (context: Context, scope: Scope) => Host;
  /** Adds methods to a context. */
  attach(context: Context): void;
  /** Goes on from a mount that has let the request through. */
  passed(host: Host, next: Next): unknown;
}

const HOST = Symbol('conneg');

type Tracked = Context & { [HOST]?: KoaHost };

export const hostOf = (context: Tracked): KoaHost => context[HOST] as KoaHost;

/** The innermost mount that the request has passed, if any. */
export const scopeOf = (context: Tracked): Scope | undefined => context[HOST]?.exchange.scope;

function negotiate(this: Context, offers?: unknown): Choice | undefined {
  return hostOf(this).exchange.negotiate(offers);
}

function negotiateRequest(this: Context['request'], offers?: unknown): Choice | undefined {
  return hostOf(this.ctx).exchange.negotiate(offers);
}

function respondWith(this: Context, handlers: Handlers, options?: unknown): Promise<void> {
  const host = hostOf(this);
  host.exchange.respondWith(handlers, options);
  return host.answer();
}

let empty: Scope | undefined;

/** The request's host, made when the request first meets this copy of conneg. */
export function attachTo<Host extends KoaHost>(context: Tracked, features: Features<Host>): Host {
  const known = context[HOST] as Host | undefined;
  if (known && context.negotiate === negotiate) return known;
  context.negotiate = negotiate as Context['negotiate'];
  context.request.negotiate = negotiateRequest as Context['negotiate'];
  context.respondWith = respondWith;
  features.attach(context);
  return (context[HOST] =
    known ?? new features.Host(context, (empty ??= new Mount(platform).under(undefined))));
}
