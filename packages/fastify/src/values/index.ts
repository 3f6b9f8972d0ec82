import { sendNegotiated as send } from '@conneg/core/features/values';
import type { FastifyReply } from 'fastify';
import { answer } from '../base/install.js';
import { HOST, type Tracked } from '../base/registration.js';
import type { Done } from '../types.js';
import type { FastifyValueHost } from './host.js';

export function sendNegotiated(
  this: FastifyReply,
  value: unknown,
  options?: unknown,
): FastifyReply {
  return answer(this, value, (exchange) => {
    send(exchange, value, options);
  });
}

/** The hook in which a response waits for a serializer's body. */
export function onSend(request: Tracked, _reply: FastifyReply, payload: unknown, done: Done): void {
  const late = (request[HOST] as FastifyValueHost | undefined)?.late;
  if (late && late.stream === payload) late.done = done;
  else done();
}
