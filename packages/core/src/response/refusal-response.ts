import type { Refusal } from '../decision/index.js';
import type { HeaderValue } from '../syntax/entry.js';
import { renderRefusal } from './problem-page.js';
import { preferredPageType } from './problem-type.js';
import { mergeVary } from './vary.js';

export interface RefusalResponse {
  readonly status: number;
  readonly headers: Record<string, string>;
  readonly body: string;
}

/** A 415 says what would be taken (RFC 9110, 15.5.16; RFC 5789, 2.2). */
export function typeAdvice(types: readonly string[], method?: string): Record<string, string> {
  const list = types.join(', ');
  if (method === 'QUERY') return { Accept: list, 'Accept-Query': list };
  return method === 'PATCH' ? { Accept: list, 'Accept-Patch': list } : { Accept: list };
}

export const adviceHeaders = (refusal: Refusal, method?: string): Record<string, string> =>
  refusal.status === 415 ? typeAdvice(refusal.available, method) : {};

/**
 * The response that the adapters send for a refusal, for servers that use the core alone.
 *
 * @example
 * const { body, ...init } = refusalResponse(refusal, request.headers.get('accept'), request.method);
 * return new Response(body, init);
 */
export function refusalResponse(
  refusal: Refusal,
  accept: HeaderValue,
  method?: string,
): RefusalResponse {
  const contentType = preferredPageType(accept);
  const body = renderRefusal(refusal, contentType);
  const vary = mergeVary(refusal.vary, 'Accept');
  const headers = { 'Content-Type': contentType, Vary: vary, ...adviceHeaders(refusal, method) };
  return { status: refusal.status, headers, body };
}
