import { checkWasCalled } from '@conneg/core/internal';
import { finished } from 'node:stream';
import type * as Files from '@conneg/files';
import type { NextFunction, Request, Response } from 'express';
import { exchangeOf, stateOf } from '../base/state.js';

export type { FilesOptions } from '@conneg/files';

// Loaded at the first call, so that an application that serves no files does not pay for it.
// eslint-disable-next-line @typescript-eslint/no-require-imports
const load = (): typeof Files => require('@conneg/files') as typeof Files;

function send(
  { status, headers, body }: Files.Answer,
  response: Response,
  next: NextFunction,
): void {
  const isStream = body !== undefined && 'pipe' in body;
  // First, so that the file is closed even if a header is refused or the client has left.
  if (isStream) finished(response, () => body.destroy());
  response.status(status);
  // Not through `res.set` or `res.send`, which would add a charset and an ETag of their own.
  for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
  if (!isStream) return void response.end(body);
  body.pipe(response);
  body.once('error', (error) => {
    response.destroy();
    next(error);
  });
}

/**
 * Serves a folder, and chooses among its languages, formats and precompressed files.
 *
 * @example
 * app.use(serveFiles({ root: 'public', languages: ['en', 'de'] }));
 */
export function serveFiles(
  options: Files.FilesOptions<Request>,
  ...more: never[]
): (request: unknown, response: unknown, next: NextFunction) => void {
  checkWasCalled('serveFiles', more);
  const serve = load().createFileServer(options);

  function connegFiles(request: Request, response: Response, next: NextFunction): void {
    const { method, path, baseUrl: mountPath, originalUrl, headers } = request;
    serve({
      method,
      path,
      mountPath,
      originalUrl,
      headers,
      request,
      response,
      scope: stateOf(request) && exchangeOf(request).scope,
      status: response.statusCode,
      responseHeaders: response,
    })
      .then((answer) => {
        if (answer) send(answer, response, next);
        else next();
      })
      .catch(next);
  }
  return connegFiles as (request: unknown, response: unknown, next: NextFunction) => void;
}

/**
 * A file as the body of a `respondWith` handler, with Content-Length, validators and ranges.
 *
 * @example
 * res.respondWith({ html: () => file('report.html'), pdf: () => file('report.pdf') });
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
