// Finds the response schema that governs a type.
import {
  isFoundByEssence,
  schemaOfType,
  type ByContentType,
  type Serialize,
} from '@conneg/core/features/values';
import type { FastifyReply } from 'fastify';
import { wholeSchema } from '../whole-schema.js';

interface Described {
  readonly content?: Readonly<Record<string, { readonly schema?: unknown } | undefined>>;
}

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

/** The JSON Schema from which `schemaFor` was compiled. */
export function jsonSchemaFor(reply: FastifyReply, contentType: string): object | undefined {
  const compiled = compiledFor(reply);
  if (compiled === undefined) return undefined;
  const { routeOptions, server } = reply.request;
  const byStatus = (routeOptions.schema?.response ?? {}) as Record<string, Described | undefined>;
  const status = String(reply.statusCode);
  const group = `${status.charAt(0)}xx`;
  const given =
    byStatus[status] ?? byStatus[group] ?? byStatus[group.toUpperCase()] ?? byStatus.default;
  if (typeof compiled === 'function') return wholeSchema(given, server);
  const serialize = schemaOfType(compiled, contentType);
  const type = Object.keys(compiled).find((name) => compiled[name] === serialize);
  return wholeSchema(type && given?.content?.[type]?.schema, server);
}
