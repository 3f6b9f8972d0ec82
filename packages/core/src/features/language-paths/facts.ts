// What an adapter tells of a request, and what kind of request that is.
import { readHeader, type Plan, type RequestHeaders } from '../../decision/index.js';

export interface Target {
  /** As the routes would get it. */
  readonly url: string;
  /** What a `skip` function is called with. */
  readonly request: object;
  /** What a router has cut off the start of `url`. */
  readonly mountedAt?: string | undefined;
}

export interface PathFacts extends Target {
  readonly method: string | undefined;
  readonly headers: RequestHeaders;
  /** That of the mounts around, whose way of matching languages is kept. */
  readonly outer?: Plan | undefined;
  /** Makes a GET like `request` for another URL, to ask a `skip` function about a link. Default: Fetch's. */
  readonly requestFor?: (request: never, url: string) => object;
  /** Whether a link's `path` is that of a route outside the site, which `prefixed` would not reach. */
  readonly isElsewhere?: (request: never, path: string, prefixed: string) => boolean;
}

export const webRequestFor = ({ url, headers }: Request, path: string): Request =>
  new Request(new URL(url).origin + path, { headers });

export const headerOf = ({ headers }: PathFacts, name: string): string =>
  readHeader(headers, name.toLowerCase(), name);

export const isRead = ({ method }: PathFacts): boolean => method === 'GET' || method === 'HEAD';

/** With `h2c`, curl and Java only offer HTTP/2, and expect an ordinary answer. */
export const isUpgrade = (facts: PathFacts): boolean =>
  !/^(h2c)?$/i.test(headerOf(facts, 'Upgrade'));

/** Those of the standard, older Chrome and Safari, Turbo, older Firefox, and Next.js. */
export const PREFETCH_HEADERS = [
  'Sec-Purpose',
  'Purpose',
  'X-Sec-Purpose',
  'X-Moz',
  'Next-Router-Prefetch',
];

export const isPrefetch = (facts: PathFacts): boolean =>
  PREFETCH_HEADERS.some((name) => /prefetch|prerender|^\d$/i.test(headerOf(facts, name)));
