// Turns a chosen file into an answer. Ranges and streams are @fastify/send's work.
import { once } from 'node:events';
import type { Stats } from 'node:fs';
import type { IncomingHttpHeaders } from 'node:http';
import type { Readable } from 'node:stream';
import { send, type SendOptions } from '@fastify/send';
import { textAnswer, type Answer, type Fields } from './answer.js';
import { DiskCache } from './caches.js';
import { rangeToServe, unmetCondition } from './conditions.js';
import { isMissing, isSettled, isUnchanged, readFile } from './disk.js';

const KIB = 1024;
/** Up to this size, setting up a stream costs more than the bytes do. */
const SMALL_FILE = 256 * KIB;
const contents = new DiskCache<Buffer>(32 * KIB * KIB);

const SEND_OPTIONS: SendOptions = {
  cacheControl: false,
  contentType: false,
  dotfiles: 'allow',
  etag: false,
  highWaterMark: SMALL_FILE,
  index: false,
  lastModified: false,
};

const BODY_LABELS = ['content-type', 'content-encoding', 'content-language', 'accept-ranges'];

export interface Sending {
  readonly method: string | undefined;
  readonly request: IncomingHttpHeaders;
  readonly path: string;
  readonly stats: Stats;
  /** The file's labels and validators. They become the answer's. */
  readonly headers: Fields;
}

/** It has none of the file's headers, so that no cache keeps it as the file. */
function failure(status: number, { vary }: Fields, more?: Fields): Answer {
  return textAnswer(status, { ...(vary && { vary }), ...more });
}

function notModified(headers: Fields): Answer {
  for (const name of BODY_LABELS) Reflect.deleteProperty(headers, name);
  return { status: 304, headers };
}

async function readSmall(path: string, stats: Stats): Promise<Buffer | undefined> {
  const mayKeep = isSettled(stats);
  const bytes = await readFile(path);
  if (bytes?.length !== stats.size) return undefined;
  if (mayKeep) contents.set(path, stats, bytes, KIB + bytes.length);
  return bytes;
}

/** Waits, so that a file that cannot be read is an error before any header is set. */
async function opens(stream: Readable): Promise<boolean> {
  try {
    await once(stream, 'ready');
    return true;
  } catch (error) {
    if (isMissing(error)) return false;
    throw error;
  }
}

/** Some compression middleware would compress a part too, and leave its Content-Range untrue. */
function forbidCompression({ request, headers }: Sending): void {
  headers['cache-control'] = [headers['cache-control'] ?? [], 'no-transform'].flat().join(', ');
  // The only switch that the @fastify/compress of Fastify 4 has for a single response.
  request['x-no-compression'] = 'true';
}

async function stream(sending: Sending, asked: string | undefined): Promise<Answer | undefined> {
  const { path, stats, headers } = sending;
  // A suffix longer than the file means all of it (RFC 9110, 14.1.2), but the library refuses it.
  const range = Number(/^bytes=-(\d+)$/.exec(asked ?? '')?.[1]) > stats.size ? 'bytes=0-' : asked;
  const request = { method: 'GET', headers: { range } } as unknown as Readable;
  const sent = await send(request, encodeURIComponent(path), SEND_OPTIONS);
  const { statusCode: status, stream: body } = sent;
  const contentRange = sent.headers['Content-Range'];
  if (status === 416) return failure(status, headers, { 'content-range': contentRange as string });
  if (sent.type === 'error' && status !== 404) throw sent.metadata.error;
  if (sent.type !== 'file' || !(await opens(body))) return undefined;
  if (!isUnchanged(stats, sent.metadata.stat)) {
    // The validators, and so any If-Range that was met, are those of the file as it was before.
    delete headers.etag;
    delete headers['last-modified'];
    if (contentRange && sending.request['if-range']) {
      body.destroy();
      return stream(sending, undefined);
    }
  }
  headers['content-length'] = String(sent.headers['Content-Length']);
  if (contentRange) {
    headers['content-range'] = contentRange;
    forbidCompression(sending);
  }
  return { status, headers, body };
}

/** All of the file. Gives `undefined` if it has just been removed. */
export async function sendWhole(sending: Sending): Promise<Answer | undefined> {
  const { method, path, stats, headers } = sending;
  headers['content-length'] = String(stats.size);
  if (method === 'HEAD') return { status: 200, headers };
  const body =
    stats.size <= SMALL_FILE && (contents.get(path, stats) ?? (await readSmall(path, stats)));
  return body ? { status: 200, headers, body } : stream(sending, undefined);
}

/** As `sendWhole`, but heeds the request's conditions and its range. */
export function sendFile(sending: Sending): Answer | Promise<Answer | undefined> {
  const { method, request, stats, headers } = sending;
  const unmet = unmetCondition(request, headers);
  if (unmet) return unmet === 304 ? notModified(headers) : failure(unmet, headers);
  const range = method === 'GET' && stats.size > 0 ? rangeToServe(request, headers) : undefined;
  return range ? stream(sending, range) : sendWhole(sending);
}
