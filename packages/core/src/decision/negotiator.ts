import type { Offer } from '../options/offer.js';
import { expected, isFields, mistake, readFields } from '../options/mistakes.js';
import { explain } from './explain/explain.js';
import type { Explanation } from './explain/explanation.js';
import type { NegotiatorOptions, RequestLine, Variant } from '../options/options.js';
import { Normalizer } from './normalize/normalize.js';
import { Plan } from './plan.js';
import type { RequestHeaders } from './request/request.js';
import type { Choice, ChoiceAmong, Refusal } from './results/result.js';
import { READERS } from '../options/settings.js';

export interface Negotiator<Chosen = Choice, Request = RequestLine> {
  /** `request` is read only by `override` and `consumes`. */
  readonly negotiate: (headers: RequestHeaders, request?: Request) => Chosen | Refusal;
  /** For each offer: the range that governs it, its weight, and why it won or lost. */
  readonly explain: (headers: RequestHeaders, request?: Request) => Explanation<Chosen>;
  /**
   * The negotiated request headers in one form for each representation or refusal, by lower-case
   * name. Forward them in place of the client's, and a shared cache stores each variant once.
   *
   * @example
   * createNegotiator({ languages: ['en', 'de'] }).normalize({ 'accept-language': 'de-CH, en;q=0.5' });
   * // { 'accept-language': 'de' }
   */
  readonly normalize: (
    headers: RequestHeaders,
    request?: Request,
  ) => Readonly<Record<string, string>>;
}

/**
 * Checks and compiles offers once, for any number of requests.
 *
 * @example
 * const negotiator = createNegotiator({ types: ['application/json', 'text/html'] });
 * const result = negotiator.negotiate({ accept: 'text/*' });
 * if (result.ok) result.contentType; // 'text/html; charset=utf-8'
 */
export function createNegotiator<
  const Type extends Offer = never,
  const Language extends Offer = never,
  const Encoding extends Offer = never,
  const Charset extends Offer = never,
  const Existing extends Variant = never,
  Request extends RequestLine = RequestLine,
>(
  options: NegotiatorOptions<Type, Language, Encoding, Charset, Existing, Request>,
): Negotiator<ChoiceAmong<Type, Language, Encoding, Charset, Existing>, Request>;
export function createNegotiator(options: unknown): Negotiator {
  const settings = readFields(options, 'options', READERS);
  let plan = new Plan(settings);
  let normalizer: Normalizer | undefined;
  if (!plan.hasOffers && !settings.consumes) {
    throw mistake('nothing is offered. Pass types, languages, encodings, charsets or variants.');
  }
  const needsRequest = Object.values(settings.override ?? {}).some(
    ({ read, query, extension, path }: Record<string, unknown>) =>
      [read, query, extension, path].some(Boolean),
  );

  const planFor = (headers: RequestHeaders, request: RequestLine): Plan => {
    if (!isFields(headers)) throw expected('headers', 'a header object or Headers', headers);
    if (needsRequest && request === NO_REQUEST) {
      throw mistake('override needs the request. Call negotiate(request.headers, request).');
    }
    if (plan.isStale()) {
      plan = new Plan(settings);
      normalizer = undefined;
    }
    return plan;
  };
  return Object.freeze<Negotiator>({
    negotiate: (headers, request = NO_REQUEST) =>
      planFor(headers, request).decide(headers, request),
    explain(headers, request = NO_REQUEST) {
      const current = planFor(headers, request);
      const inputs = current.inputsOf(headers, request);
      const result = current.decide(headers, request, request, inputs);
      return explain({ plan: current, inputs, result }, headers);
    },
    normalize(headers, request = NO_REQUEST) {
      const current = planFor(headers, request);
      return (normalizer ??= new Normalizer(current)).normalize(headers, request);
    },
  });
}

const NO_REQUEST: RequestLine = {};
