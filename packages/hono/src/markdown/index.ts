import { MarkdownPages, webCodings, type MarkdownOptions } from '@conneg/core/features/markdown';
import { checkWasCalled } from '@conneg/core/internal';
import {
  beginConversion,
  convertedResponse,
  showing,
  withoutPage,
  withPageVary,
} from '@conneg/fetch/features/markdown';
import type { Context, MiddlewareHandler } from 'hono';

export type MarkdownPagesOptions = MarkdownOptions<Request>;

function replace(context: Context, response: Response): void {
  if (response === context.res) return;
  // Or Hono would copy the page's headers to it.
  context.res = undefined;
  context.res = response;
}

/**
 * Gives the pages after it as Markdown to a client that prefers that to HTML.
 *
 * @example
 * app.use(markdownPages());
 */
export function markdownPages(options?: MarkdownPagesOptions, ...more: never[]): MiddlewareHandler {
  checkWasCalled('markdownPages', more);
  const pages = new MarkdownPages<Request>(options, webCodings);

  return async function connegMarkdownPages(context, next) {
    const { raw: request, path } = context.req;
    if (!pages.covers(request.method, request, request.url, path)) return next();
    if (!pages.isWanted(request.headers.get('accept'))) {
      await next();
      if (context.finalized) replace(context, withPageVary(context.res, request));
      return;
    }
    const conversion = beginConversion(pages, request);
    await showing(request, conversion, (shown) => {
      context.req.raw = shown;
      return next();
    });
    context.req.raw = request;
    if (!context.finalized) return;
    try {
      replace(context, await convertedResponse(context.res, request, conversion));
    } catch (error) {
      replace(context, withoutPage(context.res));
      throw error;
    }
  };
}
