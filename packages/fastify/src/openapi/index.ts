// Tells @fastify/swagger which types a route sends and takes.
//
// Swagger keeps each route's options, and reads their `schema` when it is asked for the document.
// Fastify has compiled its own by the time it is ready, so from then on the options can hold a
// fuller copy, and validation and serialization never see it.
import type { Scope } from '@conneg/core/adapter';
import { schemaWithTypes, type RouteSchema } from '@conneg/core/features/openapi';
import { mistake } from '@conneg/core/internal';
import { REGISTRATION, withRouteMount, type Server } from '../base/registration.js';

// A child scope inherits these two through its prototype.
const IS_ON = Symbol('conneg.openapi');
const ADD_HOOK = Symbol('conneg.addOpenApiHook');

type Described = Server & { [IS_ON]?: boolean; [ADD_HOOK]?: () => void };

/** Takes the option of one registration. */
export function switchOpenApi(server: Described, isOn: unknown = server[IS_ON] ?? false): void {
  if (typeof isOn !== 'boolean') throw mistake('openapi must be true or false.');
  server[IS_ON] = isOn;
  if (isOn) server[ADD_HOOK]?.();
}

/** Covers the routes that are added from here on, in this scope and those inside it. */
export function noteRoutes(server: Described): void {
  const pending: (() => void)[] = [];
  server.addHook('onRoute', function noteRoute(this: Described, route) {
    // Asked now: by the time it is ready, Fastify has put its own compilers there.
    const compilers: unknown[] = [route, this].flatMap((owner) => [
      owner.validatorCompiler,
      owner.serializerCompiler,
    ]);
    pending.push(() => {
      const registration = this[REGISTRATION];
      if (!registration || !this[IS_ON]) return;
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
  // Only for those who ask: where any `onReady` hook times out, Fastify may name this one.
  let isAdded = false;
  server[ADD_HOOK] = () => {
    if (isAdded) return;
    isAdded = true;
    server.addHook('onReady', function describeForSwagger(done) {
      for (const work of pending.splice(0)) work();
      done();
    });
  };
}
