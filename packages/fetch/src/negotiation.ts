import type { Choice, Offer, Refusal, Variant } from '@conneg/core';
import type { Scope } from '@conneg/core/adapter';
import { discard, isFields, mistake } from '@conneg/core/internal';
import { BaseHost, refuseIn } from './base/host.js';
import { ResponseDraft } from './base/draft.js';
import { FetchMount } from './base/mount.js';
import { beingRefused, forFetchHost } from './base/on-refusal.js';
import { scopes } from './base/scopes.js';
import type { Negotiation, NegotiationOptions, ResultAmong } from './types.js';

/** What a call of `negotiate` leaves for the response to the same request. */
interface Asked {
  readonly offers: unknown;
  readonly result: Choice | Refusal;
}

function checked(request: Request): Request {
  if (typeof (request as Partial<Request> | undefined)?.headers?.get === 'function') return request;
  throw mistake('the first argument must be a Request.');
}

/** Puts `status` and `headers` on the response, and gives the options that are left. */
function applyInit(host: BaseHost, options: unknown): unknown {
  if (!isFields(options)) return options;
  const { status = 200, headers, ...rest } = options;
  if (typeof status !== 'number' || !Number.isInteger(status) || status < 200 || status > 599) {
    throw mistake('options.status must be a whole number from 200 to 599.');
  }
  host.setStatus(status);
  if (headers !== undefined) host.addHeaders(new Headers(headers as Headers));
  return Object.keys(rest).length > 0 ? rest : undefined;
}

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
  const scope = new FetchMount(options).under(undefined);
  const asked = new WeakMap<Request, Map<Scope, Asked>>();

  function negotiate(request: Request, given?: unknown): Choice | Refusal {
    const { headers } = checked(request);
    const offers = forFetchHost(given);
    const call = offers === undefined ? scope : scope.ofCall(offers);
    if (!call.plan.hasOffers && !call.decides) {
      throw mistake(
        "negotiate() has no offers. Pass types, as in negotiate(request, ['json', 'html']), or options.",
      );
    }
    const outer = scope.plan.decide(headers, request);
    if (!outer.ok || call === scope) return outer;
    const result = call.plan.decide(headers, request);
    asked.set(
      request,
      (asked.get(request) ?? new Map<Scope, Asked>()).set(call, { offers, result }),
    );
    return result;
  }

  /** Brings a new exchange to where the request has got. Tells whether the request may go on. */
  function catchUp(host: BaseHost): boolean {
    const { exchange, rawRequest: request } = host;
    if (beingRefused.has(request)) {
      // A second refusal comes from the code that handles the first, and must not go round again.
      return exchange.enter(scope.ofCall({ onRefusal: 'respond' }));
    }
    if (!exchange.enter(scope)) return false;
    for (const { offers, result } of asked.get(request)?.values() ?? []) {
      if (result.ok && !exchange.negotiate(offers)) return false;
      if (!result.ok && result.vary.length > 0) {
        host.addHeaders(new Headers({ Vary: result.vary.join(', ') }));
      }
    }
    return true;
  }

  /** `value` is let go of if the request never gets as far as `send`. */
  async function respond(
    request: Request,
    options: unknown,
    send: (host: BaseHost, options: unknown) => Promise<Response>,
    value?: unknown,
  ): Promise<Response> {
    let sent: Promise<Response> | undefined;
    let refusal: Response | Promise<Response> | undefined;
    try {
      const host = new BaseHost(new ResponseDraft(checked(request)), scope);
      const rest = applyInit(host, options);
      refusal = host.run(() => catchUp(host));
      if (refusal === undefined) sent = send(host, rest);
    } finally {
      // At once: a rejection that nobody hears while `onRefusal` works would end the process.
      if (sent === undefined) discard(value);
    }
    return sent ?? (refusal as Response | Promise<Response>);
  }

  const conneg = Object.freeze<Negotiation>({
    negotiate,
    refuse: (request, refusal) => refuseIn(scope, checked(request), refusal),
    respondWith: (request, handlers, options) =>
      respond(request, options, (host, rest) => host.respondWith(handlers, rest)),
    sendNegotiated: (request, value, options) =>
      respond(request, options, (host, rest) => host.sendNegotiated(value, rest), value),
  });
  scopes.set(conneg, scope);
  return conneg;
}
