// Sends each kind of body that a handler or a serializer may give.
import { expected } from '../../options/mistakes.js';
import {
  bytesOf,
  discard,
  ignore,
  isFetchResponse,
  isObject,
  streamOf,
} from '../../response/body.js';
import {
  SOURCE,
  StreamSource,
  type ByteSource,
  type SourcedBody,
} from '../../response/byte-source.js';
import { unpackResponse, type Unpacked } from '../../response/fetch-response.js';
import { addHeaders, clearRepresentation } from '../../response/headers.js';
import { jsonText } from '../../response/json.js';
import { PREPARE, type PreparableBody, type PreparedBody } from '../../response/prepared-body.js';
import { asError } from '../../response/problem.js';
import { TextWriter, UTF_8 } from '../../response/text.js';
import type { Delivery } from './delivery.js';
import { flushHeadersOnPipe, isEventStream, passLinesAtOnce } from './event-stream.js';
import { statusOf } from '../exchange/host.js';
import { Pump, waitAtMost } from './pump.js';
import { whenReady, type Work } from '../exchange/work.js';

const NO_BODY: ByteSource = { read: () => Promise.resolve(undefined), close: ignore };
/** Long enough for a missing file to fail, in milliseconds. */
const PATIENCE = 100;

type Settle = Unpacked['settle'];
type SendValue = (delivery: Delivery, value: unknown) => Work;

const asJsonText: SendValue = (delivery, value) => sendText(delivery, jsonText(value));

/** Sends what a handler gives or resolves to, unless the handler sends by itself. */
export function sendResult(delivery: Delivery, result: unknown, sendValue?: SendValue): Work {
  const { host } = delivery;
  return whenReady(host, result, (body) =>
    body === undefined || host.isResponse(body) ? undefined : sendBody(delivery, body, sendValue),
  );
}

/** `sendValue` is for what is no body yet, under a JSON type. */
export function sendBody(delivery: Delivery, body: unknown, sendValue = asJsonText): Work {
  const { host, scope, label } = delivery;
  if (isTooLateFor(delivery, body)) return undefined;
  if (isFetchResponse(body)) return sendResponse(delivery, body);
  delivery.keepLanguage();
  if (typeof body === 'string') return sendText(delivery, body);
  if (isObject(body) && SOURCE in body) {
    delivery.removeEncoding();
    return stream(delivery, (body as SourcedBody)[SOURCE](label.type, scope.platform));
  }
  if (isObject(body) && PREPARE in body) return prepare(delivery, body as PreparableBody);
  const source = streamOf(body, scope.platform);
  if (source) {
    return stream(delivery, new StreamSource(source, writerOf(delivery)), 'write' in source);
  }
  const bytes = bytesOf(body);
  if (bytes) {
    delivery.fit(bytes);
    host.send(bytes);
    return undefined;
  }
  const markup = isObject(body) && host.render?.(body);
  if (markup) return markup.then((text) => sendBody(delivery, text));
  if (label.isJson && body !== undefined && typeof body !== 'function') {
    return sendValue(delivery, body);
  }
  throw expected(`the body for ${label.type.essence}`, 'a string, bytes or a stream', body);
}

/** A time limit or a later error may have answered while the body was being made. */
export function isTooLateFor({ isReplaced, host }: Delivery, body: unknown): boolean {
  if (!isReplaced && !host.rawResponse.writableEnded) return false;
  discard(body);
  return true;
}

export const writerOf = ({ label, scope }: Delivery): TextWriter =>
  new TextWriter(label.charset, scope.platform.codec);

export function sendText(delivery: Delivery, text: string): Work {
  delivery.removeEncoding();
  delivery.host.send(delivery.label.charset === UTF_8 ? text : writerOf(delivery).encode(text));
  return undefined;
}

function sendResponse(delivery: Delivery, response: Response): Work {
  const unpacked = unpackResponse(response, delivery.label);
  if (unpacked.knowsEncoding) delivery.removeEncoding();
  if (unpacked.isText) delivery.fit('');
  return sendPrepared(delivery, unpacked, unpacked.settle);
}

async function prepare(delivery: Delivery, body: PreparableBody): Promise<void> {
  const { host } = delivery;
  const prepared = await body[PREPARE]({
    request: host.rawRequest,
    status: statusOf(host),
    key: delivery.choice.key,
    responseHeaders: host.headers,
    response: host.rawResponse,
  });
  if (!isTooLateFor(delivery, prepared.body)) await sendPrepared(delivery, prepared);
}

// Always as a stream, since frameworks would count the bytes of a HEAD's missing body.
function sendPrepared(
  delivery: Delivery,
  { status, headers, body }: PreparedBody,
  settle?: Settle,
): Work {
  const { host, scope } = delivery;
  if (status !== undefined) host.setStatus(status);
  addHeaders(host.headers, headers);
  const bytes = bytesOf(body);
  if (bytes) return sendBody(delivery, bytes);
  const source = streamOf(body, scope.platform);
  return stream(
    delivery,
    source ? new StreamSource(source, writerOf(delivery)) : NO_BODY,
    false,
    settle,
  );
}

/** `isFed` if the application writes to the stream, and may begin only once this is done. */
export function stream(
  delivery: Delivery,
  source: ByteSource,
  isFed = false,
  settle?: Settle,
): Work {
  const { host } = delivery;
  const isLive = isEventStream(delivery.label);
  const isHead = host.rawRequest.method === 'HEAD';
  const pump = new Pump(source, host, () => {
    if (delivery.isReplaced || host.rawResponse.headersSent) return;
    delivery.replace();
    clearRepresentation(host.headers);
  });
  const start = pump.prime(isLive, (first) => {
    if (isHead) {
      pump.close();
      delivery.departure.abort();
    } else if (isLive) flushHeadersOnPipe(host);
    if (!delivery.isReplaced && !host.rawResponse.headersSent) {
      settle?.(host.headers, first);
      // A file has a length, and is not live.
      if (host.headers.getHeader('content-length') === undefined) {
        passLinesAtOnce(delivery.label, host);
      }
      if (source.isText) delivery.removeEncoding();
      else delivery.fit(first);
      if (source.contentType) host.headers.setHeader('Content-Type', source.contentType);
    }
    const isWanted = !host.attachStream && !isTooLateFor(delivery, pump);
    if (isWanted && (isHead || !pump.isClosed)) host.sendStream(pump);
  });
  if (!host.attachStream) return start;
  const early = waitAtMost(start, isFed ? 0 : PATIENCE);
  const late = early.then(() => start, ignore);
  host.attachStream(
    pump,
    late.catch((error: unknown) => Promise.reject(asError(error))),
  );
  return early;
}
