// Fastify runs a route's `preSerialization` hooks and then the reply's serializer. conneg's takes
// that place for one value, makes the JSON as Fastify would, and gives the other format's body.
import { Readable } from 'node:stream';
import {
  shownRows,
  tryToSerialize,
  withBigInts,
  type Serialize,
} from '@conneg/core/features/values';
import { jsonValue, ownerOf } from '@conneg/core/internal';
import type { FastifyReply } from 'fastify';
import { hasSchemasByType, schemaFor } from './schema.js';

const OWN_SERIALIZER = Symbol('conneg.ownSerializer');

type Noted = FastifyReply & { [OWN_SERIALIZER]?: Serialize | null };

function setSerializer(reply: FastifyReply, serializer: unknown): void {
  ownerOf(reply, 'serializer')?.serializer.call(reply, (serializer ?? null) as Serialize);
}

/** Stands in for `reply.serializer()`, since Fastify has no way to ask for what that was given. */
export function noteSerializer(this: Noted, serializer: Serialize): FastifyReply {
  this[OWN_SERIALIZER] = serializer;
  setSerializer(this, serializer);
  return this;
}

export const hasOwnSerializer = (reply: Noted): boolean => Boolean(reply[OWN_SERIALIZER]);

/** Has `take` serialize the value that is on its way. Gives the function that calls this off. */
export function takeNextValue(reply: Noted, take: (value: unknown) => unknown): () => void {
  const stop = (): void => {
    Reflect.deleteProperty(reply, 'serialize');
    setSerializer(reply, reply[OWN_SERIALIZER]);
  };
  const start = (): void => {
    setSerializer(reply, (value: unknown) => {
      stop();
      return take(value);
    });
    // A hook may ask for the JSON of a value, and that is not yet the response.
    reply.serialize = (value) => {
      stop();
      try {
        return reply.serialize(value);
      } finally {
        start();
      }
    };
  };
  start();
  return stop;
}

function failureOf(reply: FastifyReply): unknown {
  try {
    return void reply.serialize(undefined);
  } catch (error) {
    return String(error);
  }
}

/** What the reply's serializer makes of a value, under the schema of this type. */
export function jsonOf(reply: FastifyReply, value: unknown, contentType: string): unknown {
  const serialize = reply.serialize.bind(reply);
  const schema = hasSchemasByType(reply) && schemaFor(reply, contentType);
  if (schema === false) return withBigInts(serialize, value);
  let text: unknown;
  try {
    text = withBigInts(serialize, value);
  } catch (error) {
    // Fastify's own cannot choose among schemas without a type, and so fails alike for any value.
    if (failureOf(reply) !== String(error)) throw error;
    return (schema ?? JSON.stringify)(value);
  }
  return schema ? schema(jsonValue(String(text))) : text;
}

/** Whether the JSON of rows is that of each row, with no envelope around them. */
export const keepsArrays = (reply: FastifyReply): boolean =>
  schemaFor(reply, 'application/json') !== undefined ||
  tryToSerialize((rows) => String(jsonOf(reply, rows, 'application/json')), []) === '[]';

export function showRows(reply: FastifyReply, rows: AsyncIterable<unknown>, type: string): unknown {
  const serialize = (value: unknown): string => String(jsonOf(reply, value, type));
  const shown = shownRows(rows, serialize, schemaFor(reply, type) !== undefined);
  // A stream's own `pipe` would give the rows with their hidden fields.
  if (shown instanceof Readable) shown.pipe = (...given) => Readable.from(shown).pipe(...given);
  return shown;
}
