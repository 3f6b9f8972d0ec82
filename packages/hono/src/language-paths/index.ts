import type { Offer } from '@conneg/core';
import type { Mounted } from '@conneg/core/adapter';
import {
  decodePath,
  labelPage,
  LanguagePaths,
  notePage,
  pageOf,
  splitTarget,
  type Alternate,
  type LocalizeHref,
  type PathOptions,
} from '@conneg/core/features/language-paths';
import { checkWasCalled, mistake, type OfferValue } from '@conneg/core/internal';
import type { Context, Env, Hono, MiddlewareHandler, Next } from 'hono';
import { editHeaders } from '../base/edit-headers.js';
import { hosts } from '../base/middleware.js';
import { negotiation } from '../negotiation.js';

export type { Alternate, LocalizeHref } from '@conneg/core/features/language-paths';
export type LanguagePathsOptions<Language extends Offer = Offer> = PathOptions<Request, Language>;

declare module 'hono' {
  interface ContextVariableMap {
    /** Under `languagePaths`: this page in each language. */
    alternates: readonly Alternate[];
    /** Under `languagePaths`: a path of the site, in the request's language or the given one. */
    localizeHref: LocalizeHref;
  }
}

type Unknown = string | undefined;

/**
 * Serves the routes under a prefix for each language, and sends visitors to their own. Hono chooses
 * the route before any middleware runs, so it needs `getPath` too.
 *
 * @example
 * const site = languagePaths({ languages: ['en', 'de'], origin: 'https://example.com' });
 * const app = new Hono({ getPath: site.getPath }).use(site);
 */
export function languagePaths<const Language extends Offer>(
  options: LanguagePathsOptions<Language>,
  ...more: never[]
): MiddlewareHandler &
  Mounted<Unknown, OfferValue<Language>, Unknown, Unknown, never> & {
    /** For `new Hono({ getPath })`: the request's path without its prefix. */
    readonly getPath: (request: Request) => string;
  } {
  checkWasCalled('languagePaths', more);
  const paths = new LanguagePaths(options, connegLanguagePaths);
  const withLanguages = negotiation(paths.offers);
  const withoutLanguages = negotiation();

  let hasGetPath = false;

  /** Hono calls it as a method of the application. */
  function getPath(this: Partial<Pick<Hono, 'routes'>> | undefined, request: Request): string {
    hasGetPath = true;
    const { url } = request;
    const address = paths.addresses.find({ url, request });
    // Hono's routes are matched against a decoded path, whose parameters it then decodes again.
    if (address?.route !== '/') return decodePath(splitTarget(address?.routedUrl ?? url).path);
    // The route `/` under `basePath()` has no slash, and one that is written out may have.
    const home = `${decodePath(address.base)}/`;
    return home === '/' || this?.routes?.some(({ path }) => path === home)
      ? home
      : home.slice(0, -1);
  }

  async function connegLanguagePaths(
    context: Context<Env, string>,
    next: Next,
  ): ReturnType<MiddlewareHandler> {
    if (!hasGetPath) {
      throw mistake(
        'languagePaths() needs new Hono({ getPath: site.getPath }) as the outermost application, ' +
          'without strict: false, under which Hono ignores getPath.',
      );
    }
    // Mounted twice, it would answer twice.
    if (pageOf(context.req)?.language !== undefined) return next();
    const { raw: request } = context.req;
    const { method, url, headers } = request;
    const outer = hosts.get(context)?.exchange.scope.plan;
    const answer = await paths.answer({ method, url, headers, request, outer });
    if ('status' in answer) {
      for (const [name, value] of Object.entries(answer.headers)) {
        context.header(name, value, { append: name === 'Vary' || name === 'Set-Cookie' });
      }
      return context.body(null, answer.status);
    }
    notePage(context.req, answer);
    context.set('alternates', answer.alternates);
    context.set('localizeHref', answer.localizeHref.bind(answer));
    await (answer.language === undefined ? withoutLanguages : withLanguages)(context, () => {
      // Now, so that a cache further in sees it.
      const { vary } = answer;
      if (vary.length > 0) hosts.get(context)?.addHeaders(new Headers({ Vary: vary.join(', ') }));
      return answer.failure ? Promise.reject(answer.failure) : next();
    });
    if (answer.language === undefined && answer.vary.length === 0) return undefined;
    // No copy of an upgrade has its socket, and no cache keeps one.
    if (!context.finalized || context.res.status < 200) return undefined;
    editHeaders(context, (fields) => {
      const getHeader = (name: string): string | undefined => fields.get(name) ?? undefined;
      labelPage(answer, { getHeader, setHeader: fields.set.bind(fields) }, context.res.status);
    });
    return undefined;
  }
  return Object.assign(connegLanguagePaths, { getPath });
}
