import type { FastifyReply } from 'fastify';

/**
 * When an async handler or hook returns, Fastify goes on unless `reply.sent` is true, and that is
 * false for as long as an async `onSend` hook or a slow body holds the response up. This keeps a
 * bare `return` from sending a second, empty response, or from letting the handler run.
 */
export function guardAgainstSecondSend(reply: FastifyReply, hasSent: boolean): void {
  if (Object.hasOwn(reply, 'sent')) return;
  const send: (payload?: unknown) => FastifyReply = reply.send.bind(reply);
  const prototype = Object.getPrototypeOf(reply) as object;
  let isUnderway = hasSent;

  Object.defineProperty(reply, 'sent', {
    get: () => isUnderway || (Reflect.get(prototype, 'sent', reply) as boolean),
  });
  reply.send = (...payload: unknown[]) => {
    // Fastify passes the handler's undefined on; an application that means no body passes nothing.
    if (payload.length === 1 && payload[0] === undefined) return reply;
    // A send that gets here is meant, such as an error handler's after a failed hook.
    isUnderway = false;
    send(payload[0]);
    isUnderway = true;
    return reply;
  };
}
