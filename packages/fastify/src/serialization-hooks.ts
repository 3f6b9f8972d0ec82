// Fastify runs `preSerialization` hooks only on its way to JSON, and has no public way to run or
// to count them. They hide fields, so other formats need them too, and get them from the route.
import type { FastifyReply, FastifyRequest } from 'fastify';

export type SerializationHook = (
  request: FastifyRequest,
  reply: FastifyReply,
  payload: unknown,
  done: (error?: Error | null, payload?: unknown) => void,
) => PromiseLike<unknown> | undefined;

interface RouteContext {
  readonly preSerialization?: readonly SerializationHook[] | null;
}

/** By description. Each copy of Fastify has its own, so these are the last that were seen. */
const symbols = new Map<string, symbol | undefined>();

function internal(owner: object, name: string): unknown {
  let key = symbols.get(name);
  if (key === undefined || !(key in owner)) {
    key = Object.getOwnPropertySymbols(owner).find(({ description }) => description === name);
    symbols.set(name, key);
  }
  return key && Reflect.get(owner, key);
}

const contextOf = (request: FastifyRequest): RouteContext =>
  internal(request, 'fastify.context') ?? {};

/** Whether `reply.serializer()` was called. */
export const hasOwnSerializer = (reply: FastifyReply): boolean =>
  Boolean(internal(reply, 'fastify.reply.serializer'));

/** Whether that, or `setReplySerializer()`, has taken the place of Fastify's JSON. */
export const hasCustomSerializer = (reply: FastifyReply): boolean =>
  hasOwnSerializer(reply) ||
  Boolean(internal(contextOf(reply.request), 'fastify.replySerializerDefault'));

export function serializationHooksOf(request: FastifyRequest): readonly SerializationHook[] {
  const hooks = contextOf(request).preSerialization;
  if (hooks !== undefined) return hooks ?? [];
  throw new Error("conneg: this Fastify keeps its routes' hooks elsewhere. Update conneg.");
}

export async function runHooks(
  hooks: readonly SerializationHook[],
  reply: FastifyReply,
  value: unknown,
): Promise<unknown> {
  let payload = value;
  for (const hook of hooks) {
    const changed = await new Promise((resolve, reject) => {
      const result = hook(reply.request, reply, payload, (error, given) => {
        if (error) reject(error);
        else resolve(given);
      });
      if (typeof result?.then === 'function') result.then(resolve, reject);
    });
    if (changed !== undefined) payload = changed;
  }
  return payload;
}
