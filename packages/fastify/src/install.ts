// The decorators and hooks that the outermost registration adds.
import type { Choice } from '@conneg/core';
import type { Exchange, Handlers } from '@conneg/core/adapter';
import type { FastifyReply, FastifyRequest, HookHandlerDoneFunction } from 'fastify';
import { describeRoutes } from './openapi.js';
import {
  HOST,
  hostOf,
  mountOf,
  PROBLEMS,
  REGISTRATION,
  REPLY,
  SCOPES,
  type Server,
  type Tracked,
} from './registration.js';
import { hasOwnSerializer } from './serialization-hooks.js';

export function answer(reply: FastifyReply, work: (exchange: Exchange) => void): FastifyReply {
  const { guard, exchange } = hostOf(reply);
  return guard.answer(reply, () => {
    work(exchange);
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
  return answer(this, (exchange) => {
    exchange.respondWith(handlers, options);
  });
}

function sendNegotiated(this: FastifyReply, value: unknown, options?: unknown): FastifyReply {
  return answer(this, (exchange) => {
    exchange.sendNegotiated(value, options);
  });
}

function sendProblem(this: FastifyReply, problem: unknown): FastifyReply {
  return answer(this, (exchange) => {
    exchange.sendProblem(problem, (this.request.server as Server)[PROBLEMS]);
  });
}

function connegLinkReply(
  request: Tracked,
  reply: FastifyReply,
  done: HookHandlerDoneFunction,
): void {
  request[REPLY] = reply;
  done();
}

function connegSendAutomatically(
  request: Tracked,
  reply: FastifyReply,
  payload: unknown,
  done: (error?: null, payload?: unknown) => void,
): void {
  const host = request[HOST];
  if (!host?.exchange.takesAutomatically(payload) || request.is404 || hasOwnSerializer(reply)) {
    done(null, payload);
    return;
  }
  host.resumeHooks = done;
  void answer(reply, (exchange) => {
    exchange.sendAutomatically(payload);
  });
}

function connegWithdraw(request: Tracked, reply: FastifyReply, _: unknown, done: () => void): void {
  const host = request[HOST];
  host?.exchange.withdraw();
  if (host) host.guard.onError(reply, done);
  else done();
}

export function install(server: Server): void {
  server.decorateRequest(REPLY, null);
  server.decorateRequest(SCOPES, null);
  server.decorateRequest(HOST, null);
  server.decorateRequest('negotiate', negotiate as FastifyRequest['negotiate']);
  server.decorateReply('respondWith', respondWith as FastifyReply['respondWith']);
  server.decorateReply('sendNegotiated', sendNegotiated);
  server.decorateReply('sendProblem', sendProblem);
  server.addHook('onRequest', connegLinkReply);
  server.addHook('preSerialization', connegSendAutomatically);
  server.addHook('onError', connegWithdraw);
  server.addHook('onRoute', function checkRouteOptions(this: Server, { config }) {
    if (config?.negotiation !== undefined)
      mountOf(config.negotiation).under(this[REGISTRATION]?.scopes.at(-1));
  });
  describeRoutes(server);
}
