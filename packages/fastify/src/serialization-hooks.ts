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

export function serializationHooksOf(request: FastifyRequest): readonly SerializationHook[] {
  const key = Object.getOwnPropertySymbols(request).find(
    ({ description }) => description === 'fastify.context',
  );
  const hooks = key && (Reflect.get(request, key) as RouteContext).preSerialization;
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
