import {
  applyChanges,
  MarkdownPages,
  nodeCodings,
  varyPage,
  watchRemovedType,
  type MarkdownOptions,
  type Zlib,
} from '@conneg/core/features/markdown';
import { checkWasCalled } from '@conneg/core/internal';
import type { NextFunction, Request, Response } from 'express';
import onHeaders from 'on-headers';
import { makeCheapToExtend } from '../base/cheap-to-extend.js';
import { holdPage } from './hold-page.js';

export type MarkdownPagesOptions = MarkdownOptions<Request>;

type Middleware = (request: unknown, response: unknown, next: NextFunction) => void;

// eslint-disable-next-line @typescript-eslint/no-require-imports -- Only this feature needs it.
const zlib = (): Zlib => require('node:zlib') as Zlib;

/**
 * Gives the pages after it as Markdown to a client that prefers that to HTML.
 *
 * @example
 * app.use(markdownPages());
 */
export function markdownPages(options?: MarkdownPagesOptions, ...more: never[]): Middleware {
  checkWasCalled('markdownPages', more);
  const pages = new MarkdownPages<Request>(options, nodeCodings(zlib()));

  function connegMarkdownPages(request: Request, response: Response, next: NextFunction): void {
    const { method, originalUrl: url, headers } = request;
    if (!pages.covers(method, request, url, request.url)) {
      next();
      return;
    }
    const { accept } = headers;
    makeCheapToExtend(response, 'locals');
    if (pages.isWanted(accept)) {
      const conversion = pages.begin({
        url,
        origin: `${request.protocol}://${headers.host ?? ''}`,
        header: (name) => headers[name],
        log: (error) => {
          console.error(error);
        },
      });
      holdPage(response, conversion, method === 'HEAD', applyChanges(headers, conversion.changes));
    } else {
      const removedType = watchRemovedType(headers, response);
      onHeaders(response, () => {
        varyPage(response.statusCode, response, { url, accept, type: removedType?.() });
      });
    }
    next();
  }
  return connegMarkdownPages as Middleware;
}
