// A route's body schema, as one JSON Schema that needs no other.
import { essenceOf, unsupportedType } from '@conneg/core/features/bodies';
import { isFields, type Fields } from '@conneg/core/internal';
import type { FastifyRequest } from 'fastify';
import { wholeSchema } from '../whole-schema.js';

function schemaFor(request: FastifyRequest, contentType: string): unknown {
  const body = request.routeOptions.schema?.body;
  if (!isFields(body) || !isFields(body.content)) return body;
  const described = body.content[essenceOf(contentType)];
  // Where a route has a schema for each type, Fastify lets a body of any other go unvalidated.
  if (!isFields(described)) throw unsupportedType(Object.keys(body.content), request.method);
  return described.schema;
}

/** Undefined if the route has none, or one for another validator. */
export function bodySchemaOf(request: FastifyRequest, contentType: string): Fields | undefined {
  return wholeSchema(schemaFor(request, contentType), request.server);
}
