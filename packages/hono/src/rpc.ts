// What Hono's RPC client is told of a route that returns `respondWith`.
import type { Offer } from '@conneg/core';
import type { RespondWith } from '@conneg/core/adapter';
import type { OptionsOrMount } from '@conneg/core/internal';
import type { TypedResponse } from 'hono';
import type { StatusCode } from 'hono/utils/http-status';
import type { JSONParsed } from 'hono/utils/types';

/** Only a value can be given type arguments, which is how the handlers' type is read. */
declare const untyped: RespondWith<never, unknown>;

type JsonResult<Handlers> = Handlers extends
  | { readonly json: (...parameters: never) => infer Result }
  | { readonly 'application/json': (...parameters: never) => infer Result }
  ? Awaited<Result>
  : Response;

/** These are sent as they are, and may hold any JSON. */
type Body = string | Response | Blob | ArrayBuffer | ArrayBufferView | AsyncIterable<unknown>;

type ResponseOf<Result> = Result extends TypedResponse
  ? Response & Result
  : Result extends Body
    ? Response
    : Response & TypedResponse<JSONParsed<Result>, StatusCode, 'json'>;

/** Runs the handler of the best type. The response has the type of the JSON handler's result. */
export type TypedRespondWith<Options> = <
  Type extends string,
  Handlers,
  const Language extends Offer | undefined = string | undefined,
>(
  handlers: Parameters<typeof untyped<Type, Language>>[0] & Handlers,
  options?: OptionsOrMount<Options, Language>,
) => Promise<ResponseOf<JsonResult<Handlers>>>;
