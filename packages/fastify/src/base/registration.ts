// Which mounts are in force for a route, and the host of each request.
import type { Scope } from '@conneg/core/adapter';
import { Mount, standInOf } from '@conneg/core/internal';
import { platform } from '@conneg/files/platform';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { Hook, MountOptions } from '../types.js';
import type { FastifyHost } from './host.js';

/** All that features add to the base. */
export interface Features<Host extends FastifyHost = FastifyHost> {
  /** A subclass may be the core's `Extensions` too. */
  readonly Host: new (reply: FastifyReply, scope: Scope) => Host;
  /** Adds decorators and hooks, for the outermost registration. */
  install(server: Server): void;
  /** Adds what a mount needs. With `mayBeAny`, there are routes whose mounts cannot be known. */
  prepare(server: Server, shared: Shared, scope: Scope, mayBeAny: boolean): void;
  /** Tells whether a request may go on that the mounts have let through. */
  passed(host: Host): boolean;
}

/** What an outermost registration and all inside it have in common. */
export interface Shared {
  readonly server: FastifyInstance;
  readonly features: Features;
  /** The hooks that have been added. */
  readonly hooks: Set<string>;
  /** Whether a route may have `config.negotiation`. */
  hasRouteMounts: boolean;
}

/** What the registrations in and around one Fastify scope add up to. */
export interface Registration {
  /** The outermost first. */
  readonly scopes: readonly Scope[];
  /** Under a stand-in: the same without its mount, for the requests that it leaves alone. */
  scopesLeftAlone?: readonly Scope[] | undefined;
  readonly hook: Hook;
  readonly shared: Shared;
}

/** A child scope inherits it through its prototype, until it registers for itself. */
export const REGISTRATION = Symbol('conneg.registration');
export const REPLY = Symbol('conneg.reply');
export const HOST = Symbol('conneg.host');

export type Server = FastifyInstance & { [REGISTRATION]?: Registration };
export type Tracked = FastifyRequest & { [REPLY]?: FastifyReply; [HOST]?: FastifyHost };

/** Fastify's own options for `register`, which it passes on to the plugin. */
const REGISTER_OPTIONS = ['prefix', 'logLevel', 'logSerializers'];

export const ownOptions = (options: object): object =>
  Object.fromEntries(Object.entries(options).filter(([name]) => !REGISTER_OPTIONS.includes(name)));

const routeMounts = new WeakMap<object, Mount>();

function mountOf(options: MountOptions): Mount {
  let mount = routeMounts.get(options);
  if (!mount) routeMounts.set(options, (mount = new Mount(platform, options, options)));
  return mount;
}

export const registrationOf = (request: FastifyRequest): Registration =>
  (request.server as Server)[REGISTRATION] as Registration;

export function withRouteMount(scopes: readonly Scope[], options?: MountOptions): readonly Scope[] {
  return options === undefined ? scopes : [...scopes, mountOf(options).under(scopes.at(-1))];
}

export function scopesOf(request: FastifyRequest): readonly Scope[] {
  const { scopes: all, scopesLeftAlone: alone, shared } = registrationOf(request);
  const scopes = alone && standInOf(request)?.language === undefined ? alone : all;
  // Fastify builds `routeOptions` anew each time. No hook hears of a 404 handler's options.
  if (!shared.hasRouteMounts && !request.is404) return scopes;
  return withRouteMount(scopes, request.routeOptions.config.negotiation);
}

export function hostOf(reply: FastifyReply, scopes?: readonly Scope[]): FastifyHost {
  const request: Tracked = reply.request;
  return (request[HOST] ??= new (registrationOf(request).shared.features.Host)(
    reply,
    (scopes ?? scopesOf(request)).at(-1) as Scope,
  ));
}
