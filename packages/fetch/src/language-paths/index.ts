import type { Offer } from '@conneg/core';
import {
  labelPage,
  LanguagePaths,
  notePage,
  pageOf,
  splitTarget,
  type Alternate,
  type LocalizeHref,
  type Page,
  type PathFacts,
  type PathOptions,
} from '@conneg/core/features/language-paths';
import type { OfferValue } from '@conneg/core/internal';
import { FetchMount } from '../base/mount.js';
import { negotiation } from '../negotiation.js';
import { pinHeaders } from '../base/pin-headers.js';
import type { Negotiation, NegotiationOptions, ResultAmong } from '../types.js';

export type { Alternate, LocalizeHref } from '@conneg/core/features/language-paths';

/** Those of `negotiation()` too, since nothing is mounted around it. */
export type LanguagePathsOptions<Language extends Offer = Offer> = PathOptions<Request, Language> &
  Omit<NegotiationOptions, 'languages' | 'variants'>;

/** A request that is not redirected. */
export interface LanguagePage<Language = string> {
  /** The request without its prefix, for a router. */
  readonly request: Request;
  /** The path of that request. */
  readonly path: string;
  /** For a request that is left alone, reading it negotiates, and so adds to Vary. */
  readonly language: Language;
  readonly alternates: readonly Alternate<Language>[];
  /** A path of the site, in the request's language or the given one. */
  readonly localizeHref: LocalizeHref;
}

/** What `languagePaths()` gives. Its functions need no `this`. */
export interface LanguageSite<Language extends Offer = Offer> extends Negotiation<
  ResultAmong<never, Language>
> {
  /**
   * Redirects the request, or calls `respond` and adds the language's headers to what it gives.
   *
   * @example
   * site.handle(request, ({ path, language, alternates }) => render(path, language, alternates));
   */
  readonly handle: (
    request: Request,
    respond: (page: LanguagePage<OfferValue<Language>>) => Response | Promise<Response>,
  ) => Promise<Response>;
}

function labelled(given: Response, page: Page): Response {
  // No copy of an upgrade has its socket, and no cache keeps one.
  if (given.status < 200) return given;
  let response = given;
  const setHeader = (name: string, value: string): void => {
    try {
      pinHeaders(response).headers.set(name, value);
    } catch {
      // Those of `fetch` and `Response.redirect` are immutable.
      response = pinHeaders(new Response(given.body, given));
      response.headers.set(name, value);
    }
  };
  const getHeader = (name: string): string | undefined => response.headers.get(name) ?? undefined;
  labelPage(page, { getHeader, setHeader }, given.status);
  return response;
}

/**
 * Serves a site under a prefix for each language, and sends visitors to their own.
 *
 * @example
 * const site = languagePaths({ languages: ['en', 'de'], origin: 'https://example.com' });
 * export default { fetch: (request: Request) => site.handle(request, render) };
 */
export function languagePaths<const Language extends Offer>(
  options: LanguagePathsOptions<Language>,
): LanguageSite<Language>;
export function languagePaths(options: Partial<LanguagePathsOptions> = {}): LanguageSite {
  const {
    languages,
    origin,
    prefix,
    cookie,
    skip,
    base,
    exists,
    paths: slugs,
    query,
    ...others
  } = options;
  const own = { languages, origin, prefix, cookie, skip, base, exists, paths: slugs, query };
  const paths = new LanguagePaths({ ...own, languageMatching: others.languageMatching });
  const outer = new FetchMount(others).under(undefined);

  const factsOf = (request: Request): PathFacts => {
    const { method, url, headers } = request;
    return { method, url, headers, request, outer: outer.plan };
  };
  // A route may also ask without `handle`, as those of Next.js do.
  const path = (request: Request): string | undefined =>
    pageOf(request) ? paths.sources.path(request) : paths.addresses.find(factsOf(request))?.named;
  const override = { ...others.override, language: { ...paths.sources, path } };
  const conneg = negotiation({
    ...others,
    ...paths.offers,
    override,
  } as unknown as NegotiationOptions);

  const handle: LanguageSite['handle'] = async (request, respond) => {
    const answer = await paths.answer(factsOf(request));
    if ('status' in answer) return new Response(null, answer);
    if (answer.failure) throw answer.failure;
    notePage(request, answer);
    let routed = answer.url === request.url ? request : undefined;
    const response = await respond({
      // On demand, since a copy takes the body from the original.
      get request() {
        routed ??= new Request(answer.url, request);
        notePage(routed, answer);
        return routed;
      },
      path: splitTarget(answer.url).path,
      get language() {
        return answer.visitorsLanguage();
      },
      alternates: answer.alternates,
      localizeHref: answer.localizeHref.bind(answer),
    });
    return labelled(response, answer);
  };
  return Object.freeze({ ...conneg, handle });
}
