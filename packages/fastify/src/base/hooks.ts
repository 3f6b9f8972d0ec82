// The hooks in which mounted offers are negotiated.
import type { Scope } from '@conneg/core/adapter';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Done, Hook } from '../types.js';
import { hostOf, registrationOf, scopesOf, type Shared } from './registration.js';

const hasWork = (scope: Scope): boolean =>
  scope.decides || scope.isAutomatic || scope.serializers.length > 0;

/** Tells whether the request may go on. */
function negotiateMounted(hook: Hook, request: FastifyRequest, reply: FastifyReply): boolean {
  const registration = registrationOf(request);
  if (registration.hook !== hook) return true;
  const scopes = scopesOf(request);
  if (!scopes.some(hasWork) || request.is404) return true;
  const host = hostOf(reply, scopes);
  return (
    scopes.every((scope) => host.exchange.enter(scope)) && registration.shared.features.passed(host)
  );
}

export const HOOKS = {
  preParsing: (
    request: FastifyRequest,
    reply: FastifyReply,
    _payload: unknown,
    done: Done,
  ): void => {
    if (negotiateMounted('preParsing', request, reply)) done();
  },
  preHandler: (request: FastifyRequest, reply: FastifyReply, done: Done): void => {
    if (negotiateMounted('preHandler', request, reply)) done();
  },
};

/** Each hook costs every request something, so it is added only once something needs it. */
export function addHook(
  { server, hooks }: Shared,
  name: Hook | 'preSerialization' | 'onSend',
  hook: (...parameters: never) => void,
): void {
  if (hooks.has(name)) return;
  hooks.add(name);
  server.addHook(name as 'onSend', hook as never);
}
