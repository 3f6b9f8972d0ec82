// The only file that hands features to the base.
import type { MadeDecision } from '@conneg/core/internal';
import type { FastifyPluginAsync } from 'fastify';
import { AutomaticHost, preSerialization } from './automatic/index.js';
import { asPlugin } from './base/as-plugin.js';
import { addHook } from './base/hooks.js';
import { registerMount } from './base/plugin.js';
import type { Features, Server } from './base/registration.js';
import { addParsers } from './bodies/index.js';
import { explainNegotiation, logDecision } from './explaining/index.js';
import { noteRoutes, switchOpenApi } from './openapi/index.js';
import { sendProblem } from './problems/send-problem.js';
import type { NegotiationOptions } from './types.js';
import { onSend, sendNegotiated } from './values/index.js';

class Host extends AutomaticHost {
  decided(decision: MadeDecision): void {
    logDecision(this, decision);
  }
}

const FEATURES: Features<Host> = {
  Host,
  install(server) {
    server.decorateRequest('explainNegotiation', explainNegotiation);
    server.decorateReply('sendNegotiated', sendNegotiated);
    server.decorateReply('sendProblem', sendProblem);
    noteRoutes(server);
  },
  prepare(server, shared, scope, mayBeAny) {
    if (mayBeAny || scope.isAutomatic) addHook(shared, 'preSerialization', preSerialization);
    if (mayBeAny || scope.serializers.length > 0) addHook(shared, 'onSend', onSend);
    if (scope.formats.length > 0) addParsers(server, scope);
  },
  passed: (host) => !host.exchange.scope.isAutomatic || host.watchValues(),
};

export function register(server: Server, options: NegotiationOptions): void {
  const { openapi, ...others } = options;
  registerMount(server, others, FEATURES, options);
  switchOpenApi(server, openapi);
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
export const negotiation: FastifyPluginAsync<NegotiationOptions> = asPlugin(
  'negotiation',
  '@conneg/fastify',
  conneg,
);
