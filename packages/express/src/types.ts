import type { Explanation } from '@conneg/core';
import type { AdapterOptions, Negotiate, RespondWith, SendProblem } from '@conneg/core/adapter';
import type { Download } from '@conneg/core/internal';
import type { AcceptsOptions } from '@conneg/core/features/accepts';
import type { NextFunction, Request, Response } from 'express';

export type Context = [request: Request, response: Response, next: NextFunction];

type CallOptions = AdapterOptions<Request, Context>;

export type NegotiationOptions = CallOptions & AcceptsOptions;

type ExpressNegotiate = Negotiate<Request, Context>;

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- Express's types are extended so.
  namespace Express {
    interface Request {
      negotiate: ExpressNegotiate;
      /** Why the request's latest decision came out as it did. Undefined if there was none. */
      explainNegotiation(): Explanation | undefined;
    }
    interface Response {
      /** Runs the handler of the best type, and labels and sends what it gives. */
      respondWith: RespondWith<CallOptions, void>;
      /** Sends a value through the serializer of the best type. */
      sendNegotiated(value: unknown, options?: CallOptions & Download): void;
      /** Sends an error, or an RFC 9457 problem, in the format that the client prefers. */
      sendProblem: SendProblem<void>;
    }
  }
}
