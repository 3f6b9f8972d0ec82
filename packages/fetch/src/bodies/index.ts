import { isForClient, readWebBody } from '@conneg/core/features/bodies';
import { mistake } from '@conneg/core/internal';
import { ResponseDraft } from '../base/draft.js';
import { FetchHost } from '../facade.js';
import { forFetchHost } from '../base/on-refusal.js';
import { scopes } from '../base/scopes.js';
import type { Negotiation, NegotiationOptions } from '../types.js';

/** The value of a request's body, or the response that refuses it. */
export type BodyResult =
  | { readonly ok: true; readonly value: unknown }
  | { readonly ok: false; readonly response: Response };

/**
 * Reads a body of JSON, a form, or one of the `formats` of `conneg`. The value is undefined where
 * there is no body. `options` add to those of `conneg`.
 *
 * @example
 * const body = await readBody(request, conneg);
 * if (!body.ok) return body.response;
 */
export async function readBody(
  request: Request,
  conneg: Negotiation<unknown>,
  options?: Pick<NegotiationOptions, 'bodyLimit' | 'consumes' | 'formats' | 'onRefusal'>,
): Promise<BodyResult> {
  const mounted = scopes.get(conneg);
  if (!mounted) throw mistake('readBody() needs the result of negotiation() after the request.');
  const scope = mounted.ofResponse(forFetchHost(options));
  const host = new FetchHost(new ResponseDraft(request), mounted);
  const { exchange } = host;
  const refusal = host.run(
    () => exchange.enter(mounted) && (scope === mounted || exchange.enter(scope)),
  );
  if (refusal) return { ok: false, response: await refusal };
  try {
    return { ok: true, value: await readWebBody(request, scope) };
  } catch (error) {
    if (!isForClient(error, scope)) throw error;
    const response = await host.run(() => {
      exchange.sendError(error);
    });
    return { ok: false, response: response as Response };
  }
}
