// From a request to a redirect, a file, the fallback or a miss.
import { isFile, leaveOutOfLinks } from '@conneg/core/features/language-paths';
import { mergeVary, show } from '@conneg/core/internal';
import type { Answer } from './answer.js';
import { BoundedCache } from './caches.js';
import { namesHtml, prefersMarkdown } from './choosing.js';
import { addressOf, type FileRequest } from './file-request.js';
import { isPage } from './kinds.js';
import { languageReader, type Language } from './language.js';
import { readOptions, type AnyRequest, type FilesOptions } from './options.js';
import { belowPrefix, readRequestPath, redirectToSlash, type RequestPath } from './request-path.js';
import { respond, type Target } from './respond.js';
import { Site, type Located } from './site.js';
import type { Resource } from './variant.js';

/** Gives `undefined` if the request is the application's to answer. */
export type FileServer<Request = AnyRequest> = (
  request: FileRequest<Request>,
) => Promise<Answer | undefined>;

/** One for each list of languages that the mounts around it bring. */
const REMEMBERED_SITES = 8;

function varyOf(
  resource: Resource,
  located: Located | undefined,
  language: Language,
  readsAccept: boolean,
): string {
  const vary = located?.hasTranslations
    ? mergeVary('Accept-Language', resource.vary)
    : resource.vary;
  const names = language.vary ? vary.replace('Accept-Language', language.vary.join()) : vary;
  return readsAccept || names !== vary ? mergeVary(readsAccept ? 'Accept' : '', names) : vary;
}

/**
 * What `serveFiles` does, for a framework that has no adapter.
 *
 * @example
 * const serve = createFileServer({ root: 'public', languages: ['en', 'de'] });
 * const answer = await serve({ method, path, originalUrl, headers, responseHeaders: response });
 */
export function createFileServer<Request extends AnyRequest = AnyRequest>(
  options: FilesOptions<Request>,
): FileServer<Request> {
  const settings = readOptions(options);
  const { fallback } = settings;
  const readLanguage = languageReader(settings.languages);
  const ownSite = new Site(settings);
  const sites = new BoundedCache<Site>(REMEMBERED_SITES);

  let hasWarned = false;

  /** Not at set-up, and no error, since the folder may be built later. */
  function warnOfNoPage({ folder, name }: RequestPath, option: string): void {
    if (hasWarned) return;
    hasWarned = true;
    const page = show(`${folder}/${name}`.slice(1));
    process.emitWarning(
      `conneg: serveFiles.${option} is ${page}, but ${settings.roots.join(' or ')} has no such ` +
        'file. Give its path from root, or build it.',
    );
  }

  function siteFor({ languages }: Language): Site {
    if (languages.length === settings.languages.length) return ownSite;
    const key = languages.join();
    let site = sites.get(key);
    if (site === undefined) sites.set(key, (site = new Site({ ...settings, languages })));
    return site;
  }

  async function fallbackFor(
    request: FileRequest,
    language: Language,
  ): Promise<Target | undefined> {
    if (fallback === undefined) return undefined;
    const located = await siteFor(language).locate(fallback, language, false);
    const { resource } = located;
    if (!resource) warnOfNoPage(fallback, fallback.status === 200 ? 'fallback' : 'notFound');
    return (
      resource && {
        resource,
        headers: { ...language.headers, accept: 'text/html, */*;q=0.1' },
        vary: varyOf(resource, located, language, true),
        isOneOfSeveral: true,
        status: request.status === 200 ? fallback.status : (request.status ?? fallback.status),
        name: undefined,
        language: located.language,
        isFallback: true,
      }
    );
  }

  /** `path` is absent for one that names no public file. */
  async function decide(
    request: FileRequest,
    path: RequestPath | undefined,
    isPrefixItself: boolean,
  ): Promise<Target | Answer | undefined> {
    const { originalUrl, responseHeaders, status = 200 } = request;
    const language = readLanguage(request);
    const { headers } = language;
    const address = addressOf(request, language.prefix);
    if (address === 'mount point' || (isPrefixItself && address === 'same')) {
      return redirectToSlash(originalUrl);
    }
    const wantsPage = fallback !== undefined && namesHtml(headers);
    const site = siteFor(language);
    const located = path && (await site.locate(path, language, wantsPage));
    const { resource, isFolder, markdown, yieldsToFallback = true } = located ?? {};
    const readsAccept = markdown !== undefined || (fallback !== undefined && yieldsToFallback);
    const targetOf = (chosen: Resource): Target => ({
      resource: chosen,
      headers,
      vary: varyOf(chosen, located, language, readsAccept),
      isOneOfSeveral:
        readsAccept || chosen.variants.length > 1 || located?.hasTranslations === true,
      status,
      name: address === 'same' ? path?.name : undefined,
      language: located?.language,
    });
    const withAccept = (): string => mergeVary(responseHeaders.getHeader('vary'), 'Accept');

    const hasLinks = path && (!isFile(path.name) || isPage(resource?.variants[0]?.type ?? ''));
    if (hasLinks && request.request && located?.language) {
      leaveOutOfLinks(
        request.request,
        await site.languagesWithout(path, language, located.language),
      );
    }
    if (markdown && prefersMarkdown(headers)) return targetOf(markdown);
    if ((isFolder && address === 'same') || (resource && address === 'prefix')) {
      return redirectToSlash(originalUrl, readsAccept ? { vary: withAccept() } : {});
    }
    if (resource) return targetOf(resource);
    const target = wantsPage ? await fallbackFor(request, language) : undefined;
    if (readsAccept && !target) responseHeaders.setHeader?.('Vary', withAccept());
    return target;
  }

  return async (request) => {
    if (request.method !== 'GET' && request.method !== 'HEAD') return undefined;
    const below = belowPrefix(request.path, settings.prefix);
    if (below === undefined) return undefined;
    const path = readRequestPath(below || '/', settings.dotfiles);
    if (path && 'status' in path) return path;

    // A deployment may remove a file between finding and opening it. A second look finds the new one.
    for (let looks = 0; looks < 2; looks++) {
      const target = await decide(request, path, below === '');
      if (target === undefined || !('resource' in target)) return target;
      const answer = await respond(request, target, settings);
      if (answer) return answer;
    }
    return undefined;
  };
}
