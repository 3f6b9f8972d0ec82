import { MediaType } from '@conneg/core';
import type { FastifyReply } from 'fastify';

type Serialize = (value: unknown) => string;
type ByContentType = Readonly<Record<string, Serialize | undefined>>;

/** The compiled response schema for the reply's status, found as Fastify finds it. */
function schemaOf(reply: FastifyReply): Serialize | ByContentType | undefined {
  const status = String(reply.statusCode);
  const at = (key: string): Serialize | ByContentType | undefined =>
    reply.getSerializationFunction(key) as Serialize | ByContentType | undefined;
  return at(status) ?? at(`${status.charAt(0)}xx`) ?? at('default');
}

const essenceOf = (contentType: string): string => MediaType.parse(contentType).essence;

/** Whether the route has schemas by content type, but none that Fastify would use for this one. */
export function escapesSchema(reply: FastifyReply, contentType: string): boolean {
  const schema = schemaOf(reply);
  return typeof schema === 'object' && schema[essenceOf(contentType)] === undefined;
}

/** The value as the route's JSON would show it. */
export function filterBySchema(reply: FastifyReply, value: unknown, contentType: string): unknown {
  const schema = schemaOf(reply);
  const serialize =
    typeof schema === 'object' ? jsonSchemaAmong(schema, essenceOf(contentType)) : schema;
  return serialize && value !== undefined ? JSON.parse(serialize(value)) : value;
}

/** The schema of a type that is not JSON describes the body, mostly as a string, not the value. */
function jsonSchemaAmong(schemas: ByContentType, essence: string): Serialize | undefined {
  const jsonTypes = Object.keys(schemas).filter((type) => /[/+]json\b/.test(type));
  const preferred = [essence, 'application/json'].find((type) => jsonTypes.includes(type));
  return schemas[preferred ?? jsonTypes[0] ?? '*/*'] ?? schemas[essence];
}
