import type { AdapterOptions, Negotiate, Problem, RespondWith } from '@conneg/core/adapter';
import type { ParameterizedContext as Context } from 'koa';

export type NegotiationOptions = AdapterOptions<Context, [context: Context]>;

type KoaNegotiate = Negotiate<Context, [context: Context]>;

declare module 'koa' {
  interface ExtendableContext {
    negotiate: KoaNegotiate;
    /** Runs the handler of the best type, and labels and sends what it gives. */
    respondWith: RespondWith<NegotiationOptions, Promise<void>>;
    /** Sends a value through the serializer of the best type. */
    sendNegotiated(value: unknown, options?: NegotiationOptions): Promise<void>;
    /** Sends an error, or an RFC 9457 problem, as JSON, HTML or text. */
    sendProblem(problem: Partial<Problem> | Error): Promise<void>;
  }
  interface Request {
    negotiate: KoaNegotiate;
  }
}
