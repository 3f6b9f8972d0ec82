// Converting takes a moment, in which Fastify would take the reply for unanswered: it would run the
// handler after a hook has sent a login page, or put the headers of a late error on the page.
import type { FastifyReply } from 'fastify';

/** Gives a function that ends it, to be called just before the page goes on to the next hook. */
export function showAsSent(reply: FastifyReply): () => void {
  const waiting: Parameters<FastifyReply['then']>[] = [];
  // `return reply` waits for the real end, since a later hook may be slow too.
  const then: FastifyReply['then'] = (...callbacks) => void waiting.push(callbacks);
  const changeable = { configurable: true, writable: true };
  Object.defineProperties(reply, {
    sent: { ...changeable, value: true },
    then: { ...changeable, value: then },
  });
  return () => {
    Reflect.deleteProperty(reply, 'sent');
    Reflect.deleteProperty(reply, 'then');
    for (const callbacks of waiting.splice(0)) reply.then(...callbacks);
  };
}
