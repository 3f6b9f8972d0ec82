import type { Choice, createNegotiator, Offer, Refusal, Variant } from '@conneg/core';
import type { AdapterOptions, Handlers, Platform } from '@conneg/core/adapter';
import type { Download, OfferValue } from '@conneg/core/internal';

/** The options of `negotiation()`. */
export interface NegotiationOptions<
  Type extends Offer = Offer,
  Language extends Offer = Offer,
  Encoding extends Offer = Offer,
  Charset extends Offer = Offer,
  Existing extends Variant = (Variant & Readonly<Record<string, unknown>>) | Variant,
> extends CallOptions<Type, Language, Encoding, Charset, Existing> {
  /** Encodes text in other charsets than UTF-8. `iconv-lite` is one. */
  readonly codec?: Platform['codec'] | undefined;
}

interface CallOptions<
  Type extends Offer = Offer,
  Language extends Offer = Offer,
  Encoding extends Offer = Offer,
  Charset extends Offer = Offer,
  Existing extends Variant = (Variant & Readonly<Record<string, unknown>>) | Variant,
> extends Omit<
  AdapterOptions<Request, [request: Request], Type, Language, Encoding, Charset, Existing>,
  'automatic' | 'onRefusal'
> {
  /** Resolve to the refusal (the default), reject with it, or call a function for the `Response`. */
  readonly onRefusal?:
    | 'respond'
    | 'error'
    | ((refusal: Refusal, request: Request) => Response | Promise<Response>)
    | undefined;
}

/** The last argument of `respondWith` and `sendNegotiated`. */
export interface ResponseOptions<Language extends Offer = Offer> extends CallOptions<
  Offer,
  Language
> {
  /** Default: 200. With 400 or more, the request is never refused. */
  readonly status?: number | undefined;
  /** Further headers. A refusal has none of those that describe or cache the representation. */
  readonly headers?: ConstructorParameters<typeof Headers>[0];
}

/** The choice among the given offers, or a refusal; `never` stands for none given. */
export type ResultAmong<
  Type extends Offer,
  Language extends Offer = never,
  Encoding extends Offer = never,
  Charset extends Offer = never,
  Existing extends Variant = never,
> = ReturnType<
  ReturnType<typeof createNegotiator<Type, Language, Encoding, Charset, Existing>>['negotiate']
>;

type LanguageOf<Result> = Result extends { readonly language: infer Language } ? Language : never;

type HandlersOf<Type extends string, Language> = {
  readonly [Key in Type]: (
    choice: Choice<Key, Language>,
    context: Parameters<Handlers[string]>[1],
  ) => unknown;
};

interface Negotiate<Result> {
  /** Among the offers of `negotiation()`. */
  (request: Request): Result;
  <const Type extends Offer>(request: Request, types: readonly Type[]): ResultAmong<Type>;
  <
    const Type extends Offer = never,
    const Language extends Offer = never,
    const Encoding extends Offer = never,
    const Charset extends Offer = never,
    const Existing extends Variant = never,
  >(
    request: Request,
    options: CallOptions<Type, Language, Encoding, Charset, Existing>,
  ): ResultAmong<Type, Language, Encoding, Charset, Existing>;
}

/** What `negotiation()` gives. Its functions need no `this`. */
export interface Negotiation<Result = Choice | Refusal> {
  /**
   * Runs the handler of the best type, and labels what it gives. Rejects if the handler fails.
   *
   * @example
   * conneg.respondWith(request, { html: () => page, md: () => markdown });
   */
  readonly respondWith: <Type extends string, const Language extends Offer = never>(
    request: Request,
    handlers: HandlersOf<
      Type,
      [Language] extends [never] ? LanguageOf<Result> : OfferValue<Language>
    >,
    options?: ResponseOptions<Language>,
  ) => Promise<Response>;
  /**
   * Sends a value through the serializer of the best type.
   *
   * @example
   * conneg.sendNegotiated(request, order, { status: 201 });
   */
  readonly sendNegotiated: (
    request: Request,
    value: unknown,
    options?: ResponseOptions & Download,
  ) => Promise<Response>;
  /**
   * Gives a choice or a refusal. A response that you make yourself needs the result's `vary`.
   *
   * @example
   * const result = conneg.negotiate(request, ['html', 'md']);
   */
  readonly negotiate: Negotiate<Result>;
  /**
   * The built-in response for a refusal, whatever `onRefusal` is.
   *
   * @example
   * if (!result.ok) return conneg.refuse(request, result);
   */
  readonly refuse: (request: Request, refusal: Refusal) => Response;
}
