// One GET, to a server or a Fetch handler. It follows no redirect, and decodes nothing.
import { get as getHttp } from 'node:http';
import { get as getHttps } from 'node:https';
import { Readable } from 'node:stream';
import type { RequestHeaders } from './clients.js';

export type FetchHandler = (request: Request) => Response | PromiseLike<Response>;

export interface Received {
  readonly status: number;
  readonly header: (name: string) => string | undefined;
  /** Undefined if it was not read to its end. */
  readonly bytes: Buffer | undefined;
}

interface Opened extends Omit<Received, 'bytes'> {
  readonly body: Readable;
}

type Open = (url: URL, headers: RequestHeaders, signal: AbortSignal) => Promise<Opened>;

export const MAX_BYTES = 4 * 2 ** 20;

/** Not `fetch`, which adds headers of its own and decodes the body. */
const openOnServer: Open = (url, headers, signal) =>
  new Promise((resolve, reject) => {
    const get = url.protocol === 'https:' ? getHttps : getHttp;
    const options = { headers: { 'User-Agent': 'conneg-check', ...headers }, signal, agent: false };
    get(url, options, (body) => {
      const header = (name: string): string | undefined => body.headers[name]?.toString();
      resolve({ status: body.statusCode ?? 0, header, body });
    }).on('error', reject);
  });

const openOn =
  (handler: FetchHandler): Open =>
  async (url, headers, signal) => {
    const response = await handler(new Request(url, { headers, signal }));
    return {
      status: response.status,
      header: (name) => response.headers.get(name) ?? undefined,
      body: response.body ? Readable.fromWeb(response.body) : Readable.from([]),
    };
  };

/** Undefined if it is too long. */
async function bytesOf(body: Readable): Promise<Buffer | undefined> {
  const pieces: Uint8Array[] = [];
  let size = 0;
  for await (const piece of body as AsyncIterable<Uint8Array>) {
    size += piece.length;
    if (size > MAX_BYTES) return undefined;
    pieces.push(piece);
  }
  return Buffer.concat(pieces);
}

export class Sender {
  count = 0;
  private readonly open: Open;
  /** After one body that does not end in time, the others are not waited for. */
  private readsBodies = true;

  constructor(
    private readonly url: URL,
    private readonly timeout: number,
    handler: FetchHandler | undefined,
  ) {
    this.open = handler ? openOn(handler) : openOnServer;
  }

  async send(headers: RequestHeaders): Promise<Received> {
    const controller = new AbortController();
    let timer: NodeJS.Timeout | undefined;
    const tooLate = new Promise<'late'>(
      (resolve) => (timer = setTimeout(resolve, this.timeout, 'late')),
    );
    let opened: Opened | 'late' | undefined;
    this.count++;
    try {
      opened = await Promise.race([this.open(this.url, headers, controller.signal), tooLate]);
      if (opened === 'late') throw new Error(`No answer came within ${this.timeout} ms.`);
      const { status, header, body } = opened;
      // To end the request is an error for its body.
      body.on('error', () => undefined);
      const isWanted = this.readsBodies && !header('content-type')?.includes('text/event-stream');
      const bytes = isWanted ? await Promise.race([bytesOf(body), tooLate]) : undefined;
      if (bytes === 'late') this.readsBodies = false;
      return { status, header, bytes: bytes === 'late' ? undefined : bytes };
    } finally {
      clearTimeout(timer);
      if (typeof opened === 'object') opened.body.destroy();
      controller.abort();
    }
  }
}
