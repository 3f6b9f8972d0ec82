import { MarkdownPages, webCodings, type MarkdownOptions } from '@conneg/core/features/markdown';
import { beginConversion, convertedResponse, showing, withPageVary } from './responses.js';

export type MarkdownPagesOptions = MarkdownOptions<Request>;

/** What `markdownPages()` gives. Its function needs no `this`. */
export interface MarkdownSite {
  /**
   * Calls `respond` once, and converts what it gives. `respond` must read the request that it is
   * given, which may be a copy.
   */
  readonly handle: (
    request: Request,
    respond: (request: Request) => Response | Promise<Response>,
  ) => Promise<Response>;
}

/**
 * Gives a handler's pages as Markdown to a client that prefers that to HTML.
 *
 * @example
 * const pages = markdownPages();
 * export default { fetch: (request: Request) => pages.handle(request, render) };
 */
export function markdownPages(options?: MarkdownPagesOptions): MarkdownSite {
  const pages = new MarkdownPages<Request>(options, webCodings);

  const handle: MarkdownSite['handle'] = async (request, respond) => {
    if (!pages.covers(request.method, request, request.url)) return respond(request);
    if (!pages.isWanted(request.headers.get('accept'))) {
      return withPageVary(await respond(request), request);
    }
    const conversion = beginConversion(pages, request);
    return convertedResponse(await showing(request, conversion, respond), request, conversion);
  };
  return Object.freeze({ handle });
}
