import type { Offer } from '@conneg/core';
import type { Mounted } from '@conneg/core/adapter';
import {
  labelPage,
  LanguagePaths,
  notePage,
  pageOf,
  type Alternate,
  type LocalizeHref,
  type PathOptions,
} from '@conneg/core/features/language-paths';
import { addHeaders, checkWasCalled, type OfferValue } from '@conneg/core/internal';
import type { Middleware, Next, ParameterizedContext as Context } from 'koa';
import onHeaders from 'on-headers';
import { mountPathOf } from '../base/base-path.js';
import { attach, negotiation } from '../negotiation.js';

export type { Alternate, LocalizeHref } from '@conneg/core/features/language-paths';
export type LanguagePathsOptions<Language extends Offer = Offer> = PathOptions<Context, Language>;

declare module 'koa' {
  interface ExtendableContext {
    /** Under `languagePaths`: this page in each language. */
    alternates: readonly Alternate[];
    /** Under `languagePaths`: a path of the site, in the request's language or the given one. */
    localizeHref: LocalizeHref;
  }
}

type Unknown = string | undefined;

interface Routing {
  readonly router?: { match(path: string, method: string): { route: boolean } };
}

function requestFor({ app, req, res }: Context, url: string): object {
  const fields = { method: 'GET', url };
  return app.createContext(Object.assign(Object.create(req) as typeof req, fields), res);
}

/**
 * Serves the routes after it under a prefix for each language, and sends visitors to their own.
 *
 * @example
 * app.use(languagePaths({ languages: ['en', 'de'], origin: 'https://example.com' }));
 * router.get('/about', (ctx) => ctx.render('about', { ...ctx.negotiate(), menu: ctx.alternates }));
 */
export function languagePaths<const Language extends Offer>(
  options: LanguagePathsOptions<Language>,
  ...more: never[]
): Middleware & Mounted<Unknown, OfferValue<Language>, Unknown, Unknown, never> {
  checkWasCalled('languagePaths', more);
  const paths = new LanguagePaths(options, connegLanguagePaths);
  const withLanguages = negotiation(paths.offers);
  const withoutLanguages = negotiation();

  /** What comes before it has no prefixed address. Only the middleware of @koa/router can be asked. */
  function isElsewhere({ app }: Context, path: string, prefixed: string): boolean {
    const place = app.middleware.indexOf(connegLanguagePaths);
    return (app.middleware.slice(0, Math.max(place, 0)) as Routing[]).some(
      ({ router }) => router?.match(path, 'GET').route && !router.match(prefixed, 'GET').route,
    );
  }

  async function connegLanguagePaths(context: Context, next: Next): Promise<unknown> {
    // A second look at a URL that has lost its prefix would redirect for ever.
    if (pageOf(context)?.language !== undefined) return next();
    const { method, url, headers, res: response } = context;
    const outer = attach(context).exchange.scope.plan;
    const mountedAt = mountPathOf(context);
    const facts = {
      method,
      url,
      headers,
      request: context,
      mountedAt,
      outer,
      requestFor,
      isElsewhere,
    };
    const given = paths.answer(facts);
    const answer = given instanceof Promise ? await given : given;
    if ('status' in answer) {
      addHeaders(response, answer.headers);
      context.status = answer.status;
      return undefined;
    }
    notePage(context, answer);
    context.alternates = answer.alternates;
    context.localizeHref = answer.localizeHref.bind(answer);
    onHeaders(response, () => {
      labelPage(answer, response, response.statusCode);
    });
    const mount = answer.language === undefined ? withoutLanguages : withLanguages;
    const { failure } = answer;
    if (failure) return mount(context, () => Promise.reject(failure));
    if (answer.url === url) return mount(context, next);
    context.url = answer.url;
    try {
      return await mount(context, next);
    } finally {
      context.url = url;
    }
  }
  return connegLanguagePaths;
}
