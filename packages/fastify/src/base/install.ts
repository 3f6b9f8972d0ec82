// The decorators and hooks that the outermost registration adds.
import type { Choice, Explanation } from '@conneg/core';
import type { Exchange, Handlers } from '@conneg/core/adapter';
import { explainLatest } from '@conneg/core/features/explaining';
import { discard } from '@conneg/core/internal';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { noteSerializer } from '../values/json-path.js';
import { HOST, hostOf, PROBLEMS, REPLY, type Server, type Tracked } from './registration.js';
import type { Done } from '../types.js';

/** `given` is let go of if another response is on its way, whose labels and status must stand. */
export function answer(
  reply: FastifyReply,
  given: unknown,
  work: (exchange: Exchange) => void,
): FastifyReply {
  const host = hostOf(reply);
  if (host.guard.drops(reply, given)) {
    discard(given);
    return reply;
  }
  host.abandonJson();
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

function explainNegotiation(this: Tracked): Explanation | undefined {
  const host = this[HOST];
  return host && explainLatest(host.exchange);
}

function respondWith(this: FastifyReply, handlers: Handlers, options?: unknown): FastifyReply {
  return answer(this, handlers, (exchange) => {
    exchange.respondWith(handlers, options);
  });
}

function sendNegotiated(this: FastifyReply, value: unknown, options?: unknown): FastifyReply {
  return answer(this, value, (exchange) => {
    exchange.sendNegotiated(value, options);
  });
}

function sendProblem(this: FastifyReply, problem: unknown, options?: unknown): FastifyReply {
  return answer(this, problem, (exchange) => {
    exchange.sendProblem(problem, (this.request.server as Server)[PROBLEMS], options);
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
  server.decorateRequest('explainNegotiation', explainNegotiation);
  server.decorateReply('respondWith', respondWith as FastifyReply['respondWith']);
  server.decorateReply('sendNegotiated', sendNegotiated);
  server.decorateReply('sendProblem', sendProblem);
  server.decorateReply('serializer', noteSerializer);
  server.addHook('onRequest', connegLinkReply);
  server.addHook('onError', connegWithdraw);
}
