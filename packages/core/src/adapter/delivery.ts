import type { Choice, VariantSpec } from '../decision/index.js';
import { expected } from '../options/mistakes.js';
import {
  bytesOf,
  discard,
  ignore,
  isAsyncIterable,
  isFetchResponse,
  isObject,
  isThenable,
  streamOf,
} from '../response/body.js';
import {
  JsonArraySource,
  SOURCE,
  StreamSource,
  type ByteSource,
  type SourcedBody,
} from '../response/byte-source.js';
import { unpackResponse } from '../response/fetch-response.js';
import { addHeaders } from '../response/headers.js';
import { jsonText } from '../response/json.js';
import { Labelling } from '../response/labelling.js';
import { PREPARE, type PreparableBody, type PreparedBody } from '../response/prepared-body.js';
import { asError } from '../response/problem.js';
import { TextWriter, UTF_8 } from '../response/text.js';
import { Departure } from './departure.js';
import { flushHeadersOnPipe, forbidBuffering, isEventStream } from './event-stream.js';
import { beforeFirstWrite } from './first-write.js';
import { statusOf, type Host, type Platform } from './host.js';
import { Pump, waitAtMost } from './pump.js';

/** Undefined where all was done at once, which most responses are. */
export type Work = Promise<void> | undefined;

/** Long enough for a missing file to fail, in milliseconds. */
const PATIENCE = 100;
const NO_BODY: ByteSource = { read: () => Promise.resolve(undefined), close: ignore };

/** Stays synchronous where it can. Fastify's reply is a thenable, but not one to wait for. */
export function whenReady(host: Host, value: unknown, use: (ready: unknown) => Work): Work {
  return isThenable(value) && !host.isResponse(value)
    ? Promise.resolve(value).then(use)
    : use(value);
}

/** One chosen representation on its way out: its headers, then its body. */
export class Delivery {
  readonly labelling: Labelling;
  readonly departure: Departure;
  /** Whether another response has taken its place. */
  isReplaced = false;

  constructor(
    private readonly host: Host,
    private readonly platform: Platform,
    readonly choice: Choice<string>,
    variant: VariantSpec | undefined,
    private readonly onStreamFailure: () => void,
  ) {
    const labelling = new Labelling(host.headers, choice, variant, statusOf(host));
    this.labelling = labelling;
    this.departure = new Departure(host.rawResponse);
    if (isEventStream(labelling.label)) forbidBuffering(host);
    if (!labelling.forbidsText) return;
    beforeFirstWrite(host.rawResponse, (piece) => {
      labelling.fit(piece, statusOf(host));
    });
  }

  /** Sends what a handler gives or resolves to, unless the handler sends by itself. */
  sendResult(result: unknown, isSerialized: boolean): Work {
    const { host } = this;
    return whenReady(host, result, (body) =>
      body === undefined || host.isResponse(body) ? undefined : this.send(body, isSerialized),
    );
  }

  /** Sends what a handler or, with `isSerialized`, a serializer gave. */
  send(body: unknown, isSerialized: boolean): Work {
    const { host, labelling } = this;
    if (this.isTooLateFor(body)) return undefined;
    if (isFetchResponse(body)) return this.sendResponse(body);
    labelling.keepLanguage(statusOf(host));
    if (typeof body === 'string') return this.sendText(body);
    if (isObject(body) && SOURCE in body) {
      labelling.removeEncoding();
      return this.stream((body as SourcedBody)[SOURCE](labelling.label.type, this.platform));
    }
    if (isObject(body) && PREPARE in body) return this.prepare(body as PreparableBody);
    const stream = streamOf(body, this.platform);
    if (stream) return this.stream(new StreamSource(stream, this.writer()), 'write' in stream);

    const bytes = bytesOf(body);
    if (bytes) {
      labelling.fit(bytes, statusOf(host));
      host.send(bytes);
      return undefined;
    }
    const { isJson, type } = labelling.label;
    if (!isJson || body === undefined || typeof body === 'function') {
      throw expected(`the body for ${type.essence}`, 'a string, bytes or a stream', body);
    }
    return isSerialized ? this.sendText(jsonText(body)) : this.sendJson(body);
  }

  sendJson(value: unknown): Work {
    const { host, labelling } = this;
    const { contentType } = this.choice;
    if (this.isTooLateFor(value)) return undefined;
    const isForFramework =
      isObject(value) && !isAsyncIterable(value) && labelling.label.charset === UTF_8;
    if (isForFramework && host.canSendJson?.(contentType) !== false) {
      labelling.removeEncoding();
      host.sendJson(value, contentType);
      return undefined;
    }
    return this.whenExposed(value, (shown) =>
      isAsyncIterable(shown)
        ? this.stream(new JsonArraySource(shown, this.writer()), 'write' in shown)
        : this.sendText(jsonText(shown)),
    );
  }

  /** Goes on with the value as the application shows it. */
  whenExposed(value: unknown, use: (shown: unknown) => Work): Work {
    const { host } = this;
    const shown = host.expose ? host.expose(value, this.choice.contentType) : value;
    return whenReady(host, shown, (ready) => (this.isTooLateFor(ready) ? undefined : use(ready)));
  }

  /** A time limit or a later error may have answered while the body was being made. */
  private isTooLateFor(body: unknown): boolean {
    if (!this.isReplaced && !this.host.rawResponse.writableEnded) return false;
    discard(body);
    return true;
  }

  private sendText(text: string): Work {
    this.labelling.removeEncoding();
    this.host.send(this.labelling.label.charset === UTF_8 ? text : this.writer().encode(text));
    return undefined;
  }

  private sendResponse(response: Response): Work {
    const { labelling } = this;
    const unpacked = unpackResponse(response, labelling.label);
    if (unpacked.knowsEncoding) labelling.removeEncoding();
    if (unpacked.isText) labelling.fit('', response.status);
    return this.sendPrepared(unpacked);
  }

  private async prepare(body: PreparableBody): Promise<void> {
    const { host } = this;
    const prepared = await body[PREPARE]({
      request: host.rawRequest,
      status: statusOf(host),
      key: this.choice.key,
      responseHeaders: host.headers,
    });
    if (!this.isTooLateFor(prepared.body)) await this.sendPrepared(prepared);
  }

  // Always as a stream, since frameworks would count the bytes of a HEAD's missing body.
  private sendPrepared({ status, headers, body }: PreparedBody): Work {
    const { host } = this;
    if (status !== undefined) host.setStatus(status);
    addHeaders(host.headers, headers);
    const bytes = bytesOf(body);
    if (bytes) return this.send(bytes, true);
    const stream = streamOf(body, this.platform);
    return this.stream(stream ? new StreamSource(stream, this.writer()) : NO_BODY);
  }

  private writer(): TextWriter {
    return new TextWriter(this.labelling.label.charset, this.platform.codec);
  }

  /** `isFed` if the application writes to the stream, and may begin only once this is done. */
  private async stream(source: ByteSource, isFed = false): Promise<void> {
    const { host, labelling } = this;
    const isLive = isEventStream(labelling.label);
    const isHead = host.rawRequest.method === 'HEAD';
    const pump = new Pump(source, host.rawResponse, this.onStreamFailure);
    const start = pump.prime(isLive, (first) => {
      if (isHead) {
        pump.close();
        this.departure.abort();
      } else if (isLive) flushHeadersOnPipe(host);
      if (this.isReplaced || host.rawResponse.headersSent) return;
      if (source.isText) labelling.removeEncoding();
      else labelling.fit(first, statusOf(host));
      const { contentType } = source;
      if (contentType) host.headers.setHeader('Content-Type', contentType);
    });

    if (host.attachStream) {
      const early = waitAtMost(start, isFed ? 0 : PATIENCE);
      const late = early.then(() => start, ignore);
      host.attachStream(
        pump,
        late.catch((error: unknown) => Promise.reject(asError(error))),
      );
      return early;
    }
    await start;
    if (!this.isTooLateFor(pump) && (isHead || !pump.isClosed)) host.sendStream(pump);
  }
}
