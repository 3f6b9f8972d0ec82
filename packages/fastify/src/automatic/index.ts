// Under `automatic`, each value that a route gives Fastify is negotiated.
import { canBeAnswered, sendUnlessJson, takesAutomatically } from '@conneg/core/features/automatic';
import { isOnlyRows } from '@conneg/core/internal';
import type { FastifyReply } from 'fastify';
import { ownSerializer } from '../base/own-serializer.js';
import { HOST, type Tracked } from '../base/registration.js';
import type { Done } from '../types.js';
import { FastifyValueHost } from '../values/host.js';

export class AutomaticHost extends FastifyValueHost {
  /** Whether the Content-Type of the value that is on its way is Fastify's default. */
  labelsAtOnce = false;

  /** Tells whether the request may go on from an `automatic` mount. */
  watchValues(): boolean {
    this.guard.watch();
    return canBeAnswered(this.exchange);
  }

  /** Gives `false` if Fastify is to go on as it would without conneg. */
  takeValue(reply: FastifyReply, value: unknown, resumeHooks?: () => void): boolean {
    const { exchange, guard } = this;
    if (!takesAutomatically(exchange, value)) return false;
    if (this.request.is404 || ownSerializer(reply)) return false;
    const isTaken = guard.call(reply, () => {
      if (!sendUnlessJson(exchange, value)) return false;
      if (this.stopIntercepting) resumeHooks?.();
      return true;
    });
    // Without conneg this would be over by now, so the caller may count on that.
    if (isTaken && (this.late ?? guard.progress === 'waiting')) guard.hold(reply);
    return isTaken;
  }

  override sending(reply: FastifyReply, payload: unknown): boolean {
    if (this.exchange.scope.isAutomatic) {
      this.abandon();
      // A hook that is ahead of conneg's could not look into rows, and may wrap them.
      if (isOnlyRows(payload) && this.takeValue(reply, payload)) return false;
      this.labelsAtOnce = !reply.hasHeader('content-type');
    }
    return super.sending(reply, payload);
  }
}

export function preSerialization(
  request: Tracked,
  reply: FastifyReply,
  payload: unknown,
  done: Done,
): void {
  if (!(request[HOST] as AutomaticHost | undefined)?.takeValue(reply, payload, done)) done();
}
