import type { Explanation } from '@conneg/core';
import type { AdapterOptions, Negotiate, RespondWith, SendProblem } from '@conneg/core/adapter';
import type { Download } from '@conneg/core/internal';
import type { AcceptsOptions } from '@conneg/core/features/accepts';
import type { ParameterizedContext as Context } from 'koa';

type CallOptions = AdapterOptions<Context, [context: Context]>;

export type NegotiationOptions = CallOptions & AcceptsOptions;

type KoaNegotiate = Negotiate<Context, [context: Context]>;

declare module 'koa' {
  interface ExtendableContext {
    negotiate: KoaNegotiate;
    /** Why the request's latest decision came out as it did. Undefined if there was none. */
    explainNegotiation(): Explanation | undefined;
    /** Runs the handler of the best type, and labels and sends what it gives. */
    respondWith: RespondWith<CallOptions, Promise<void>>;
    /** Sends a value through the serializer of the best type. */
    sendNegotiated(value: unknown, options?: CallOptions & Download): Promise<void>;
    /** Sends an error, or an RFC 9457 problem, in the format that the client prefers. */
    sendProblem: SendProblem<Promise<void>>;
  }
  // Not on `Request`, where it would clash with the declaration of a body parser.
  interface BaseRequest {
    /** What one of the `formats` has read. */
    body?: unknown;
  }
  interface Request {
    negotiate: KoaNegotiate;
  }
}
