// Fastify runs a route's `preSerialization` hooks and then the reply's serializer. conneg's takes
// that place for one value, makes the JSON as Fastify would, and gives the other format's body.
import { Readable } from 'node:stream';
import { shownRows, tryToSerialize, withBigInts } from '@conneg/core/features/values';
import { jsonValue } from '@conneg/core/internal';
import type { FastifyReply } from 'fastify';
import { ownSerializer, setSerializer } from '../base/own-serializer.js';
import { hasSchemasByType, schemaFor } from './schema.js';

/** Has `take` serialize the value that is on its way. Gives the function that calls this off. */
export function takeNextValue(reply: FastifyReply, take: (value: unknown) => unknown): () => void {
  const stop = (): void => {
    Reflect.deleteProperty(reply, 'serialize');
    setSerializer(reply, ownSerializer(reply));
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
export function keepsArrays(reply: FastifyReply): boolean {
  const text = tryToSerialize((rows) => String(jsonOf(reply, rows, 'application/json')), []);
  // A schema may be that of one row.
  const schema = schemaFor(reply, 'application/json');
  return text === '[]' || (schema !== undefined && text === tryToSerialize(schema, []));
}

export function showRows(reply: FastifyReply, rows: AsyncIterable<unknown>, type: string): unknown {
  const serialize = (value: unknown): string => String(jsonOf(reply, value, type));
  const shown = shownRows(rows, serialize, schemaFor(reply, type) !== undefined);
  // A stream's own `pipe` would give the rows with their hidden fields.
  if (shown instanceof Readable) shown.pipe = (...given) => Readable.from(shown).pipe(...given);
  return shown;
}
