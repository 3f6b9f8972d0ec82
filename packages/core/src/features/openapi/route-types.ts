// Which types a route sends and takes, and their place in its OpenAPI schemas.
import { isBodiless } from '../../response/statuses.js';
import type { Scope } from '../../adapter/mount/scope.js';
import { consumedTypes } from '../../adapter/mount/consumed.js';
import { essenceOf, formatToRead, typesOfParsers } from '../bodies/readable-types.js';
import { MediaType } from '../../syntax/media-type.js';

type Content = Readonly<Record<string, unknown>>;
/** A schema, or one for each type. */
type Body = { readonly type?: unknown; readonly content?: Content } | boolean;

interface Media {
  readonly schema?: Body;
}

export interface RouteSchema {
  produces?: readonly string[];
  consumes?: readonly string[];
  response?: Readonly<Record<string, Body>>;
  body?: Body;
}

export interface RouteFacts {
  readonly methods: readonly string[];
  /** Whether the route itself has `serializers` or `formats`. */
  readonly hasSerializers: boolean;
  /** False under a compiler such as Zod's, whose transform would fail on `{}`. */
  readonly usesJsonSchema: boolean;
}

const METHODS_WITH_BODY = ['POST', 'PUT', 'PATCH'];

const isSuccess = (status: string): boolean => !/^[45]/.test(status);

/** Whether a response may be a value. Text, bytes and an empty body meet no serializer. */
function isValue(body: Body | undefined): boolean {
  if (typeof body !== 'object') return true;
  if (!body.content) return body.type !== 'string' && body.type !== 'null';
  return Object.values(body.content).some((media) => isValue((media as Media).schema));
}

const holdsValue = ([status, body]: [string, Body]): boolean =>
  !isBodiless(Number(status)) && isValue(body);

function maySendValue({ response = {} }: RouteSchema): boolean {
  const successes = Object.entries(response).filter(([status]) => isSuccess(status));
  return successes.length === 0 || successes.some(holdsValue);
}

/** Outer serializers say nothing of a route, unless `automatic` takes its values to them. */
function sentTypes(scope: Scope, schema: RouteSchema, hasOwnSerializers: boolean): string[] {
  const usesSerializers = (scope.isAutomatic || hasOwnSerializers) && scope.serializers.length > 0;
  let offers = scope.plan.types;
  if (offers.length === 0 && usesSerializers && maySendValue(schema)) {
    offers = scope.serializerFormats().scope?.plan.types ?? [];
  }
  return [...new Set(offers.map(({ label }) => label))];
}

/** What `consumes` lets through, or else JSON and what the formats read. */
function takenTypes(scope: Scope, body: Body | undefined): string[] {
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
function withTypes(body: Body, types: readonly string[], shared: (own: Content) => unknown): Body {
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
function responsesIn(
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

/** A copy of the route's schema that names the types, unless it names them itself. */
export function schemaWithTypes(given: RouteSchema, scope: Scope, facts: RouteFacts): RouteSchema {
  const schema = { ...given };
  const unknown = facts.usesJsonSchema ? { schema: {} } : undefined;

  const produces = sentTypes(scope, schema, facts.hasSerializers);
  if (produces.length > 0 && !schema.produces) {
    schema.produces = produces;
    const responses = responsesIn(schema, produces, unknown);
    if (responses.length > 0) schema.response = Object.fromEntries(responses);
  }

  const consumes = takenTypes(scope, schema.body);
  const hasBody = facts.methods.every((method) => METHODS_WITH_BODY.includes(method));
  if (consumes.length > 0 && !schema.consumes && (hasBody || schema.body)) {
    schema.consumes = consumes;
    // Any body schema stands for a required body, so a route without one is given none.
    if (unknown && schema.body) schema.body = withTypes(schema.body, consumes, () => unknown);
  }
  return schema;
}
