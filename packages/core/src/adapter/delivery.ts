import { type Choice, type VariantSpec, IDENTITY } from '../decision/index.js';
import { expected } from '../options/mistakes.js';
import { bytesOf, streamOf, StreamSource, type ByteSource } from './byte-source.js';
import type { Codec, Host, ResponseHeaders } from './host.js';
import { addsUtf8, labels, type Label } from './label.js';
import { Multipart, MultipartSource } from './multipart.js';
import { Pump } from './pump.js';
import { TextWriter, UTF_8 } from './text.js';

/** One chosen representation on its way out: its headers, then its body. */
export class Delivery {
  private readonly label: Label;
  private readonly intendedStatus: number;
  /** The headers that describe the representation and are still in place. */
  private labelled: [name: string, value: string][];

  constructor(
    private readonly host: Host,
    private readonly codec: Codec,
    private readonly choice: Choice<string>,
    variant: VariantSpec | undefined,
  ) {
    const { contentType, language } = choice;
    const href = variant?.href;
    // Only a variant's: one chosen from a list says nothing of the bytes that the handler gives.
    const encoding = variant?.encoding?.value;
    this.intendedStatus = host.rawResponse.statusCode;
    this.label = labels.get(contentType) as Label;
    this.labelled = [['Content-Type', contentType]];
    if (language) this.labelled.push(['Content-Language', language.replaceAll('_', '-')]);
    if (href) this.labelled.push(['Content-Location', href]);
    if (encoding && encoding.toLowerCase() !== IDENTITY)
      this.labelled.push(['Content-Encoding', encoding]);
    for (const [name, value] of this.labelled) host.headers.setHeader(name, value);
  }

  /** Takes the labels off, for a response that is an error instead. */
  withdraw(): void {
    if (this.host.rawResponse.headersSent) return;
    for (const [name] of this.labelled) this.host.headers.removeHeader(name);
    this.labelled = [];
  }

  /** Undoes what frameworks do to the labels after the handler has returned. */
  finish(headers: ResponseHeaders): void {
    if (this.labelled.length === 0) return;
    const { statusCode } = this.host.rawResponse;
    if (statusCode >= 500 && statusCode !== this.intendedStatus) {
      headers.removeHeader('content-language');
      headers.removeHeader('content-location');
    }
    const { contentType } = this.choice;
    const current = this.label.isJson ? headers.getHeader('content-type') : undefined;
    if (typeof current !== 'string' || current === contentType) return;
    // Express and Fastify add a charset to all JSON, and Koa 2 calls all of it application/json.
    const wasRenamed = statusCode < 400 && current === 'application/json; charset=utf-8';
    if (this.label.charset === UTF_8 && (wasRenamed || addsUtf8(current, this.label))) {
      headers.setHeader('Content-Type', contentType);
    }
  }

  /** Sends what a handler or, with `isSerialized`, a serializer gave. */
  send(body: unknown, isSerialized: boolean): Promise<void> | undefined {
    if (typeof body === 'string') {
      this.sendText(body);
      return undefined;
    }
    if (body instanceof Multipart) {
      return this.stream(new MultipartSource(body.parts, this.label.type, this.codec));
    }
    const stream = streamOf(body);
    if (stream) return this.stream(new StreamSource(stream, this.writer()));

    const bytes = bytesOf(body);
    if (bytes) this.host.send(bytes);
    else if (!this.label.isJson || body === undefined || typeof body === 'function') {
      throw expected(
        `the body for ${this.label.type.essence}`,
        'a string, bytes or a stream',
        body,
      );
    } else if (isSerialized) this.sendText(JSON.stringify(body));
    else this.sendJson(body);
    return undefined;
  }

  sendJson(value: unknown): void {
    if (typeof value === 'object' && value !== null && this.label.charset === UTF_8) {
      this.dropEncoding();
      this.host.sendJson(value, this.choice.contentType);
    } else {
      this.sendText(JSON.stringify(this.expose(value) ?? null));
    }
  }

  expose(value: unknown): unknown {
    return this.host.expose ? this.host.expose(value, this.choice.contentType) : value;
  }

  private sendText(text: string): void {
    this.dropEncoding();
    this.host.send(this.label.charset === UTF_8 ? text : this.writer().encode(text));
  }

  /** Text is never compressed, whatever the variant says. */
  private dropEncoding(): void {
    if (this.labelled.at(-1)?.[0] !== 'Content-Encoding') return;
    this.labelled.pop();
    this.host.headers.removeHeader('Content-Encoding');
  }

  private writer(): TextWriter {
    return new TextWriter(this.label.charset, this.codec);
  }

  private async stream(source: ByteSource): Promise<void> {
    const { host } = this;
    const pump = new Pump(source, host.rawResponse, () => {
      this.withdraw();
    });
    await pump.prime();
    if (pump.isClosed) return;
    if (source instanceof MultipartSource)
      host.headers.setHeader('Content-Type', source.contentType);
    if (host.rawRequest.method === 'HEAD') pump.close();
    host.sendStream(pump);
  }
}
