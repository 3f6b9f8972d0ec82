import { Mount, type Scope } from '@conneg/core/adapter';
import type { FastifyPluginAsync, FastifyReply, FastifyRequest } from 'fastify';
import fastifyPlugin from 'fastify-plugin';
import { install } from './install.js';
import { platform } from './platform.js';
import {
  hostOf,
  ownOptions,
  REGISTRATION,
  registrationOf,
  SCOPES,
  scopesOf,
  type Server,
  type Tracked,
} from './registration.js';
import type { Hook, NegotiationOptions } from './types.js';

const hasWork = (scope: Scope): boolean => scope.decides || scope.isAutomatic;

/** Tells whether the request may go on. */
function negotiateMounted(hook: Hook, request: FastifyRequest, reply: FastifyReply): boolean {
  if (registrationOf(request).hook !== hook) return true;
  const scopes = ((request as Tracked)[SCOPES] = scopesOf(request));
  if (!scopes.some(hasWork) || request.is404) return true;
  const { exchange } = hostOf(reply);
  return scopes.every((scope) => exchange.enter(scope, scope === scopes.at(-1)));
}

function installHook(server: Server, hook: Hook): void {
  if (hook === 'preHandler') {
    server.addHook(hook, function negotiateBeforeHandler(request, reply, done) {
      if (negotiateMounted(hook, request, reply)) done();
    });
  } else {
    server.addHook(hook, function negotiateBeforeParsing(request, reply, _payload, done) {
      if (negotiateMounted(hook, request, reply)) done();
    });
  }
}

export function register(server: Server, options: NegotiationOptions): void {
  const outer = server[REGISTRATION];
  const {
    hook = outer?.hook ?? 'preParsing',
    openapi = outer?.openapi ?? false,
    ...given
  } = options;
  if (!['preParsing', 'preHandler'].includes(hook)) {
    throw new TypeError("conneg: hook must be 'preParsing' or 'preHandler'.");
  }
  if (typeof openapi !== 'boolean') throw new TypeError('conneg: openapi must be true or false.');
  const scope = new Mount(platform, ownOptions(given), options).under(outer?.scopes.at(-1));

  const { scopes = [], installedHooks = [] } = outer ?? {};
  if (outer === undefined) install(server);
  if (!installedHooks.includes(hook)) installHook(server, hook);
  server[REGISTRATION] = {
    scopes: [...scopes, scope],
    hook,
    installedHooks: [...installedHooks, hook],
    openapi,
  };
}

// eslint-disable-next-line @typescript-eslint/require-await -- So that a throw fails ready().
async function conneg(server: Server, options: NegotiationOptions): Promise<void> {
  register(server, options);
}

/**
 * Adds `request.negotiate()`, `reply.respondWith()`, `reply.sendNegotiated()` and
 * `reply.sendProblem()` to the scope that registers it. A route gives its own offers as
 * `config.negotiation`.
 *
 * @example
 * await app.register(negotiation);
 * app.get('/report', { config: { negotiation: { types: ['json', 'csv'] } } }, handler);
 */
export const negotiation: FastifyPluginAsync<NegotiationOptions> = fastifyPlugin(conneg, {
  name: '@conneg/fastify',
  fastify: '4.x || 5.x',
});
