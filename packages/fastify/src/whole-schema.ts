// A route's schema, as one JSON Schema that needs no other. Parsers and serializers are given it.
import { isFields, type Fields } from '@conneg/core/internal';
import type { FastifyInstance } from 'fastify';

/** Of any realm. The schemas of Joi, Zod and their kin are instances of classes. */
function isPlain(value: unknown): value is Fields {
  const prototype = isFields(value) ? Reflect.getPrototypeOf(value) : undefined;
  return prototype !== undefined && (prototype === null || !Reflect.getPrototypeOf(prototype));
}

/** Each object in the values, once. */
function objectsIn(values: readonly unknown[]): Fields[] {
  const found = new Set(values);
  for (const each of found) {
    if (Array.isArray(each) || isPlain(each))
      for (const inner of Object.values(each)) found.add(inner);
  }
  return [...found].filter(isPlain);
}

/** The schema with the shared ones that it refers to in its `$defs`, where their `$id` finds them. */
function withShared(schema: Fields, server: FastifyInstance): Fields {
  const shared = Object.values(server.getSchemas()).filter(isPlain);
  const needed = new Set([schema]);
  for (const each of needed) {
    for (const { $ref } of objectsIn([each])) {
      const id = typeof $ref === 'string' ? $ref.split('#', 1)[0] : '';
      const owner = id && shared.find((one) => idsIn(one).includes(id));
      if (owner) needed.add(owner);
    }
  }
  needed.delete(schema);
  if (needed.size === 0) return schema;
  const added = [...needed].map((each) => [each.$id, withFullReferences(each, '')] as const);
  return { ...schema, $defs: { ...(schema.$defs as Fields), ...Object.fromEntries(added) } };
}

const idOf = ({ $id }: Fields): string => (typeof $id === 'string' ? $id.split('#', 1).join() : '');

const idsIn = (schema: Fields): string[] => objectsIn([schema]).map(idOf);

/** A copy in which `#/definitions/a` names the schema that it is within. */
function withFullReferences(value: unknown, outerId: string): unknown {
  if (Array.isArray(value)) return value.map((item) => withFullReferences(item, outerId));
  if (!isPlain(value)) return value;
  const id = idOf(value) || outerId;
  const members = Object.entries(value).map(([key, member]) => {
    if (key === '$id' && idOf(value)) return [key, id];
    const isLocal = key === '$ref' && typeof member === 'string' && member.startsWith('#');
    return [key, isLocal ? id + member : withFullReferences(member, id)];
  });
  return Object.fromEntries(members) as unknown;
}

/** By the server too, since each plugin has its own shared schemas. */
const known = new WeakMap<FastifyInstance, WeakMap<Fields, Fields>>();

/** Undefined for a schema of another validator. */
export function wholeSchema(schema: unknown, server: FastifyInstance): Fields | undefined {
  if (!isPlain(schema)) return undefined;
  const schemas = known.get(server) ?? new WeakMap<Fields, Fields>();
  const whole = schemas.get(schema) ?? withShared(schema, server);
  known.set(server, schemas.set(schema, whole));
  return whole;
}
