// Which misses get the page of `fallback` or of `notFound`.
import { namesHtml } from './choosing.js';
import { ownRequestOf, type FileRequest } from './file-request.js';
import { isAsset } from './kinds.js';
import { readName } from './names.js';
import type { Settings } from './options.js';
import { decode } from './request-path.js';

/** Crawlers, agents, browsers and phones ask for these unbidden, and take any 200 for the file. */
const PROBED = [
  /^\/\.well-known(?:\/|$)/,
  /^\/(?:robots|ads|app-ads|humans|security)\.txt$/,
  /\/llms(?:-[a-z]+)?\.txt$/,
  /^\/(?:sitemap[\w-]*|feed|rss|atom|opensearch|browserconfig|crossdomain)\.xml(?:\.gz)?$/,
  /^\/(?:favicon\.(?:ico|png|svg)|apple-touch-icon[\w-]*\.png|apple-app-site-association)$/,
  /^\/(?:manifest\.json|\w+\.webmanifest|sellers\.json|openapi\.(?:json|ya?ml))$/,
];

const PREFETCH_HEADERS = 'Sec-Purpose, Purpose';

export interface Wish {
  readonly wantsPage: boolean;
  /** The request headers that decided it. */
  readonly vary: string;
}

export const NO_WISH: Wish = { wantsPage: false, vary: '' };

function namesAsset(path: string): boolean {
  const { extension, contentType = '' } = readName(path.slice(path.lastIndexOf('/') + 1), []);
  return isAsset(extension, contentType);
}

const isPrefetch = ({ headers }: FileRequest): boolean =>
  String(headers['sec-purpose'] ?? headers.purpose).startsWith('prefetch');

/** `below` is the path under the prefix, as the client spelt it. */
export async function wishOf(
  request: FileRequest,
  below: string,
  { fallback, fallbackIf }: Settings,
): Promise<Wish> {
  if (fallback === undefined) return NO_WISH;
  const path = decode(below) ?? below;
  // With its status, the page of `notFound` misleads no program.
  const mayMislead = fallback.status === 200;
  if (mayMislead && PROBED.some((probed) => probed.test(path))) return NO_WISH;
  const wantsPage = fallbackIf
    ? Boolean(await fallbackIf(ownRequestOf(request)))
    : namesHtml(request.headers);
  if (!wantsPage || !mayMislead || !namesAsset(path)) return { wantsPage, vary: 'Accept' };
  // A browser prefetches a script with the Accept of a page, and would keep the page as the script.
  return { wantsPage: !isPrefetch(request), vary: `Accept, ${PREFETCH_HEADERS}` };
}
