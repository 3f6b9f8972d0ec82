import type { Choice } from '@conneg/core';
import { Mount, type Handlers, type Scope } from '@conneg/core/adapter';
import type { ParameterizedContext as Context } from 'koa';
import { KoaHost } from './host.js';
import { platform } from './platform.js';

const HOST = Symbol('conneg');

type Tracked = Context & { [HOST]?: KoaHost };

const hostOf = (context: Tracked): KoaHost => context[HOST] as KoaHost;

const CONTEXT_METHODS = {
  negotiate(this: Context, offers?: unknown): Choice | undefined {
    return hostOf(this).exchange.negotiate(offers);
  },
  respondWith(this: Context, handlers: Handlers, options?: unknown): Promise<void> {
    const host = hostOf(this);
    host.exchange.respondWith(handlers, options);
    return host.answer();
  },
  sendNegotiated(this: Context, value: unknown, options?: unknown): Promise<void> {
    const host = hostOf(this);
    host.exchange.sendNegotiated(value, options);
    return host.answer();
  },
  sendProblem(this: Context, problem: unknown): Promise<void> {
    const host = hostOf(this);
    host.exchange.sendProblem(problem, host.problems);
    return host.answer();
  },
};

const REQUEST_METHODS = {
  negotiate(this: Context['request'], offers?: unknown): Choice | undefined {
    return hostOf(this.ctx).exchange.negotiate(offers);
  },
};

const inheritsMethods = new WeakSet();

/** Puts methods on `app.context` or `app.request`, for the requests that have passed conneg. */
function extend(target: object, methods: Readonly<Record<string, unknown>>): void {
  const prototype = Reflect.getPrototypeOf(target) as object;
  if (inheritsMethods.has(prototype)) return;
  let isInherited = true;
  for (const name in methods) {
    const method = methods[name];
    if (Reflect.get(target, name) === method) continue;
    isInherited = false;
    // A mock has no application behind it, and an application may have something of that name.
    if (prototype === Object.prototype || name in target) Reflect.set(target, name, method);
    else lend(prototype, name, method);
  }
  if (isInherited) inheritsMethods.add(prototype);
}

function lend(prototype: object, name: string, method: unknown): void {
  Object.defineProperty(prototype, name, {
    configurable: true,
    get(this: Partial<Tracked> & { ctx?: Tracked }): unknown {
      return (this[HOST] ?? this.ctx?.[HOST]) && method;
    },
    set(this: object, value: unknown) {
      Object.defineProperty(this, name, { value, writable: true, configurable: true });
    },
  });
}

let empty: Scope | undefined;

/** The request's host, made when the request first meets conneg. */
export function attach(context: Tracked): KoaHost {
  let host = context[HOST];
  if (host) return host;
  host = context[HOST] = new KoaHost(context, (empty ??= new Mount(platform).under(undefined)));
  extend(context, CONTEXT_METHODS);
  extend(context.request, REQUEST_METHODS);
  return host;
}
