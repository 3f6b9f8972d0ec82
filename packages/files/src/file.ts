import type { IncomingHttpHeaders } from 'node:http';
import { basename, extname } from 'node:path';
import { Readable } from 'node:stream';
import type { PreparableBody, Preparation, PreparedBody } from '@conneg/core/adapter';
import { PREPARE } from '@conneg/core/internal';
import type { Answer, Fields } from './answer.js';
import { copyChooser } from './choosing.js';
import { addValidators, etagFor, keyOf } from './conditions.js';
import { copiesOf, openEncoded } from './copies.js';
import { stat } from './disk.js';
import { notFound } from './errors.js';
import { watchForCompression, type OwnResponse } from './later-compression.js';
import { encodingOf } from './names.js';
import { readPath } from './options.js';
import { sendFile, sendWhole } from './sending.js';
import type { Connection } from './streaming.js';
import type { Source } from './variant.js';

/** A file, as a `respondWith` handler returns it. */
export type FileBody = PreparableBody;

interface NodeRequest {
  readonly method?: string;
  readonly headers: IncomingHttpHeaders;
  readonly socket?: Connection;
}

async function sourceAt(path: string, takesCopies: boolean): Promise<Source> {
  const name = basename(path);
  const find = async (suffix: string): Promise<string | undefined> =>
    (await stat(path + suffix))?.isFile() ? path + suffix : undefined;
  const copies = takesCopies ? await copiesOf(name, find) : [];
  return { path, key: keyOf(name), copies, chooseCopy: copyChooser(copies) };
}

/** Given bytes, Express would read If-Modified-Since again, laxly, and give a refusal an ETag. */
function asFinal(answer: Answer, request: IncomingHttpHeaders): Answer {
  const { status, body } = answer;
  const isAtRisk = status >= 400 || request['if-modified-since'] !== undefined;
  if (!isAtRisk || !Buffer.isBuffer(body)) return answer;
  return { ...answer, body: Readable.from(body, { objectMode: false }) };
}

async function prepare(path: string, preparation: Preparation): Promise<PreparedBody> {
  const { status, key, response, responseHeaders } = preparation;
  const { method = 'GET', headers: request, socket } = preparation.request as NodeRequest;
  if (path.includes('\0')) throw notFound(path);
  const isSvg = String(responseHeaders.getHeader('content-type')).startsWith('image/svg+xml');
  const storedEncoding = isSvg ? encodingOf(extname(path)) : undefined;
  // A handler that has chosen an encoding has chosen its file for it.
  const isEncoded = (storedEncoding ?? responseHeaders.getHeader('content-encoding')) !== undefined;
  const source = await sourceAt(path, !isEncoded);
  const encoded = await openEncoded(source, request, socket);
  if (encoded === undefined) throw notFound(path);

  const { content, copy } = encoded;
  try {
    const headers: Fields = source.copies.length > 0 ? { vary: 'Accept-Encoding' } : {};
    const encoding = copy?.encoding ?? storedEncoding;
    if (encoding) headers['content-encoding'] = encoding;
    const ownEtag = responseHeaders.getHeader('etag')?.toString();
    const etag = ownEtag && copy ? etagFor(ownEtag, copy.encoding) : ownEtag;
    const sending = {
      method,
      request,
      connection: socket,
      content,
      headers,
      earlier: responseHeaders,
    };
    // An error page, or the result of a POST, is not the resource that conditions and ranges mean.
    const isResource = status === 200 && (method === 'GET' || method === 'HEAD');
    if (isResource) {
      headers['accept-ranges'] = 'bytes';
      // Without a rule, caches would guess a lifetime from Last-Modified.
      headers['cache-control'] = String(responseHeaders.getHeader('cache-control') ?? 'no-cache');
      addValidators(headers, content, `${(copy ?? source).key}-${key}`);
      const modified = responseHeaders.getHeader('last-modified');
      if (modified !== undefined) headers['last-modified'] = String(modified);
    }
    if (etag) headers.etag = etag;
    if (!isResource) return sendWhole(sending, status);
    const answer = sendFile(sending);
    if (response && !isEncoded) watchForCompression(response as OwnResponse, request, answer);
    return asFinal(answer, request);
  } finally {
    content.close();
  }
}

/**
 * A body for `respondWith`, with Content-Length, validators, ranges and compressed copies.
 *
 * @example
 * res.respondWith({ html: () => file('report.html'), pdf: () => file('report.pdf') });
 */
export function file(path: string | URL): FileBody {
  const absolute = readPath(path, 'the argument of file()');
  return { [PREPARE]: (preparation) => prepare(absolute, preparation) };
}
