// Tells @fastify/swagger which types a route sends and takes.
//
// Swagger keeps each route's options, and reads their `schema` when it is asked for the document.
// Fastify has compiled its own by the time it is ready, so from then on the options can hold a
// fuller copy, and validation and serialization never see it.
import type { Scope } from '@conneg/core/adapter';
import { schemaWithTypes, type RouteSchema } from '@conneg/core/features/openapi';
import { REGISTRATION, withRouteMount, type Server } from '../base/registration.js';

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
      const options = route.config?.negotiation;
      const scope = withRouteMount(registration.scopes, options).at(-1) as Scope;
      const schema = schemaWithTypes(route.schema as RouteSchema, scope, {
        methods: [route.method].flat(),
        hasSerializers: Boolean(options?.serializers ?? options?.formats),
        usesJsonSchema: !compilers.some(Boolean),
      });
      if (schema.produces ?? schema.consumes) route.schema = schema;
    });
  });
  server.addHook('onReady', function describeForSwagger(done) {
    for (const work of pending.splice(0)) work();
    done();
  });
}
