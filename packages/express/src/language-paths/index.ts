import type { Offer } from '@conneg/core';
import type { Mounted } from '@conneg/core/adapter';
import {
  labelPage,
  LanguagePaths,
  notePage,
  pageOf,
  type Alternate,
  type LocalizeHref,
  type PathAnswer,
  type PathOptions,
} from '@conneg/core/features/language-paths';
import { addHeaders, asError, checkWasCalled, type OfferValue } from '@conneg/core/internal';
import type { NextFunction, Request, Response } from 'express';
import onHeaders from 'on-headers';
import { negotiation } from '../negotiation.js';
import { exchangeOf, stateOf } from '../base/state.js';
import { isElsewhere } from './earlier-routes.js';

export type { Alternate, LocalizeHref } from '@conneg/core/features/language-paths';
export type LanguagePathsOptions<Language extends Offer = Offer> = PathOptions<Request, Language>;

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- Express's types are extended so.
  namespace Express {
    interface Request {
      /** Under `languagePaths`: this page in each language. */
      alternates: readonly Alternate[];
      /** Under `languagePaths`: a path of the site, in the request's language or the given one. */
      localizeHref: LocalizeHref;
    }
  }
}

type Middleware = (request: unknown, response: unknown, next: NextFunction) => void;
type Unknown = string | undefined;

const requestFor = (request: Request, url: string): object =>
  Object.assign(Object.create(request) as object, {
    method: 'GET',
    url,
    originalUrl: request.baseUrl + url,
  });

/**
 * Serves the routes after it under a prefix for each language, and sends visitors to their own.
 *
 * @example
 * app.use(languagePaths({ languages: ['en', 'de'], origin: 'https://example.com' }));
 * app.get('/about', (req, res) => res.render('about', { ...req.negotiate(), menu: req.alternates }));
 */
export function languagePaths<const Language extends Offer>(
  options: LanguagePathsOptions<Language>,
  ...more: never[]
): Middleware & Mounted<Unknown, OfferValue<Language>, Unknown, Unknown, never> {
  checkWasCalled('languagePaths', more);
  const paths = new LanguagePaths(options, connegLanguagePaths);
  const withLanguages = negotiation(paths.offers);
  const withoutLanguages = negotiation();

  function connegLanguagePaths(request: Request, response: Response, next: NextFunction): void {
    // A second look at a URL that has lost its prefix would redirect for ever.
    if (pageOf(request)?.language !== undefined) {
      next();
      return;
    }
    const { method, url, headers, baseUrl: mountedAt } = request;
    const outer = stateOf(request) && exchangeOf(request).scope.plan;
    const facts = { method, url, headers, request, mountedAt, outer, requestFor, isElsewhere };
    const answer = paths.answer(facts);
    if (!(answer instanceof Promise)) {
      follow(answer, request, response, next);
      return;
    }
    answer
      .then((ready) => {
        follow(ready, request, response, next);
      })
      .catch((error: unknown) => {
        next(asError(error));
      });
  }

  function follow(
    answer: PathAnswer,
    request: Request,
    response: Response,
    next: NextFunction,
  ): void {
    if ('status' in answer) {
      addHeaders(response, answer.headers);
      response.status(answer.status).end();
      return;
    }
    notePage(request, answer);
    request.url = answer.url;
    request.alternates = answer.alternates;
    request.localizeHref = answer.localizeHref.bind(answer);
    onHeaders(response, () => {
      labelPage(answer, response, response.statusCode);
    });
    const mount = answer.language === undefined ? withoutLanguages : withLanguages;
    const { failure } = answer;
    mount(
      request,
      response,
      failure
        ? () => {
            next(failure);
          }
        : next,
    );
  }
  return connegLanguagePaths as Middleware;
}
