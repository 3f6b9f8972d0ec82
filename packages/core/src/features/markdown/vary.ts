// Which responses are pages. All that a client who does not ask for Markdown gets is their Vary.
import { preferredType } from '../../preferred/types.js';
import type { ResponseHeaders } from '../../response/headers.js';
import { mergeVary, type OutgoingValue } from '../../response/vary.js';
import { isFile } from './hiding.js';

const NO_CONTENT = 204;
const RESET_CONTENT = 205;
const NOT_MODIFIED = 304;

/** Nearly every page has it, and this runs for each. */
const USUAL_TYPE = 'text/html; charset=utf-8';

type Labels = Pick<ResponseHeaders, 'getHeader' | 'setHeader'>;

export const isHtml = (type: OutgoingValue | null): boolean =>
  type === USUAL_TYPE || (type !== undefined && /^\s*text\/html\s*(?:;|$)/i.test(String(type)));

/** It is to be saved as it is. */
const isDownload = (disposition: OutgoingValue): boolean =>
  disposition !== undefined && /^\s*attachment/i.test(String(disposition));

export const isPage = (status: number, headers: Labels): boolean =>
  status >= 200 &&
  status < 300 &&
  status !== NO_CONTENT &&
  status !== RESET_CONTENT &&
  isHtml(headers.getHeader('content-type')) &&
  !isDownload(headers.getHeader('content-disposition'));

export function addVary(headers: Labels): void {
  headers.setHeader('Vary', mergeVary(headers.getHeader('vary'), 'Accept'));
}

export interface Revalidating {
  readonly url: string;
  readonly accept: string | null | undefined;
  /** The Content-Type that the response had before it became a 304. */
  readonly type?: OutgoingValue;
}

/**
 * A 304 seldom has a type. In doubt it counts as a page's, since a cache puts its Vary in place of
 * the stored one, and would then give the stored page to everyone.
 */
function standsForPage(headers: Labels, { url, accept, type: removed }: Revalidating): boolean {
  const type = headers.getHeader('content-type') ?? removed;
  if (type !== undefined) return isHtml(type);
  if (isFile(url)) return /text\/html/i.test(accept ?? '');
  return (
    headers.getHeader('vary') !== undefined || preferredType(accept, ['text/html']) !== undefined
  );
}

export function varyPage(status: number, headers: Labels, request: Revalidating): void {
  if (status === NOT_MODIFIED ? standsForPage(headers, request) : isPage(status, headers)) {
    addVary(headers);
  }
}
