// Tells @fastify/swagger which types a route sends and takes.
//
// Swagger keeps each route's options, and reads their `schema` when it is asked for the document.
// Fastify has compiled its own by the time it is ready, so from then on the options can hold a
// fuller copy, and validation and serialization never see it.
import type { Scope } from '@conneg/core/adapter';
import {
  responsesIn,
  sentTypes,
  takenTypes,
  withTypes,
  type RouteSchema,
} from '@conneg/core/internal';
import type { RouteOptions as Route } from 'fastify';
import { REGISTRATION, withRouteMount, type Server } from './registration.js';

const METHODS_WITH_BODY = ['POST', 'PUT', 'PATCH'];

/** `usesJsonSchema` is false under a compiler such as Zod's, whose transform would fail on `{}`. */
function describe(route: Route, scope: Scope, usesJsonSchema: boolean): RouteSchema {
  const schema = { ...route.schema } as RouteSchema;
  const unknown = usesJsonSchema ? { schema: {} } : undefined;

  const { serializers, formats } = route.config?.negotiation ?? {};
  const produces = sentTypes(scope, schema, Boolean(serializers ?? formats));
  if (produces.length > 0 && !schema.produces) {
    schema.produces = produces;
    const responses = responsesIn(schema, produces, unknown);
    if (responses.length > 0) schema.response = Object.fromEntries(responses);
  }

  const consumes = takenTypes(scope, schema.body);
  const hasBody = [route.method].flat().every((method) => METHODS_WITH_BODY.includes(method));
  if (consumes.length > 0 && !schema.consumes && (hasBody || schema.body)) {
    schema.consumes = consumes;
    // Swagger takes any body schema for a required body, so a route without one is given none.
    if (unknown && schema.body) schema.body = withTypes(schema.body, consumes, () => unknown);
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
