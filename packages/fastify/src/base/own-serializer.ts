// Fastify has no way to ask for what `reply.serializer()` was given, and would put text through it.
import { ownerOf } from '@conneg/core/internal';
import type { FastifyReply } from 'fastify';

const OWN_SERIALIZER = Symbol('conneg.ownSerializer');

type Serializer = Parameters<FastifyReply['serializer']>[0];
type Noted = FastifyReply & { [OWN_SERIALIZER]?: Serializer | null };

export const ownSerializer = (reply: Noted): Serializer | null | undefined => reply[OWN_SERIALIZER];

export function setSerializer(reply: FastifyReply, serializer: unknown): void {
  ownerOf(reply, 'serializer')?.serializer.call(reply, (serializer ?? null) as Serializer);
}

/** Stands in for `reply.serializer()`. */
export function noteSerializer(this: Noted, serializer: Serializer): FastifyReply {
  this[OWN_SERIALIZER] = serializer;
  setSerializer(this, serializer);
  return this;
}
