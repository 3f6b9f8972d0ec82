// The part of a path that comes before the language.
import { decode } from './request.js';

const BASE = /* @__PURE__ */ Symbol('conneg.base');

/** Where Express, koa-mount and Fastify say which router a request is in now. */
interface Based {
  [BASE]?: string;
  readonly baseUrl?: unknown;
  readonly mountPath?: unknown;
  readonly server?: { readonly [BASE]?: string; readonly prefix?: unknown };
}

/**
 * Keeps the base path of a mount, since the request goes on into other routers and back out.
 * `holder` is the request, or else Fastify's scope.
 */
export function noteBase(holder: object, base: string): void {
  (holder as Based)[BASE] = base;
}

export function baseOf(request: object): string {
  const { [BASE]: noted, baseUrl, mountPath, server } = request as Based;
  const base = noted ?? baseUrl ?? mountPath ?? server?.[BASE] ?? server?.prefix;
  return typeof base === 'string' ? base : '';
}

/** Undefined if `path` is not under `base`, in which a router's `:parameter` is any one segment. */
export function pathBelow(base: string, path: string): string | undefined {
  let rest = path;
  for (const wanted of base.split('/')) {
    if (wanted === '') continue;
    const [whole, segment = ''] = /^\/+([^/]+)/.exec(rest) ?? [];
    const isSame = decode(segment).toLowerCase() === decode(wanted).toLowerCase();
    if (whole === undefined || !(isSame || wanted.startsWith(':'))) return undefined;
    rest = rest.slice(whole.length);
  }
  return rest;
}
