// Tells @fastify/swagger which types a route sends and takes.
//
// Swagger keeps each route's options, and reads their `schema` when it is asked for the document.
// Fastify has compiled its own by the time it is ready, so from then on the options can hold a
// fuller copy, and validation and serialization never see it.
import { MediaType } from '@conneg/core';
import type { Scope } from '@conneg/core/adapter';
import { consumedTypes, essenceOf, formatToRead, typesOfParsers } from '@conneg/core/internal';
import type { RouteOptions as Route } from 'fastify';
import { REGISTRATION, withRouteMount, type Server } from './registration.js';

type Content = Readonly<Record<string, unknown>>;
/** A schema, or one for each type. */
type Body = { readonly type?: unknown; readonly content?: Content } | boolean;

interface Media {
  readonly schema?: Body;
}

interface RouteSchema {
  produces?: readonly string[];
  consumes?: readonly string[];
  response?: Readonly<Record<string, Body>>;
  body?: Body;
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
  !['204', '205', '304'].includes(status) && isValue(body);

/** Outer serializers say nothing of a route, unless `automatic` takes its values to them. */
function usesSerializers(route: Route, scope: Scope): boolean {
  const { serializers, formats } = route.config?.negotiation ?? {};
  if (!scope.isAutomatic && !serializers && !formats) return false;
  const { response = {} } = { ...route.schema } as RouteSchema;
  const successes = Object.entries(response).filter(([status]) => isSuccess(status));
  return scope.serializers.length > 0 && (successes.length === 0 || successes.some(holdsValue));
}

function offeredTypes(route: Route, scope: Scope): string[] {
  let offers = scope.plan.types;
  if (offers.length === 0 && usesSerializers(route, scope)) {
    offers = scope.serializerFormats().scope?.plan.types ?? [];
  }
  return [...new Set(offers.map(({ label }) => label))];
}

/** What `consumes` lets through, or else JSON and what the formats read. */
function bodyTypes(scope: Scope, body: Body | undefined): string[] {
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

/** Swagger applies `produces` and `consumes` only to a schema that has no `content`. */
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

/** `usesJsonSchema` is false under a compiler such as Zod's, whose transform would fail on `{}`. */
function describe(route: Route, scope: Scope, usesJsonSchema: boolean): RouteSchema {
  const schema = { ...route.schema } as RouteSchema;
  const unknown = usesJsonSchema ? { schema: {} } : undefined;

  const produces = offeredTypes(route, scope);
  if (produces.length > 0 && !schema.produces) {
    schema.produces = produces;
    const responses = Object.entries(schema.response ?? {}).map(
      ([status, body]): [string, Body] => [
        status,
        isSuccess(status) ? withTypes(body, produces, (own) => jsonOrOnly(own) ?? unknown) : body,
      ],
    );
    // Swagger lists types only beside a schema.
    if (usesJsonSchema && !responses.some(([status]) => isSuccess(status))) {
      responses.push(['200', {}]);
    }
    if (responses.length > 0) schema.response = Object.fromEntries(responses);
  }

  const consumes = bodyTypes(scope, schema.body);
  const hasBody = [route.method].flat().every((method) => METHODS_WITH_BODY.includes(method));
  if (consumes.length > 0 && !schema.consumes && (hasBody || schema.body)) {
    schema.consumes = consumes;
    // Swagger takes any body schema for a required body, so a route without one is given none.
    if (usesJsonSchema && schema.body)
      schema.body = withTypes(schema.body, consumes, () => unknown);
  }
  return schema;
}

/** Covers the routes that are added from here on, in this scope and those inside it. */
export function describeRoutes(server: Server): void {
  const pending: (() => void)[] = [];
  server.addHook('onRoute', function noteRoute(this: Server, route) {
    // Asked now: by the time it is ready, Fastify has put its own compilers there.
    const compilers: unknown[] = [route, this].flatMap((owner) => [
      owner.validatorCompiler,
      owner.serializerCompiler,
    ]);
    pending.push(() => {
      const registration = this[REGISTRATION];
      if (!registration?.openapi) return;
      const scopes = withRouteMount(registration.scopes, route.config?.negotiation);
      const schema = describe(route, scopes.at(-1) as Scope, !compilers.some(Boolean));
      if (schema.produces ?? schema.consumes) route.schema = schema;
    });
  });
  server.addHook('onReady', function describeForSwagger(done) {
    for (const work of pending.splice(0)) work();
    done();
  });
}
