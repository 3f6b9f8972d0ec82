// The decorators and hooks that the outermost registration adds.
import type { Choice } from '@conneg/core';
import type { Handlers } from '@conneg/core/adapter';
import { discard, type BaseExchange } from '@conneg/core/internal';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Done } from '../types.js';
import { noteSerializer } from './own-serializer.js';
import { HOST, hostOf, REPLY, type Server, type Tracked } from './registration.js';

/** `given` is let go of if another response is on its way, whose labels and status must stand. */
export function answer(
  reply: FastifyReply,
  given: unknown,
  work: (exchange: BaseExchange) => void,
): FastifyReply {
  const host = hostOf(reply);
  if (host.guard.drops(reply, given)) {
    discard(given);
    return reply;
  }
  host.abandon?.();
  return host.guard.answer(reply, () => {
    work(host.exchange);
  });
}

function negotiate(this: Tracked, offers?: unknown): Choice | undefined {
  const reply = this[REPLY];
  if (reply) return hostOf(reply).exchange.negotiate(offers);
  throw new TypeError(
    'conneg: negotiate() was called too early. Register the plugin before this hook.',
  );
}

function respondWith(this: FastifyReply, handlers: Handlers, options?: unknown): FastifyReply {
  return answer(this, handlers, (exchange) => {
    exchange.respondWith(handlers, options);
  });
}

function connegLinkReply(request: Tracked, reply: FastifyReply, done: () => void): void {
  request[REPLY] = reply;
  done();
}

function connegWithdraw(request: Tracked, reply: FastifyReply, _: unknown, done: Done): void {
  const host = request[HOST];
  if (host) host.guard.beforeError(reply, done);
  else done();
}

export function install(server: Server): void {
  server.decorateRequest('negotiate', negotiate as FastifyRequest['negotiate']);
  server.decorateReply('respondWith', respondWith as FastifyReply['respondWith']);
  server.decorateReply('serializer', noteSerializer);
  server.addHook('onRequest', connegLinkReply);
  server.addHook('onError', connegWithdraw);
}
