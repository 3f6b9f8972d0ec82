import type { Refusal } from '@conneg/core';
import { refusalResponse, type Scope } from '@conneg/core/adapter';

/** The built-in response for a refusal under these options. */
export function refuseIn(scope: Scope, request: Request, refusal: Refusal): Response {
  const { vary, ignore } = scope.plan.settings;
  const readsAccept = !ignore?.includes('accept');
  const accept = (readsAccept && request.headers.get('accept')) || '';
  const { body, ...init } = refusalResponse(refusal, accept, request.method);
  const response = new Response(request.method === 'HEAD' ? null : body, init);
  if (readsAccept && vary !== false) return response;
  if (refusal.vary.length > 0) response.headers.set('Vary', refusal.vary.join(', '));
  else response.headers.delete('Vary');
  return response;
}
