import type { IncomingHttpHeaders } from 'node:http';
import { basename } from 'node:path';
import {
  PREPARE,
  type PreparableBody,
  type Preparation,
  type PreparedBody,
} from '@conneg/core/adapter';
import type { Fields } from './answer.js';
import { addValidators, keyOf } from './conditions.js';
import { stat } from './disk.js';
import { readPath } from './options.js';
import { sendFile, sendWhole } from './sending.js';

/** A file, as a `respondWith` handler returns it. */
export type FileBody = PreparableBody;

/** Error handlers may show the message to the client, so the path is a field. */
const notFound = (path: string): Error =>
  Object.assign(new Error('Not Found'), { status: 404, statusCode: 404, expose: true, path });

async function prepare(path: string, preparation: Preparation): Promise<PreparedBody> {
  const { request, status, key, responseHeaders } = preparation;
  const { method = 'GET' } = request;
  const stats = path.includes('\0') ? undefined : await stat(path);
  if (!stats?.isFile()) throw notFound(path);

  const headers: Fields = {};
  const sending = { method, request: request.headers as IncomingHttpHeaders, path, stats, headers };
  // An error page, or the result of a POST, is not the resource that conditions and ranges mean.
  const isResource = status === 200 && (method === 'GET' || method === 'HEAD');
  if (isResource) {
    headers['accept-ranges'] = 'bytes';
    // Without a rule, caches would guess a lifetime from Last-Modified.
    headers['cache-control'] = 'no-cache';
    addValidators(headers, stats, `${keyOf(basename(path))}-${key}`);
    for (const name of ['cache-control', 'etag', 'last-modified']) {
      const own = responseHeaders.getHeader(name);
      if (own !== undefined) headers[name] = String(own);
    }
  }
  const answer = await (isResource ? sendFile(sending) : sendWhole(sending));
  if (answer === undefined) throw notFound(path);
  return isResource ? answer : { ...answer, status };
}

/**
 * A body for `respondWith`, with Content-Length, validators and ranges.
 *
 * @example
 * res.respondWith({ html: () => file('report.html'), pdf: () => file('report.pdf') });
 */
export function file(path: string | URL): FileBody {
  const absolute = readPath(path, 'the argument of file()');
  return { [PREPARE]: (preparation) => prepare(absolute, preparation) };
}
