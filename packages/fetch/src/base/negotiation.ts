// The functions that `negotiation()` gives. A request has no mount to pass, so each starts afresh.
import type { Choice, Refusal } from '@conneg/core';
import type { Scope } from '@conneg/core/adapter';
import { discard, isFields, mistake } from '@conneg/core/internal';
import type { Negotiation } from '../types.js';
import { ResponseDraft } from './draft.js';
import { BaseHost, refuseIn } from './host.js';
import { FetchMount } from './mount.js';
import { beingRefused, forFetchHost } from './on-refusal.js';
import { scopes } from './scopes.js';

type BaseNegotiation = Pick<Negotiation, 'negotiate' | 'refuse' | 'respondWith'>;
type Send = (host: BaseHost, options: unknown) => Promise<Response>;
type Respond = (
  request: Request,
  options: unknown,
  send: Send,
  value?: unknown,
) => Promise<Response>;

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

/** `features` gives more functions, which answer through `respond`. */
export function createNegotiation<Added extends object>(
  options: unknown,
  features: (respond: Respond) => Added,
): BaseNegotiation & Added {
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
    send: Send,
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

  const base: BaseNegotiation = {
    negotiate,
    refuse: (request, refusal) => refuseIn(scope, checked(request), refusal),
    respondWith: (request, handlers, given) =>
      respond(request, given, (host, rest) => host.respondWith(handlers, rest)),
  };
  const conneg = Object.freeze({ ...base, ...features(respond) });
  scopes.set(conneg, scope);
  return conneg;
}
