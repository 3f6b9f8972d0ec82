import type { Offer } from '@conneg/core';
import {
  labelPage,
  LanguagePaths,
  notePage,
  type Alternate,
  type LocalizeHref,
  type PathAnswer,
  type PathOptions,
} from '@conneg/core/features/language-paths';
import { asError, mergeVary, mistake, pathBelow } from '@conneg/core/internal';
import type { FastifyPluginAsync, FastifyReply, FastifyRequest } from 'fastify';
import onHeaders from 'on-headers';
import { asPlugin } from '../base/as-plugin.js';
import { register } from '../negotiation.js';
import { isPrefixedRoute, prefixRoutes } from './prefixed-routes.js';
import { ownOptions, REGISTRATION, type Registration, type Server } from '../base/registration.js';
import { askedUrlOf, isOutside, PREFIX_PARAMETER, translateSlugs } from './route-constraint.js';

export type { Alternate, LocalizeHref } from '@conneg/core/features/language-paths';
export type LanguagePathsOptions<Language extends Offer = Offer> = PathOptions<
  FastifyRequest,
  Language
>;

declare module 'fastify' {
  interface FastifyRequest {
    /** Under `languagePaths`: this page in each language. */
    alternates: readonly Alternate[];
    /** Under `languagePaths`: a path of the site, in the request's language or the given one. */
    localizeHref: LocalizeHref;
  }
}

function requestFor(request: FastifyRequest, url: string): object {
  const raw = Object.assign(Object.create(request.raw) as object, { method: 'GET', url });
  return Object.create(request, { raw: { value: raw }, originalUrl: { value: url } }) as object;
}

const isElsewhere = ({ server }: FastifyRequest, path: string, prefixed: string): boolean =>
  isOutside(server, path, prefixed);

/** Tells whether the request goes on to its route. `isPrefixed` is that route's. */
function follow(answer: PathAnswer, reply: FastifyReply, isPrefixed: boolean | undefined): boolean {
  if ('status' in answer) {
    const { Vary: vary, ...fields } = answer.headers;
    if (vary) void reply.header('Vary', mergeVary(reply.getHeader('vary'), vary));
    void reply.code(answer.status).headers(fields).send();
    return false;
  }
  const { request } = reply;
  notePage(request, answer);
  request.alternates = answer.alternates;
  request.localizeHref = answer.localizeHref.bind(answer);
  onHeaders(reply.raw, () => {
    labelPage(answer, reply.raw, reply.raw.statusCode);
  });
  if (answer.failure) throw answer.failure;
  // As `rewriteUrl` does.
  if (answer.url !== request.url) {
    Object.assign(request.raw, { originalUrl: request.originalUrl, url: answer.url });
  }
  if (isPrefixed) Reflect.deleteProperty(request.params as object, PREFIX_PARAMETER);
  // The prefix is no value for a route's own parameter, and what is skipped has no prefix.
  const hasRightPrefix = isPrefixed === undefined || isPrefixed === (answer.prefix !== '');
  // Nor has it a slug. Later hooks would not see the path of the route that the router has chosen.
  const hasStraySlug = !request.is404 && answer.url === askedUrlOf(request.raw);
  if (hasRightPrefix && !hasStraySlug) return true;
  reply.callNotFound();
  return false;
}

// eslint-disable-next-line @typescript-eslint/require-await -- So that a throw fails ready().
async function connegLanguagePaths(server: Server, options: LanguagePathsOptions): Promise<void> {
  if (server.hasRequestDecorator('alternates')) {
    throw mistake('languagePaths is registered in this scope or around it already. Keep one.');
  }
  // Here `prefix` is not Fastify's, which a plugin that has no scope of its own ignores.
  const paths = new LanguagePaths(
    { ...ownOptions(options), prefix: options.prefix },
    options,
    server.prefix,
  );
  if (server[REGISTRATION] === undefined) register(server, {});
  const { scopes } = server[REGISTRATION] as Registration;
  const outer = scopes.at(-1);
  register(server, paths.offers);
  (server[REGISTRATION] as Registration).scopesLeftAlone = scopes;
  server.decorateRequest('alternates', null as never);
  server.decorateRequest('localizeHref', null as never);
  if (options.paths) translateSlugs(server, paths.addresses);
  prefixRoutes(server, [...paths.addresses.names.keys()], (url) =>
    pathBelow(paths.addresses.base, url),
  );

  server.addHook('onRequest', function connegLanguagePath(request, reply, done) {
    const { method, headers, is404 } = request;
    // A `skip` function and the log of a redirect get the URL as it came.
    const url = (request.raw.url = askedUrlOf(request.raw) ?? request.url);
    const facts = { method, url, headers, request, outer: outer?.plan, requestFor, isElsewhere };
    const isPrefixed = is404 ? undefined : isPrefixedRoute(request);
    const answer =
      is404 || isPrefixed !== undefined ? paths.answer(facts) : paths.leaveAlone(facts);
    const goOn = (ready: PathAnswer): void => {
      if (follow(ready, reply, isPrefixed)) done();
    };
    if (!(answer instanceof Promise)) goOn(answer);
    else
      answer.then(goOn).catch((error: unknown) => {
        done(asError(error));
      });
  });
}

/**
 * Serves the routes that are declared after it, in its scope, under a prefix for each language, and
 * sends visitors to their own.
 *
 * @example
 * await app.register(languagePaths, { languages: ['en', 'de'], origin: 'https://example.com' });
 * app.get('/about', (request, reply) => reply.view('about', { menu: request.alternates }));
 */
export const languagePaths: FastifyPluginAsync<LanguagePathsOptions> = /* @__PURE__ */ asPlugin(
  'languagePaths',
  '@conneg/fastify/language-paths',
  connegLanguagePaths,
);
