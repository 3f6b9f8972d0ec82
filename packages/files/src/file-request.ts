import type { IncomingHttpHeaders } from 'node:http';
import type { Scope } from '@conneg/core/adapter';
import { splitTarget } from '@conneg/core/features/language-paths';
import type { EarlierHeaders } from './answer.js';
import type { OwnResponse } from './later-compression.js';
import type { AnyRequest } from './options.js';
import { decode } from './request-path.js';
import type { Connection } from './streaming.js';

export interface FileRequest<Request = AnyRequest> {
  readonly method: string | undefined;
  /** Below the framework's mount point, still percent-encoded, and without the query. */
  readonly path: string;
  /** What the framework has cut off the start of `path`. It tells a mount point from a rewrite. */
  readonly mountPath?: string | undefined;
  /** As the client sent it. */
  readonly originalUrl: string;
  readonly headers: IncomingHttpHeaders;
  /** The status that the application has set, if any. */
  readonly status?: number | undefined;
  /** With a `fallback`, a miss sets Vary here. A refusal removes what was meant for the file. */
  readonly responseHeaders: EarlierHeaders;
  /** The framework's own, for the options' functions. A file is closed when its `socket` is. */
  readonly request?: (Request & { readonly socket?: Connection }) | undefined;
  /** The framework's own. If middleware then compresses it, the file's ETag is made weak. */
  readonly response?: OwnResponse | undefined;
  /** The innermost mount that the request has passed. */
  readonly scope?: Scope | undefined;
}

export const ownRequestOf = ({ request, method, originalUrl, headers }: FileRequest): AnyRequest =>
  request ?? { method, url: originalUrl, headers };

/**
 * How the client's address stands to the path that is served: it ends in the same way, it lacks
 * only the slash after a mount point or a language's prefix, or the application has rewritten it.
 */
export type Address = 'same' | 'mount point' | 'prefix' | 'rewritten';

function lastSegment(path: string): string {
  const end = path.endsWith('/') ? path.length - 1 : path.length;
  return path.slice(path.lastIndexOf('/', end - 1) + 1, end);
}

/** Of the client's address, escaped for a relative link. */
export function lastSegmentOf({ originalUrl }: FileRequest): string {
  const segment = lastSegment(splitTarget(originalUrl).path);
  return encodeURIComponent(decode(segment) ?? segment);
}

export function addressOf(request: FileRequest, languagePrefix = ''): Address {
  const { path, mountPath, originalUrl } = request;
  const original = splitTarget(originalUrl).path || '/';
  if (original === path) return 'same';
  const segment = lastSegment(original);
  const hasSlash = original.endsWith('/');
  if (`/${segment}` === languagePrefix && segment !== lastSegment(path)) {
    // The option `base` stays in the path.
    const base = original.slice(0, original.lastIndexOf(languagePrefix));
    if (base.endsWith(path.replace(/\/$/, ''))) return hasSlash ? 'same' : 'prefix';
  }
  if (path !== '/' && path !== '') {
    return segment === lastSegment(path) && hasSlash === path.endsWith('/') ? 'same' : 'rewritten';
  }
  if (mountPath !== undefined && segment !== lastSegment(mountPath)) return 'rewritten';
  // Express and koa-mount give `/` for the mount point itself, with or without its slash.
  return hasSlash ? 'same' : 'mount point';
}
