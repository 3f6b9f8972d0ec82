// Under `automatic`, each value that a route gives Fastify is negotiated.
import {
  canBeAnswered,
  closeUnwanted,
  heedOwnLabel,
  holdsRows,
  rowsOrText,
  sendUnlessJson,
  takesAutomatically,
  takesStream,
} from '@conneg/core/features/automatic';
import type { RowStream } from '@conneg/core/features/values';
import { discard } from '@conneg/core/internal';
import type { FastifyReply } from 'fastify';
import { ownSerializer } from '../base/own-serializer.js';
import { HOST, type Tracked } from '../base/registration.js';
import type { Done } from '../types.js';
import { FastifyValueHost } from '../values/host.js';

export class AutomaticHost extends FastifyValueHost {
  /** Whether the Content-Type of the value that is on its way is Fastify's default. */
  labelsAtOnce = false;
  /** A stream that has been found to be one of text. */
  private text: unknown = undefined;
  /** A stream whose first piece is waited for, while no other response has taken its place. */
  private awaited: unknown = undefined;

  /** Tells whether the request may go on from an `automatic` mount. */
  watchValues(): boolean {
    this.guard.watch();
    return canBeAnswered(this.exchange);
  }

  /** Gives `false` if Fastify is to go on as it would without conneg. */
  takeValue(reply: FastifyReply, value: unknown, resumeHooks?: () => void): boolean {
    const { exchange, guard } = this;
    if (!takesAutomatically(exchange, value)) return false;
    if (this.isLeftAlone(reply)) return false;
    const isTaken = guard.call(reply, () => {
      if (!sendUnlessJson(exchange, value)) return false;
      if (this.stopIntercepting) resumeHooks?.();
      return true;
    });
    // Without conneg this would be over by now, so the caller may count on that.
    if (isTaken && (this.late ?? guard.progress === 'waiting')) guard.hold(reply);
    if (!isTaken) this.labelForSchema();
    return isTaken;
  }

  override abandon(): void {
    super.abandon();
    this.awaited = undefined;
  }

  override sending(reply: FastifyReply, payload: unknown): boolean {
    const { exchange } = this;
    if (exchange.scope.isAutomatic) {
      this.abandon();
      if (closeUnwanted(exchange, payload)) {
        reply.send();
        return false;
      }
      if (payload !== this.text && takesStream(exchange, payload) && !this.isLeftAlone(reply)) {
        this.takeStream(reply, payload);
        return false;
      }
      const isLabelled = reply.hasHeader('content-type') && !(payload instanceof Error);
      if (isLabelled && !this.isLeftAlone(reply)) heedOwnLabel(exchange, payload);
      // A hook that is ahead of conneg's could not look into rows, and may wrap them.
      if (holdsRows(payload) && this.takeValue(reply, payload)) return false;
      this.labelsAtOnce = !reply.hasHeader('content-type');
    }
    return super.sending(reply, payload);
  }

  private isLeftAlone(reply: FastifyReply): boolean {
    return this.request.is404 || Boolean(ownSerializer(reply));
  }

  /** Fastify picks a response schema by the label, so that cannot wait until the headers go out. */
  private labelForSchema(): void {
    const type = this.exchange.outgoing.delivery?.choice.contentType;
    if (type !== undefined && type !== 'application/json') this.setHeader('content-type', type);
  }

  /** The stream is sent again, as it is or as rows, once its first piece tells which. */
  private takeStream(reply: FastifyReply, stream: RowStream): void {
    const { exchange, guard } = this;
    this.awaited = stream;
    const sendAgain = (body: object): void => {
      this.text = body;
      if (this.awaited === stream) guard.current.send(body);
      else discard(body);
    };
    guard.call(reply, () => {
      exchange.outgoing.attempt(() => rowsOrText(exchange, stream).then(sendAgain));
    });
    guard.hold(reply);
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
