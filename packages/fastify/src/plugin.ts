import { Mount } from '@conneg/core/adapter';
import { mistake, noteBase } from '@conneg/core/internal';
import type { FastifyPluginAsync } from 'fastify';
import fastifyPlugin from 'fastify-plugin';
import { addParsers, addParsersOfRoutes } from './body.js';
import { addHook, addHooksFor } from './hooks.js';
import { install } from './install.js';
import { platform } from './platform.js';
import { ownOptions, REGISTRATION, type Server } from './registration.js';
import type { NegotiationOptions } from './types.js';

export function register(server: Server, options: NegotiationOptions): void {
  const outer = server[REGISTRATION];
  const {
    hook = outer?.hook ?? 'preParsing',
    openapi = outer?.openapi ?? false,
    ...given
  } = options;
  if (!['preParsing', 'preHandler'].includes(hook)) {
    throw mistake("hook must be 'preParsing' or 'preHandler'.");
  }
  if (typeof openapi !== 'boolean') throw mistake('openapi must be true or false.');
  const mount = new Mount(platform, ownOptions(given), options);
  const scope = mount.under(outer?.scopes.at(-1));
  const alone = outer?.scopesLeftAlone;
  const scopesLeftAlone = alone && [...alone, mount.under(alone.at(-1))];
  if (mount.needsBase) noteBase(server, server.prefix);

  const shared = outer?.shared ?? install(server);
  server[REGISTRATION] = {
    scopes: [...(outer?.scopes ?? []), scope],
    scopesLeftAlone,
    hook,
    openapi,
    shared,
  };
  // Its place among the application's hooks of that name is the registration's.
  if (hook === 'preHandler') addHook(shared, hook);
  addHooksFor(shared, hook, shared.hasUnseenRoutes ? undefined : scope);
  addParsers(server, scope);
  if (!outer) addParsersOfRoutes(server);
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
