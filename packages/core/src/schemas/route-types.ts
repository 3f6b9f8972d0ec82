// Which types a route sends and takes, and their place in its OpenAPI schemas.
import type { Scope } from '../adapter/scope.js';
import { consumedTypes } from '../formats/consumed.js';
import { essenceOf, formatToRead, typesOfParsers } from '../formats/readable-types.js';
import { MediaType } from '../syntax/media-type.js';

type Content = Readonly<Record<string, unknown>>;
/** A schema, or one for each type. */
export type Body = { readonly type?: unknown; readonly content?: Content } | boolean;

interface Media {
  readonly schema?: Body;
}

export interface RouteSchema {
  produces?: readonly string[];
  consumes?: readonly string[];
  response?: Readonly<Record<string, Body>>;
  body?: Body;
}

const isSuccess = (status: string): boolean => !/^[45]/.test(status);

/** Whether a response may be a value. Text, bytes and an empty body meet no serializer. */
function isValue(body: Body | undefined): boolean {
  if (typeof body !== 'object') return true;
  if (!body.content) return body.type !== 'string' && body.type !== 'null';
  return Object.values(body.content).some((media) => isValue((media as Media).schema));
}

const holdsValue = ([status, body]: [string, Body]): boolean =>
  !['204', '205', '304'].includes(status) && isValue(body);

function maySendValue({ response = {} }: RouteSchema): boolean {
  const successes = Object.entries(response).filter(([status]) => isSuccess(status));
  return successes.length === 0 || successes.some(holdsValue);
}

/** Outer serializers say nothing of a route, unless `automatic` takes its values to them. */
export function sentTypes(scope: Scope, schema: RouteSchema, hasOwnSerializers: boolean): string[] {
  const usesSerializers = (scope.isAutomatic || hasOwnSerializers) && scope.serializers.length > 0;
  let offers = scope.plan.types;
  if (offers.length === 0 && usesSerializers && maySendValue(schema)) {
    offers = scope.serializerFormats().scope?.plan.types ?? [];
  }
  return [...new Set(offers.map(({ label }) => label))];
}

/** What `consumes` lets through, or else JSON and what the formats read. */
export function takenTypes(scope: Scope, body: Body | undefined): string[] {
  const consumed = consumedTypes(scope);
  const content = typeof body === 'object' ? body.content : undefined;
  if (content) {
    // A format reads no type that such a route has no schema for.
    return (consumed ?? []).filter(
      (type) => essenceOf(type) in content || !formatToRead(scope, type),
    );
  }
  const read = scope.reads ? typesOfParsers(scope) : [];
  return consumed ?? (read.length > 0 ? [...new Set(['application/json', ...read])] : []);
}

/** A schema that has `content` must name each type there: `produces` and `consumes` pass it by. */
export function withTypes(
  body: Body,
  types: readonly string[],
  shared: (own: Content) => unknown,
): Body {
  if (typeof body !== 'object' || !body.content) return body;
  const { content } = body;
  const named = Object.keys(content).map((name) => MediaType.tryParse(name));
  const missing = types.filter((type) => !named.some((each) => each?.contains(type)));
  const added = Object.fromEntries(missing.map((type) => [type, shared(content) ?? {}]));
  return { ...body, content: { ...content, ...added } };
}

/** What a type without a schema of its own is filtered by, where that is plain. */
function jsonOrOnly(content: Content): unknown {
  const all = Object.values(content);
  return content['application/json'] ?? (all.length === 1 ? all[0] : undefined);
}

/** The responses, with each success in all these types. `unknown` is for one that has no schema. */
export function responsesIn(
  { response = {} }: RouteSchema,
  types: readonly string[],
  unknown: Media | undefined,
): [string, Body][] {
  const responses = Object.entries(response).map(([status, body]): [string, Body] => [
    status,
    isSuccess(status) ? withTypes(body, types, (own) => jsonOrOnly(own) ?? unknown) : body,
  ]);
  // Types are listed only beside a schema.
  if (unknown && !responses.some(([status]) => isSuccess(status))) responses.push(['200', {}]);
  return responses;
}
