// Hooks expect a whole array, so rows can be streamed only on a route that has none. Fastify has no
// public list of a route's hooks, so its own is read. Whatever goes wrong, the answer is "it has some".
import type { FastifyRequest } from 'fastify';
import { registrationOf } from '../base/registration.js';
import { privateMember } from '../base/private-member.js';

/** Whether the route may have a `preSerialization` hook besides conneg's. */
export function mayHaveHooks(request: FastifyRequest): boolean {
  const context = privateMember(request, 'fastify.context') as
    { readonly preSerialization?: unknown } | undefined;
  const hooks = context?.preSerialization;
  // By their number, since instrumentation wraps each hook.
  const own = registrationOf(request).shared.hooks.has('preSerialization') ? 1 : 0;
  return Array.isArray(hooks) ? hooks.length !== own : hooks !== null;
}
