import type { Offer } from '@conneg/core';
import {
  labelPage,
  LanguagePaths,
  notePage,
  type Alternate,
  type PathOptions,
} from '@conneg/core/features/language-paths';
import { mergeVary, mistake, pathBelow } from '@conneg/core/internal';
import type { FastifyPluginAsync, FastifyRequest } from 'fastify';
import { asPlugin } from '../base/as-plugin.js';
import { beforeHeaders } from '../base/before-headers.js';
import { register } from '../base/plugin.js';
import { isPrefixedRoute, PREFIX_PARAMETER, prefixRoutes } from './prefixed-routes.js';
import { ownOptions, REGISTRATION, type Registration, type Server } from '../base/registration.js';

export type { Alternate } from '@conneg/core/features/language-paths';
export type LanguagePathsOptions<Language extends Offer = Offer> = PathOptions<
  FastifyRequest,
  Language
>;

declare module 'fastify' {
  interface FastifyRequest {
    /** Under `languagePaths`: this page in each language. */
    alternates: readonly Alternate[];
  }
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
  prefixRoutes(server, [...paths.addresses.names.keys()], (url) =>
    pathBelow(paths.addresses.base, url),
  );

  server.addHook('onRequest', function connegLanguagePath(request, reply, done) {
    const { method, url, headers, raw, is404 } = request;
    const isPrefixed = is404 ? undefined : isPrefixedRoute(request);
    const answer =
      is404 || isPrefixed !== undefined
        ? paths.answer({ method, url, headers, request, outer: outer?.plan })
        : paths.leaveAlone(url);
    if ('status' in answer) {
      const { Vary: vary, ...fields } = answer.headers;
      if (vary) void reply.header('Vary', mergeVary(reply.getHeader('vary'), vary));
      void reply.code(answer.status).headers(fields).send();
      return;
    }
    notePage(request, answer);
    request.alternates = answer.alternates;
    if (answer.language !== undefined) {
      beforeHeaders(reply.raw, (sent) => {
        labelPage(answer, sent, reply.raw.statusCode);
      });
    }
    // As `rewriteUrl` does.
    if (answer.prefix) Object.assign(raw, { originalUrl: request.originalUrl, url: answer.url });
    if (isPrefixed) Reflect.deleteProperty(request.params as object, PREFIX_PARAMETER);
    // The prefix is no value for a route's own parameter, and what is skipped has no prefix.
    if (isPrefixed === undefined || isPrefixed === (answer.prefix !== '')) done();
    else reply.callNotFound();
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
