// Which mounts are in force for a route, and the host of each request.
import type { Problems, Scope } from '@conneg/core/adapter';
import { pageOf } from '@conneg/core/features/language-paths';
import { Mount } from '@conneg/core/internal';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { FastifyHost } from './host.js';
import { platform } from './platform.js';
import type { Hook, RouteOptions } from '../types.js';

/** What an outermost registration and all inside it have in common. */
export interface Shared {
  readonly server: FastifyInstance;
  /** The hooks that have been added. Each is added only once something needs it. */
  readonly hooks: Set<string>;
  /** Whether a route may have `config.negotiation`. */
  hasRouteMounts: boolean;
}

/** What the registrations in and around one Fastify scope add up to. */
export interface Registration {
  /** The outermost first. */
  readonly scopes: readonly Scope[];
  /** Under `languagePaths`: the same without its mount, for the requests that it leaves alone. */
  scopesLeftAlone?: readonly Scope[] | undefined;
  readonly hook: Hook;
  readonly openapi: boolean;
  readonly shared: Shared;
}

// A child scope inherits these two through its prototype, until it registers for itself.
export const REGISTRATION = Symbol('conneg.registration');
export const PROBLEMS = Symbol('conneg.problems');
export const REPLY = Symbol('conneg.reply');
export const HOST = Symbol('conneg.host');

export type Server = FastifyInstance & { [REGISTRATION]?: Registration; [PROBLEMS]?: Problems };
export type Tracked = FastifyRequest & { [REPLY]?: FastifyReply; [HOST]?: FastifyHost };

/** Fastify's own options for `register`, which it passes on to the plugin. */
const REGISTER_OPTIONS = ['prefix', 'logLevel', 'logSerializers'];

export const ownOptions = (options: object): object =>
  Object.fromEntries(Object.entries(options).filter(([name]) => !REGISTER_OPTIONS.includes(name)));

const routeMounts = new WeakMap<object, Mount>();

function mountOf(options: RouteOptions): Mount {
  let mount = routeMounts.get(options);
  if (!mount) routeMounts.set(options, (mount = new Mount(platform, options, options)));
  return mount;
}

export const registrationOf = (request: FastifyRequest): Registration =>
  (request.server as Server)[REGISTRATION] as Registration;

export function withRouteMount(scopes: readonly Scope[], options?: RouteOptions): readonly Scope[] {
  return options === undefined ? scopes : [...scopes, mountOf(options).under(scopes.at(-1))];
}

export function scopesOf(request: FastifyRequest): readonly Scope[] {
  const { scopes: all, scopesLeftAlone: alone, shared } = registrationOf(request);
  const scopes = alone && pageOf(request)?.language === undefined ? alone : all;
  // Fastify builds `routeOptions` anew each time. No hook hears of a 404 handler's options.
  if (!shared.hasRouteMounts && !request.is404) return scopes;
  return withRouteMount(scopes, request.routeOptions.config.negotiation);
}

export function hostOf(reply: FastifyReply, scopes?: readonly Scope[]): FastifyHost {
  const request: Tracked = reply.request;
  return (request[HOST] ??= new FastifyHost(
    reply,
    (scopes ?? scopesOf(request)).at(-1) as Scope,
    registrationOf(request).shared.hooks,
  ));
}
