import type { IncomingHttpHeaders } from 'node:http';
import { join } from 'node:path';
import type { Refusal } from '@conneg/core';
import { mergeVary, refusalResponse } from '@conneg/core/adapter';
import { editorOf, textAnswer, type Answer, type Fields, type PendingHeaders } from './answer.js';
import { Catalog, type Found } from './catalog.js';
import { addValidators } from './conditions.js';
import { chooseEncoding } from './copies.js';
import { readOptions, type FilesOptions, type Settings } from './options.js';
import { readRequestPath, redirectToSlash, splitTarget } from './request-path.js';
import { Root, type Folder } from './root.js';
import { sendFile } from './sending.js';
import type { Resource } from './variant.js';

export interface FileRequest {
  readonly method: string | undefined;
  /** Below the framework's mount point, still percent-encoded, and without the query. */
  readonly path: string;
  /** As the client sent it. */
  readonly originalUrl: string;
  readonly headers: IncomingHttpHeaders;
  /** What the application has set so far. */
  readonly responseHeaders: Pick<PendingHeaders, 'getHeader'>;
}

/** Gives `undefined` if the request is the application's to answer. */
export type FileServer = (request: FileRequest) => Promise<Answer | undefined>;

function refuse(refusal: Refusal, { variants, vary }: Resource, request: FileRequest): Answer {
  const links = variants.map(({ type, language, href }) => ({ type, language, href }));
  const { status, headers, body } = refusalResponse(
    refusal.status === 406 ? { ...refusal, variants: links } : refusal,
    request.headers.accept,
  );
  const allVary = mergeVary(request.responseHeaders.getHeader('vary'), vary);
  return textAnswer(status, { ...headers, vary: allVary }, body);
}

async function answer(
  request: FileRequest,
  { folder, name, resource }: { folder: Folder; name: string; resource: Resource },
  { cacheControl, setHeaders }: Settings,
): Promise<Answer | undefined> {
  const { method, responseHeaders } = request;
  const variant = resource.choose(request.headers);
  if ('ok' in variant) return refuse(variant, resource, request);
  const encoded = await chooseEncoding(variant, request.headers);
  if (encoded === undefined) return undefined;
  const { copy, stats, sourceStats } = encoded;
  const { path, key } = copy ?? variant;

  const headers: Fields = {
    'content-type': variant.contentType,
    'cache-control': String(responseHeaders.getHeader('cache-control') ?? cacheControl),
    'accept-ranges': 'bytes',
  };
  addValidators(headers, stats, key);
  if (copy) headers['content-encoding'] = copy.encoding;
  if (variant.language) headers['content-language'] = variant.language;
  if (variant.name !== name) headers['content-location'] = variant.href;
  if (setHeaders) await setHeaders(editorOf(headers), join(folder.path, variant.name), sourceStats);
  // After the hook, which may add to Vary but must not take from it.
  const vary = resource.vary ? mergeVary(headers.vary, resource.vary) : headers.vary;
  if (vary) headers.vary = mergeVary(responseHeaders.getHeader('vary'), String(vary));
  return sendFile({ method, request: request.headers, path, stats, headers });
}

/**
 * What `serveFiles` does, for a framework that has no adapter.
 *
 * @example
 * const serve = createFileServer({ root: 'public', languages: ['en', 'de'] });
 * const answer = await serve({ method, path, originalUrl, headers, responseHeaders: response });
 */
export function createFileServer(options: FilesOptions): FileServer {
  const settings = readOptions(options);
  const { prefix } = settings;
  const root = new Root(settings.root);
  const catalog = new Catalog(settings);

  /** Site generators write `docs.html` beside a `docs` folder that has no index. */
  async function meansFolder({ isFolder, resource }: Found, path: string): Promise<boolean> {
    if (resource === undefined) return isFolder === true;
    const folder = await root.folder(path);
    return folder !== undefined && (await catalog.find(folder, '')).resource !== undefined;
  }

  return async (request) => {
    const { method, path, originalUrl } = request;
    if ((method !== 'GET' && method !== 'HEAD') || !path.startsWith(prefix)) return undefined;
    const below = path.slice(prefix.length);
    // Express and koa-mount give `/` for the mount point itself, with or without its slash.
    if (below === '' || (below === '/' && !splitTarget(originalUrl).path.endsWith('/'))) {
      return redirectToSlash(originalUrl);
    }
    const asked = below.startsWith('/') ? readRequestPath(below) : undefined;
    if (asked === undefined || 'status' in asked) return asked;

    const { name } = asked;
    const folder = await root.folder(asked.folder);
    if (folder === undefined) return undefined;
    const found = await catalog.find(folder, name);
    if (found.isFolder && (await meansFolder(found, `${asked.folder}/${name}`))) {
      return redirectToSlash(originalUrl);
    }
    const { resource } = found;
    return resource && answer(request, { folder, name, resource }, settings);
  };
}
