import type { Explanation } from '@conneg/core';
import type { AdapterOptions, Negotiate, RespondWith, SendProblem } from '@conneg/core/adapter';
import type { Download } from '@conneg/core/internal';
import type { FastifyReply, FastifyRequest } from 'fastify';

export type Context = [request: FastifyRequest, reply: FastifyReply];
// Below, a name that Fastify or a plugin declares, such as `RouteOptions`, would mean theirs.
export type MountOptions = AdapterOptions<FastifyRequest, Context>;
export type Hook = 'preParsing' | 'preHandler';
export type Done = (error?: Error | null, payload?: unknown) => void;

export interface NegotiationOptions extends MountOptions {
  /** When mounted offers are negotiated. Default: `'preParsing'`, before the body is read. */
  readonly hook?: Hook;
  /** Lists the routes' offers and `consumes` in the document of `@fastify/swagger`. */
  readonly openapi?: boolean;
}

declare module 'fastify' {
  interface FastifyRequest {
    negotiate: Negotiate<FastifyRequest, Context>;
    /** Why the request's latest decision came out as it did. Undefined if there was none. */
    explainNegotiation(): Explanation | undefined;
  }
  interface FastifyReply {
    /** Runs the handler of the best type, and labels and sends what it gives. */
    respondWith: RespondWith<MountOptions, this>;
    /** Sends a value through the serializer of the best type. */
    sendNegotiated(value: unknown, options?: MountOptions & Download): this;
    /** Sends an error, or an RFC 9457 problem, in the format that the client prefers. */
    sendProblem: SendProblem<this>;
  }
  interface FastifyContextConfig {
    negotiation?: MountOptions;
  }
}
