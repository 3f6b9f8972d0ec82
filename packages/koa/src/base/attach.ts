import type { Choice, Explanation } from '@conneg/core';
import type { Handlers, Scope } from '@conneg/core/adapter';
import { explainLatest } from '@conneg/core/features/explaining';
import { Mount } from '@conneg/core/internal';
import type { ParameterizedContext as Context } from 'koa';
import { KoaHost } from './host.js';
import { platform } from './platform.js';

const HOST = Symbol('conneg');

type Tracked = Context & { [HOST]?: KoaHost };

const hostOf = (context: Tracked): KoaHost => context[HOST] as KoaHost;

/** The innermost mount that the request has passed, if any. */
export const scopeOf = (context: Tracked): Scope | undefined => context[HOST]?.exchange.scope;

function negotiate(this: Context, offers?: unknown): Choice | undefined {
  return hostOf(this).exchange.negotiate(offers);
}

function negotiateRequest(this: Context['request'], offers?: unknown): Choice | undefined {
  return hostOf(this.ctx).exchange.negotiate(offers);
}

function explainNegotiation(this: Context): Explanation | undefined {
  return explainLatest(hostOf(this).exchange);
}

function respondWith(this: Context, handlers: Handlers, options?: unknown): Promise<void> {
  const host = hostOf(this);
  host.exchange.respondWith(handlers, options);
  return host.answer();
}

function sendNegotiated(this: Context, value: unknown, options?: unknown): Promise<void> {
  const host = hostOf(this);
  host.exchange.sendNegotiated(value, options);
  return host.answer();
}

function sendProblem(this: Context, problem: unknown, options?: unknown): Promise<void> {
  const host = hostOf(this);
  host.exchange.sendProblem(problem, host.problems, options);
  return host.answer();
}

let empty: Scope | undefined;

/** The request's host, made when the request first meets this copy of conneg. */
export function attach(context: Tracked): KoaHost {
  const known = context[HOST];
  if (known && context.negotiate === negotiate) return known;
  context.negotiate = negotiate as Context['negotiate'];
  context.request.negotiate = negotiateRequest as Context['negotiate'];
  context.explainNegotiation = explainNegotiation;
  context.respondWith = respondWith;
  context.sendNegotiated = sendNegotiated;
  context.sendProblem = sendProblem;
  return (context[HOST] =
    known ?? new KoaHost(context, (empty ??= new Mount(platform).under(undefined))));
}
