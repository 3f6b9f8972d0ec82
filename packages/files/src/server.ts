// From a request to a redirect, a file, the fallback or a miss.
import { isFile, leaveOutOfLinks } from '@conneg/core/features/language-paths';
import { mergeVary, show } from '@conneg/core/internal';
import { clearForFailure, type Answer } from './answer.js';
import { prefersMarkdown } from './choosing.js';
import { NO_WISH, wishOf } from './fallback.js';
import { addressOf, lastSegmentOf, type FileRequest } from './file-request.js';
import { isPage } from './kinds.js';
import { languageOfVisitor, languageReader, type Language } from './language.js';
import { watchForCompression } from './later-compression.js';
import { readOptions, type AnyRequest, type FilesOptions } from './options.js';
import {
  belowPrefix,
  isSkipped,
  readRequestPath,
  redirectToSlash,
  type RequestPath,
} from './request-path.js';
import { respond, type Target } from './respond.js';
import { sitesOf, type Located, type Search } from './site.js';
import type { Resource } from './variant.js';

/** Gives `undefined` if the request is the application's to answer. */
export type FileServer<Request = AnyRequest> = (
  request: FileRequest<Request>,
) => Promise<Answer | undefined>;

/** How many of a request's files may vanish between being found and being opened. */
const MOST_LOOKS = 8;
const NOTHING: Located = { yieldsToFallback: true };

/** `others` are the headers that were read before a variant is chosen. */
function varyOf(resource: Resource, located: Located, language: Language, others: string): string {
  const vary = located.hasTranslations
    ? mergeVary('Accept-Language', resource.vary)
    : resource.vary;
  const names = language.vary ? vary.replace('Accept-Language', language.vary.join()) : vary;
  return others || names !== vary ? mergeVary(others, names) : vary;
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
  const settings = readOptions(options, 'serveFiles');
  const { fallback } = settings;
  const readLanguage = languageReader(settings.languages);
  const siteFor = sitesOf(settings);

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

  async function fallbackFor(
    request: FileRequest,
    search: Search,
    vary: string,
  ): Promise<Target | undefined> {
    if (fallback === undefined) return undefined;
    const language = languageOfVisitor(request, settings.languages) ?? search.language;
    const located = await siteFor(language.languages).locate(fallback, { ...search, language });
    const { resource } = located;
    if (!resource) warnOfNoPage(fallback, fallback.status === 200 ? 'fallback' : 'notFound');
    return (
      resource && {
        resource,
        headers: { ...language.headers, accept: 'text/html, */*;q=0.1' },
        vary: varyOf(resource, located, language, vary),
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
    below: string,
    path: RequestPath | undefined,
    gone: readonly string[],
  ): Promise<Target | Answer | undefined> {
    const { originalUrl, responseHeaders, status = 200 } = request;
    const language = readLanguage(request);
    const { headers } = language;
    const address = addressOf(request, language.prefix);
    const isMountPoint = address === 'mount point' || (below === '' && address === 'same');
    if (isMountPoint && settings.redirect) return redirectToSlash(originalUrl);

    const site = siteFor(language.languages);
    const search = { language, gone, mountPath: request.mountPath };
    let located = path ? await site.locate(path, search) : NOTHING;
    const wish = located.yieldsToFallback ? await wishOf(request, below, settings) : NO_WISH;
    if (path && wish.wantsPage && (located.resource ?? located.isFolder)) {
      located = await site.locate(path, { ...search, wantsPage: true });
    }
    const { resource, isFolder, markdown } = located;
    const vary = wish.vary || (markdown ? 'Accept' : '');
    const withVary = (): string => mergeVary(responseHeaders.getHeader('vary'), vary);
    const targetOf = (chosen: Resource, way?: string): Target => ({
      resource: chosen,
      headers,
      vary: varyOf(chosen, located, language, vary),
      isOneOfSeveral: vary !== '' || chosen.variants.length > 1 || located.hasTranslations === true,
      status,
      name: address === 'rewritten' ? undefined : below.endsWith('/.md') ? '.md' : path?.name,
      way,
      page: located.page,
      settled: language.settled,
      language: located.language,
    });

    const hasLinks = path && (!isFile(path.name) || isPage(resource?.variants[0]?.type ?? ''));
    if (hasLinks && request.request && located.language) {
      const lacking = await site.languagesWithout(path, language, located.language);
      leaveOutOfLinks(request.request, lacking);
    }
    if (markdown && prefersMarkdown(headers)) return targetOf(markdown);
    const lacksSlash =
      isMountPoint || (isFolder && address === 'same') || (resource && address === 'prefix');
    if (lacksSlash && settings.redirect) {
      return redirectToSlash(originalUrl, vary ? { vary: withVary() } : {});
    }
    if (resource) return targetOf(resource, lacksSlash ? lastSegmentOf(request) : located.way);
    const target = wish.wantsPage ? await fallbackFor(request, search, vary) : undefined;
    if (vary && !target) responseHeaders.setHeader?.('Vary', withVary());
    return target;
  }

  async function answerTo(request: FileRequest, below: string): Promise<Answer | undefined> {
    // Agents add `.md` to whatever address they have.
    const spelt = below.endsWith('/.md') ? `${below.slice(0, -3)}index.md` : below || '/';
    const path = readRequestPath(spelt, settings.dotfiles);
    if (path && 'status' in path) {
      clearForFailure(request.responseHeaders);
      return path;
    }
    // A deployment may remove a file between finding and opening it. A second look finds the new
    // one. A file that vanishes after that makes way for the next best.
    const gone: string[] = [];
    for (let looks = 0; looks < MOST_LOOKS; looks++) {
      const target = await decide(request, below, path, gone);
      if (target === undefined || !('resource' in target)) return target;
      const answer = await respond(request, target, settings);
      if ('status' in answer) {
        if (request.response) watchForCompression(request.response, request.headers, answer);
        return answer;
      }
      if (looks > 0) gone.push(answer.vanished);
    }
    return undefined;
  }

  return async (request) => {
    const { method, path, mountPath = '' } = request;
    if (method !== 'GET' && method !== 'HEAD') return undefined;
    const below = belowPrefix(path, settings.prefix);
    if (below === undefined || isSkipped(settings.skip, below, mountPath + path)) return undefined;
    return answerTo(request, below);
  };
}
