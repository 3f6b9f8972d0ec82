import { checkWasCalled } from '@conneg/core/internal';
import type * as Files from '@conneg/files';
import type { Middleware, ParameterizedContext as Context } from 'koa';
import { scopeOf } from '../base/attach.js';
import { isStatusUnset } from '../base/unset-status.js';

export type { FilesOptions } from '@conneg/files';

// Loaded at the first call, so that an application that serves no files does not pay for it.
// eslint-disable-next-line @typescript-eslint/no-require-imports
const load = (): typeof Files => require('@conneg/files') as typeof Files;

/**
 * Serves a folder, and chooses among its languages, formats and precompressed files.
 *
 * @example
 * app.use(serveFiles({ root: 'public', languages: ['en', 'de'] }));
 */
export function serveFiles(options: Files.FilesOptions<Context>, ...more: never[]): Middleware {
  checkWasCalled('serveFiles', more);
  const serve = load().createFileServer(options);

  return async function connegFiles(context, next) {
    const { method, path, originalUrl, headers, res } = context;
    const answer = await serve({
      method,
      path,
      mountPath: (context as { mountPath?: string }).mountPath ?? '', // From koa-mount.
      originalUrl,
      headers,
      request: context,
      response: res,
      scope: scopeOf(context),
      status: isStatusUnset(context) ? undefined : res.statusCode,
      responseHeaders: res,
    });
    if (answer === undefined) {
      await next();
      return;
    }
    context.status = answer.status;
    // Before the headers, since Koa gives a body a type and a length of its own.
    if (answer.body) context.body = answer.body;
    context.set(answer.headers);
  };
}

/**
 * A file as the body of a `respondWith` handler, with Content-Length, validators and ranges.
 *
 * @example
 * await ctx.respondWith({ html: () => file('report.html'), pdf: () => file('report.pdf') });
 */
export const file = (path: string | URL): Files.FileBody => load().file(path);

/**
 * Tells `languagePaths` which translations a folder has. It takes the `root` of `serveFiles`, or all
 * of its options.
 *
 * @example
 * app.use(languagePaths({ languages: ['en', 'de'], exists: pagesIn('site') }));
 */
export const pagesIn = (source: Files.PagesSource): Files.PageExists => load().pagesIn(source);
