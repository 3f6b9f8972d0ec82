// A value as the route's JSON would show it, for the formats that Fastify does not serialize.
import type { FastifyReply } from 'fastify';
import { schemaFor, tryToSerialize, type Serialize } from './schema.js';
import { hasCustomSerializer, runHooks, type SerializationHook } from './serialization-hooks.js';

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?[\d.eE+-]+/g;
const LONG_INTEGER = /^-?\d{16,}$/;

/** As `JSON.parse`, but an integer that a number cannot hold is a BigInt. */
function parse(text: string): unknown {
  if (!/\d{16}/.test(text)) return JSON.parse(text);
  const mark = crypto.randomUUID();
  const marked = text.replace(STRING_OR_NUMBER, (token) =>
    LONG_INTEGER.test(token) && String(Number(token)) !== token ? `"${mark}${token}"` : token,
  );
  return JSON.parse(marked, (_, item: unknown) =>
    typeof item === 'string' && item.startsWith(mark) ? BigInt(item.slice(mark.length)) : item,
  );
}

export const isAsyncIterable = (value: unknown): value is AsyncIterable<unknown> =>
  Symbol.asyncIterator in Object(value);

/** The schema may be that of the whole array, or of one item. */
async function* filterItems(
  items: AsyncIterable<unknown>,
  serialize: Serialize,
): AsyncIterable<unknown> {
  const isOfArray = tryToSerialize(serialize, [])?.startsWith('[');
  for await (const item of items) {
    yield isOfArray ? (parse(serialize([item])) as unknown[])[0] : parse(serialize(item));
  }
}

function filter(reply: FastifyReply, value: unknown, contentType: string): unknown {
  const serialize = value === undefined ? undefined : schemaFor(reply, contentType);
  if (serialize === undefined) return value;
  return isAsyncIterable(value) ? filterItems(value, serialize) : parse(serialize(value));
}

// eslint-disable-next-line @typescript-eslint/require-await -- The serializer expects it async.
async function* each(items: readonly unknown[]): AsyncIterable<unknown> {
  yield* items;
}

/** Hooks expect the whole array, so with them an async iterable is read to its end first. */
async function exposeAll(
  reply: FastifyReply,
  items: AsyncIterable<unknown>,
  contentType: string,
  hooks: readonly SerializationHook[],
): Promise<unknown> {
  const all: unknown[] = [];
  for await (const item of items) all.push(item);
  const changed = await runHooks(hooks, reply, all);
  return filter(reply, Array.isArray(changed) ? each(changed) : changed, contentType);
}

/** An application's own JSON serializer may hide fields, as a hook may. */
const readBackFromSerializer: SerializationHook = (_request, reply, value, done) => {
  const text: unknown = reply.serialize(value);
  let shown = value;
  try {
    shown = parse(String(text));
  } catch {
    // It writes some other format, which says nothing of fields.
  }
  done(null, shown);
  return undefined;
};

export function expose(
  reply: FastifyReply,
  value: unknown,
  contentType: string,
  ownHooks: readonly SerializationHook[],
): unknown {
  const hooks = hasCustomSerializer(reply) ? [...ownHooks, readBackFromSerializer] : ownHooks;
  // Fastify keeps these from the hooks too.
  const isBody = value === undefined || typeof value === 'string' || ArrayBuffer.isView(value);
  if (isBody || hooks.length === 0) return filter(reply, value, contentType);
  if (isAsyncIterable(value)) return exposeAll(reply, value, contentType, hooks);
  return runHooks(hooks, reply, value).then((changed) => filter(reply, changed, contentType));
}
