// The headers that a page gets, whoever sends it.
import { LONGEST_LINKS } from '../../response/alternates.js';
import type { ResponseHeaders } from '../../response/headers.js';
import { mergeVary } from '../../response/vary.js';
import { hyphenated } from '../../syntax/hyphens.js';
import { isFile, splitTarget } from './target.js';
import { pageOf, type Alternate, type Page } from './page.js';

const NOT_MODIFIED = 304;
const REDIRECTS = [301, 302, 303, 307, 308];
const HTML_TYPE = /^\s*(text\/html|application\/xhtml\+xml)\s*(;|$)/i;
const MARKDOWN_TYPE = /^\s*text\/markdown\s*(;|$)/i;

export function linksOf(alternates: readonly Alternate[], byDefault?: string): string | undefined {
  const link = (href: string, tag: string): string =>
    `<${href}>; rel="alternate"; hreflang="${tag}"`;
  const links = alternates.map(({ href, language }) => link(href, hyphenated(language)));
  if (byDefault) links.push(link(byDefault, 'x-default'));
  const text = links.join(', ');
  return text.length > LONGEST_LINKS ? undefined : text;
}

/** For languages that lack the request's page. `x-default` goes too, since it may lead to them. */
export function leaveOutOfLinks(request: object, languages: readonly string[]): void {
  const page = pageOf(request);
  if (page === undefined || languages.length === 0) return;
  page.links = linksOf(page.alternates.filter(({ language }) => !languages.includes(language)));
}

/** To be called as the headers go out. What the application has set stays, but for Location. */
export function labelPage(
  page: Page,
  headers: Omit<ResponseHeaders, 'removeHeader'>,
  status: number,
): void {
  const { language, links, vary } = page;
  if (vary.length > 0) {
    headers.setHeader('Vary', mergeVary(headers.getHeader('vary'), vary.join(', ')));
  }
  const location = REDIRECTS.includes(status) ? headers.getHeader('location') : undefined;
  if (typeof location === 'string') {
    const kept = page.keepLanguage(location, String(headers.getHeader('set-cookie') ?? ''));
    if (kept !== location) headers.setHeader('Location', kept);
  }
  const own = headers.getHeader('link');
  // The Link of a 304 replaces the stored one.
  const isSuccess = status === NOT_MODIFIED ? own !== undefined : status >= 200 && status < 300;
  if (language === undefined || !isSuccess) return;

  const type = String(headers.getHeader('content-type'));
  const isHtml = HTML_TYPE.test(type);
  const isPage = isHtml || MARKDOWN_TYPE.test(type);
  if (isPage && headers.getHeader('content-language') === undefined) {
    headers.setHeader('Content-Language', hyphenated(language));
  }
  // A route knows its translations best. And a cache inside the application gives back ours.
  const hasOwn = /;\s*hreflang\s*=/i.test(String(own));
  if (links && !hasOwn && (isHtml || !isFile(splitTarget(page.url).path))) {
    headers.setHeader('Link', [own ?? [], links].flat().join(', '));
  }
}
