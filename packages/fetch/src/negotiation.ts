// The only file that hands features to the base.
import type { Offer, Variant } from '@conneg/core';
import { createNegotiation } from './base/negotiation.js';
import type { Negotiation, NegotiationOptions, ResultAmong } from './types.js';
import { sendNegotiated } from './values/index.js';

/**
 * Negotiates for whatever speaks `Request` and `Response`. A mistake in the options throws here.
 *
 * @example
 * const conneg = negotiation({ languages: ['en', 'de'] });
 * export const GET = (request: Request) => conneg.respondWith(request, { html: page, md: markdown });
 */
export function negotiation<
  const Type extends Offer = never,
  const Language extends Offer = never,
  const Encoding extends Offer = never,
  const Charset extends Offer = never,
  const Existing extends Variant = never,
>(
  options: NegotiationOptions<Type, Language, Encoding, Charset, Existing>,
): Negotiation<ResultAmong<Type, Language, Encoding, Charset, Existing>>;
export function negotiation(options?: NegotiationOptions): Negotiation;
export function negotiation(options?: unknown): Negotiation {
  return createNegotiation<Pick<Negotiation, 'sendNegotiated'>>(options, (respond) => ({
    sendNegotiated: (request, value, given) =>
      respond(request, given, (host, rest) => sendNegotiated(host, value, rest), value),
  }));
}
