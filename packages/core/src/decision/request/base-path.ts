// The part of a path that comes before the language.
import { decode } from './request.js';

const BASE = /* @__PURE__ */ Symbol('conneg.base');

interface Based {
  [BASE]?: string;
  /** Express's. */
  readonly baseUrl?: unknown;
}

/** Keeps the base path of a mount, since the request goes on into other routers and back out. */
export function noteBase(request: object, base: string): void {
  (request as Based)[BASE] = base;
}

export function baseOf(request: object): string {
  const base = (request as Based)[BASE] ?? (request as Based).baseUrl;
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
