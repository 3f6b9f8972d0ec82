import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';

// Connections are used again, so that a second response to one request would break the next.
const agent = new Agent({ keepAlive: true });
const DECODERS = { gzip: gunzipSync, br: brotliDecompressSync };

/** The response as soon as its headers are in. A request that hangs fails. */
export async function open(url, headers = {}, method = 'GET') {
  const sent = request(url, { agent, headers, method, timeout: 10_000 });
  sent.on('timeout', () => sent.destroy(new Error(`${url} hangs.`))).end();
  return (await once(sent, 'response'))[0];
}

/** Reads the body by its labels alone, and fails if they do not fit it. */
export async function ask(url, headers = {}, method = 'GET') {
  const response = await open(url, headers, method);
  const { 'content-encoding': encoding, 'content-type': contentType = '' } = response.headers;
  const received = await buffer(response);
  const bytes = encoding && method !== 'HEAD' ? DECODERS[encoding](received) : received;
  const charset = /charset=([\w-]+)/i.exec(contentType)?.[1] ?? 'utf-8';
  const text = new TextDecoder(charset, { fatal: true }).decode(bytes);
  const [type] = contentType.split(';');
  const json = type.endsWith('json') && text !== '' ? JSON.parse(text) : undefined;
  return { status: response.statusCode, headers: response.headers, type, text, json };
}

/**
 * Sends the path, the headers and the body exactly as given, and decodes nothing.
 * A body that is a list goes in chunks, with no Content-Length.
 */
export async function send(url, { body, ...options } = {}) {
  // A server that is told to close the connection may cut a refused upload short.
  const sent = request(url, {
    agent: body === undefined ? false : agent,
    signal: AbortSignal.timeout(15_000),
    ...options,
  });
  if (Array.isArray(body)) for (const piece of body) sent.write(piece);
  sent.end(Array.isArray(body) ? undefined : body);
  const [response] = await once(sent, 'response');
  const bytes = await buffer(response);
  const { statusCode: status, headers } = response;
  const type = headers['content-type']?.split(';')[0];
  const text = String(bytes);
  return {
    status,
    headers,
    type,
    bytes,
    text,
    get json() {
      return type?.endsWith('json') && text !== '' ? JSON.parse(text) : undefined;
    },
  };
}
