// Finds the response schema that governs a type.
import {
  isFoundByEssence,
  schemaOfType,
  type ByContentType,
  type Serialize,
} from '@conneg/core/features/values';
import type { FastifyReply } from 'fastify';

/** The compiled response schema for the reply's status, found as Fastify finds it. */
function compiledFor(reply: FastifyReply): Serialize | ByContentType | undefined {
  const status = String(reply.statusCode);
  const at = (key: string): Serialize | ByContentType | undefined =>
    reply.getSerializationFunction(key) as Serialize | ByContentType | undefined;
  return at(status) ?? at(`${status.charAt(0)}xx`) ?? at('default');
}

export const hasSchemasByType = (reply: FastifyReply): boolean =>
  typeof compiledFor(reply) === 'object';

/** Turns a value into the JSON that the route allows for this type. Undefined if it has no schema. */
export function schemaFor(reply: FastifyReply, contentType: string): Serialize | undefined {
  const compiled = compiledFor(reply);
  return typeof compiled === 'object' ? schemaOfType(compiled, contentType) : compiled;
}

/** Whether Fastify, which looks only at `type/subtype`, would find the same schema. */
export function isFoundByFastify(reply: FastifyReply, contentType: string): boolean {
  const compiled = compiledFor(reply);
  return typeof compiled !== 'object' || isFoundByEssence(compiled, contentType);
}
