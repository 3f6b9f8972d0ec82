import type { Choice, Explanation, Offer, Refusal, Variant } from '@conneg/core';
import type { AdapterOptions, Mounted, Negotiate, SendProblem } from '@conneg/core/adapter';
import type { Download } from '@conneg/core/internal';
import type { Negotiation, NegotiationOptions as FetchOptions, negotiation } from '@conneg/fetch';
import type { Context, HonoRequest, MiddlewareHandler } from 'hono';
import type { TypedRespondWith } from './rpc.js';

/** The options of `negotiation()`. */
export interface NegotiationOptions<
  Type extends Offer = Offer,
  Language extends Offer = Offer,
  Encoding extends Offer = Offer,
  Charset extends Offer = Offer,
  Existing extends Variant = (Variant & Readonly<Record<string, unknown>>) | Variant,
> extends Omit<
  AdapterOptions<HonoRequest, [context: Context], Type, Language, Encoding, Charset, Existing>,
  'automatic' | 'onRefusal'
> {
  /** Send the refusal (the default), throw it to `onError`, or call a function for the response. */
  readonly onRefusal?:
    | 'respond'
    | 'error'
    | ((refusal: Refusal, context: Context) => Response | Promise<Response>)
    | undefined;
  /** Encodes text in other charsets than UTF-8. `iconv-lite` is one. */
  readonly codec?: FetchOptions['codec'];
}

type CallOptions = Omit<NegotiationOptions, 'codec'>;

type ChoiceOf<Made> = Made extends Negotiation<infer Result> ? Exclude<Result, Refusal> : Choice;

type MountedFor<Made> =
  Made extends Choice<infer Type, infer Language, infer Encoding, infer Charset, infer Existing>
    ? Mounted<Type, Language, Encoding, Charset, Variant extends Existing ? never : Existing>
    : never;

/** Makes middleware whose choice is typed by its offers. */
export interface CreateMiddleware {
  <
    const Type extends Offer = never,
    const Language extends Offer = never,
    const Encoding extends Offer = never,
    const Charset extends Offer = never,
    const Existing extends Variant = never,
  >(
    options: NegotiationOptions<Type, Language, Encoding, Charset, Existing>,
  ): MiddlewareHandler &
    MountedFor<
      ChoiceOf<ReturnType<typeof negotiation<Type, Language, Encoding, Charset, Existing>>>
    >;
  (options?: NegotiationOptions): MiddlewareHandler;
}

declare module 'hono' {
  interface ContextVariableMap {
    /** Gives the choice, or undefined after a refusal: then return `c.res`. */
    negotiate: Negotiate<HonoRequest, [context: Context]>;
    /** Runs the handler of the best type, and labels what it gives. */
    respondWith: TypedRespondWith<CallOptions>;
    /** Sends a value through the serializer of the best type. */
    sendNegotiated: (value: unknown, options?: CallOptions & Download) => Promise<Response>;
    /** Sends an error, or an RFC 9457 problem, in the format that the client prefers. */
    sendProblem: SendProblem<Promise<Response>>;
    /** Why the request's latest decision came out as it did. Undefined if there was none. */
    explainNegotiation: () => Explanation | undefined;
  }
}
