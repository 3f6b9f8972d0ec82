// Programs that compile against the released types, and so must keep compiling.
import type { Choice } from '@conneg/core';
import type { Handlers } from '@conneg/core/adapter';
import * as forExpress from '@conneg/express';
import * as forFastify from '@conneg/fastify';
import * as forKoa from '@conneg/koa';
import express, { type RequestHandler, type Response } from 'express';
import fastify, { type FastifyReply } from 'fastify';
import Koa from 'koa';

declare const flag: boolean;
declare const names: string[];
declare const choice: Choice<string>;

const shared = (given: Choice): string => given.key;
const annotated = ({ type }: Choice<string>): string => type;
const record: Handlers = { json: (given) => given.type, csv: shared };
const loose: Record<string, () => string> = { json: () => '' };
const built = Object.fromEntries(names.map((name) => [name, annotated]));
const computed = { [names.join()]: shared };
const either: { json: () => string } | { csv: () => string } = flag
  ? { json: String }
  : { csv: String };
const wrapped: Handlers = { json: (given) => record.json?.(given) };

export function respond(res: Response, ctx: Koa.Context, reply: FastifyReply): void {
  for (const handlers of [record, loose, built, computed, wrapped]) res.respondWith(handlers);
  res.respondWith({ json: shared, csv: annotated, ...record });
  res.respondWith({ json: shared, ...(flag ? { csv: shared } : {}) });
  res.respondWith({ json: shared, ...(flag && { csv: (given: Choice) => given.key }) });
  res.respondWith({ [names.join()]: (given) => given.type.length });
  res.respondWith({ json: shared, 323: (given) => given.type.length });
  res.respondWith(either);
  res.respondWith(flag ? { json: shared } : record);
  void ctx.respondWith(record);
  reply.respondWith(record).header('a', 'b');

  const methods: { respondWith(handlers: Handlers): void; sendNegotiated(value: unknown): void }[] =
    [res, reply];
  const own: Parameters<Response['respondWith']>[0] = record;
  res.respondWith = (handlers: Handlers) => void [handlers, methods, own];
  res.respondWith = (handlers) => void handlers.json;
  ctx.respondWith = async (handlers: Handlers) => void handlers;
  void Promise.resolve(record).then(res.respondWith.bind(res));
}

export function generic<Given extends Handlers>(res: Response, handlers: Given): void {
  res.respondWith(handlers);
}

export function ofExpress(
  options: forExpress.NegotiationOptions,
  maybe?: forExpress.NegotiationOptions,
): void {
  const { negotiation } = forExpress;
  let mount = negotiation({ types: ['json'] });
  if (flag) mount = negotiation({ types: ['csv'], languages: ['en'] });
  if (names.length === 1) mount = negotiation();
  if (names.length === 2) mount = (_req, _res, next) => next();
  const list = [negotiation({ types: ['json'] })];
  list.push(negotiation(options), negotiation(maybe), negotiation({ types: names }));
  const handler: RequestHandler = negotiation({ ...options, types: ['json'] });
  const factory: (given?: forExpress.NegotiationOptions) => RequestHandler = negotiation;
  const first: Parameters<typeof negotiation>[0] = options;
  const made: ReturnType<typeof negotiation>[] = [options].map(negotiation);
  options.serializers?.csv?.([], choice);
  express()
    .use(mount, list, handler, factory(first), made)
    .get('/:id', mount, (req) => [req.params.id.length, req.negotiate(options)?.type]);
}

export function ofKoa(options: forKoa.NegotiationOptions): void {
  const { negotiation } = forKoa;
  let mount = negotiation({ types: ['json'] });
  if (flag) mount = negotiation({ languages: ['en'] });
  if (names.length === 1) mount = async (ctx, next) => void [ctx.path, await next()];
  const annotatedMount: Koa.Middleware = negotiation(options);
  new Koa<{ user: string }>()
    .use(mount)
    .use(annotatedMount)
    .use((ctx) => [ctx.state.user, ctx.negotiate(options)?.type]);
}

export function ofFastify(options: forFastify.NegotiationOptions): void {
  fastify()
    .register(forFastify.negotiation, options)
    .get('/', { config: { negotiation: options } }, (request) => request.negotiate(options)?.type);
}
