import type { Choice } from '@conneg/core';
import {
  Exchange,
  Mount,
  type AdapterOptions,
  type Handlers,
  type Negotiate,
  type Scope,
} from '@conneg/core/adapter';
import { registry } from '@conneg/mime';
import type {
  FastifyInstance,
  FastifyPluginAsync,
  FastifyReply,
  FastifyRequest,
  HookHandlerDoneFunction,
} from 'fastify';
import fastifyPlugin from 'fastify-plugin';
import codec from 'iconv-lite';
import { FastifyHost, type Context } from './host.js';

type RouteOptions = AdapterOptions<FastifyRequest, Context>;
type Hook = 'preParsing' | 'preHandler';

export interface NegotiationOptions extends RouteOptions {
  /** When mounted offers are negotiated. Default: `'preParsing'`, before the body is read. */
  readonly hook?: Hook;
}

declare module 'fastify' {
  interface FastifyRequest {
    negotiate: Negotiate<FastifyRequest, Context>;
  }
  interface FastifyReply {
    /** Runs the handler of the best type, and labels and sends what it gives. */
    respondWith(handlers: Handlers): this;
    /** Sends a value through the serializer of the best type. */
    sendNegotiated(value: unknown): this;
  }
  interface FastifyContextConfig {
    negotiation?: RouteOptions;
  }
}

/** What the registrations in and around one Fastify scope add up to. */
interface Registration {
  /** The outermost first. */
  readonly scopes: readonly Scope[];
  readonly hook: Hook;
  readonly installedHooks: readonly Hook[];
}

const REGISTRATION = Symbol('conneg.registration');
const REPLY = Symbol('conneg.reply');
const EXCHANGE = Symbol('conneg.exchange');
/** Fastify's own options for `register`, which it passes on to the plugin. */
const REGISTER_OPTIONS = ['prefix', 'logLevel', 'logSerializers'];

type Server = FastifyInstance & { [REGISTRATION]?: Registration };
type Tracked = FastifyRequest & { [REPLY]?: FastifyReply | null; [EXCHANGE]?: Exchange | null };

const routeMounts = new WeakMap<object, Mount>();

function mountOf(options: RouteOptions): Mount {
  let mount = routeMounts.get(options);
  if (mount === undefined) {
    mount = new Mount({ registry, codec }, options);
    routeMounts.set(options, mount);
  }
  return mount;
}

const registrationOf = (request: FastifyRequest): Registration =>
  (request.server as Server)[REGISTRATION] as Registration;

function scopesOf(request: FastifyRequest): readonly Scope[] {
  const { scopes } = registrationOf(request);
  const options = request.routeOptions.config.negotiation;
  return options === undefined ? scopes : [...scopes, mountOf(options).under(scopes.at(-1))];
}

function exchangeOf(reply: FastifyReply, scopes?: readonly Scope[]): Exchange {
  const request: Tracked = reply.request;
  return (request[EXCHANGE] ??= new Exchange(
    new FastifyHost(reply),
    (scopes ?? scopesOf(request)).at(-1) as Scope,
  ));
}

function negotiate(this: Tracked, offers?: unknown): Choice | undefined {
  const reply = this[REPLY];
  if (reply) return exchangeOf(reply).negotiate(offers);
  throw new TypeError(
    'conneg: negotiate() was called too early. Register the plugin before this hook.',
  );
}

function respondWith(this: FastifyReply, handlers: Handlers): FastifyReply {
  exchangeOf(this).respondWith(handlers);
  return this;
}

function sendNegotiated(this: FastifyReply, value: unknown): FastifyReply {
  exchangeOf(this).sendNegotiated(value);
  return this;
}

function linkReply(request: Tracked, reply: FastifyReply, done: HookHandlerDoneFunction): void {
  request[REPLY] = reply;
  done();
}

const decides = (scope: Scope): boolean => scope.decides;

/** Tells whether the request may go on. */
function negotiateMounted(hook: Hook, request: FastifyRequest, reply: FastifyReply): boolean {
  if (registrationOf(request).hook !== hook) return true;
  const scopes = scopesOf(request);
  if (!scopes.some(decides) || request.is404) return true;
  const exchange = exchangeOf(reply, scopes);
  return scopes.every((scope) => exchange.enter(scope));
}

function install(server: Server): void {
  server.decorateRequest(REPLY, null);
  server.decorateRequest(EXCHANGE, null);
  server.decorateRequest('negotiate', negotiate as FastifyRequest['negotiate']);
  server.decorateReply('respondWith', respondWith);
  server.decorateReply('sendNegotiated', sendNegotiated);
  server.addHook('onRequest', linkReply);
  server.addHook('onRoute', function checkRouteOptions(this: Server, { config }) {
    if (config?.negotiation !== undefined)
      mountOf(config.negotiation).under(this[REGISTRATION]?.scopes.at(-1));
  });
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

// eslint-disable-next-line @typescript-eslint/require-await -- So that a throw fails ready().
async function conneg(server: Server, options: NegotiationOptions): Promise<void> {
  const outer = server[REGISTRATION];
  const { hook = outer?.hook ?? 'preParsing', ...given } = options;
  if (!['preParsing', 'preHandler'].includes(hook)) {
    throw new TypeError("conneg: hook must be 'preParsing' or 'preHandler'.");
  }
  const own = Object.entries(given).filter(([name]) => !REGISTER_OPTIONS.includes(name));
  const scope = new Mount({ registry, codec }, Object.fromEntries(own)).under(outer?.scopes.at(-1));

  const { scopes = [], installedHooks = [] } = outer ?? {};
  if (outer === undefined) install(server);
  if (!installedHooks.includes(hook)) installHook(server, hook);
  // A child scope inherits this through its prototype, until it registers for itself.
  server[REGISTRATION] = {
    scopes: [...scopes, scope],
    hook,
    installedHooks: [...installedHooks, hook],
  };
}

/**
 * Adds `request.negotiate()`, `reply.respondWith()` and `reply.sendNegotiated()` to the scope that
 * registers it. A route gives its own offers as `config.negotiation`.
 *
 * @example
 * await app.register(negotiation);
 * app.get('/report', { config: { negotiation: { types: ['json', 'csv'] } } }, handler);
 */
export const negotiation: FastifyPluginAsync<NegotiationOptions> = fastifyPlugin(conneg, {
  name: '@conneg/fastify',
  fastify: '4.x || 5.x',
});
