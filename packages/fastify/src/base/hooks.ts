// The hooks that negotiate. Each costs every request something, so those that send wait for a need.
import type { Scope } from '@conneg/core/adapter';
import type { FastifyReply, FastifyRequest } from 'fastify';
import {
  HOST,
  hostOf,
  registrationOf,
  scopesOf,
  type Shared,
  type Tracked,
} from './registration.js';
import type { Done, Hook } from '../types.js';

const hasWork = (scope: Scope): boolean =>
  scope.decides || scope.isAutomatic || scope.serializers.length > 0;

/** Tells whether the request may go on. */
function negotiateMounted(hook: Hook, request: FastifyRequest, reply: FastifyReply): boolean {
  if (registrationOf(request).hook !== hook) return true;
  const scopes = scopesOf(request);
  if (!scopes.some(hasWork) || request.is404) return true;
  const { exchange, guard } = hostOf(reply, scopes);
  const innermost = scopes.at(-1) as Scope;
  if (innermost.isAutomatic) guard.watch();
  return scopes.every((scope) => exchange.enter(scope, scope === innermost));
}

const HOOKS = {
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
  preSerialization: (request: Tracked, reply: FastifyReply, payload: unknown, done: Done): void => {
    if (!request[HOST]?.takeValue(reply, payload, done)) done();
  },
  onSend: (request: Tracked, _reply: FastifyReply, payload: unknown, done: Done): void => {
    const late = request[HOST]?.late;
    if (late && late.stream === payload) late.done = done;
    else done();
  },
};

export function addHook({ server, hooks }: Shared, name: keyof typeof HOOKS): void {
  if (hooks.has(name)) return;
  hooks.add(name);
  server.addHook(name as 'onSend', HOOKS[name] as never);
}

/** Without a scope, it adds those that any could need. */
export function addHooksFor(shared: Shared, scope?: Scope): void {
  if (scope === undefined || scope.isAutomatic) addHook(shared, 'preSerialization');
  if (scope === undefined || scope.serializers.length > 0) addHook(shared, 'onSend');
}
