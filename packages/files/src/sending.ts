// Turns an open file into an answer.
import type { IncomingHttpHeaders } from 'node:http';
import {
  clearForFailure,
  textAnswer,
  type Answer,
  type EarlierHeaders,
  type Fields,
} from './answer.js';
import { rangeToServe, tagAsKnown, unmetCondition } from './conditions.js';
import type { Content } from './content.js';
import { readRange } from './ranges.js';
import type { Connection } from './streaming.js';

const BODY_LABELS = ['content-type', 'content-encoding', 'content-language', 'accept-ranges'];

export interface Sending {
  readonly method: string | undefined;
  readonly request: IncomingHttpHeaders;
  readonly connection: Connection | undefined;
  readonly content: Content;
  readonly earlier: EarlierHeaders;
  /** The file's labels and validators. They become the answer's. */
  readonly headers: Fields;
}

/** It has none of the file's headers, so that no cache keeps it as the file. */
function failure(status: number, { headers, earlier }: Sending, more?: Fields): Answer {
  const { vary } = headers;
  clearForFailure(earlier);
  return textAnswer(status, { ...(vary && { vary }), ...more });
}

function notModified({ request, headers }: Sending): Answer {
  if (headers.etag) headers.etag = tagAsKnown(request, String(headers.etag));
  for (const name of BODY_LABELS) Reflect.deleteProperty(headers, name);
  return { status: 304, headers };
}

/** Some compression middleware would compress a part too, and leave its Content-Range untrue. */
function forbidCompression({ request, headers }: Sending): void {
  headers['cache-control'] = [headers['cache-control'] ?? [], 'no-transform'].flat().join(', ');
  // The only switch that the @fastify/compress of Fastify 4 has for a single response.
  request['x-no-compression'] = 'true';
}

export function sendWhole({ method, connection, content, headers }: Sending, status = 200): Answer {
  headers['content-length'] = String(content.size);
  if (method === 'HEAD') return { status, headers };
  return { status, headers, body: content.take(0, content.size - 1, connection) };
}

/** Heeds the request's conditions and its range. */
export function sendFile(sending: Sending): Answer {
  const { method, request, connection, content, headers } = sending;
  const unmet = unmetCondition(request, headers);
  if (unmet) return unmet === 304 ? notModified(sending) : failure(unmet, sending);
  const { size } = content;
  const asked = method === 'GET' && size > 0 ? rangeToServe(request, headers) : undefined;
  const range = asked === undefined ? undefined : readRange(asked, size);
  if (range === undefined) return sendWhole(sending);
  if (range === 'unsatisfiable')
    return failure(416, sending, { 'content-range': `bytes */${size}` });

  const { first, last } = range;
  headers['content-length'] = String(last - first + 1);
  headers['content-range'] = `bytes ${first}-${last}/${size}`;
  forbidCompression(sending);
  return { status: 206, headers, body: content.take(first, last, connection) };
}
