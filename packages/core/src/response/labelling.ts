import { IDENTITY, type Choice, type VariantSpec } from '../decision/index.js';
import { MediaType } from '../syntax/media-type.js';
import { bytesOf, isPlainValue } from './body.js';
import { IDENTIFYING_HEADERS, removeHeaders, type ResponseHeaders } from './headers.js';
import { addsUtf8, labels, type Label } from './label.js';
import { UTF_8 } from './text.js';

const TYPE = 'Content-Type';
const LANGUAGE = 'Content-Language';
const LOCATION = 'Content-Location';
const ENCODING = 'Content-Encoding';
const NOT_MODIFIED = 304;

/** The first bytes of the encodings that have fixed ones. */
const SIGNATURES: Readonly<Record<string, readonly number[]>> = {
  gzip: [0x1f, 0x8b],
  zstd: [0x28, 0xb5, 0x2f, 0xfd],
};

function hasSignature(bytes: Uint8Array, encoding: string): boolean {
  return SIGNATURES[encoding.toLowerCase()]?.every((byte, at) => bytes[at] === byte) ?? false;
}

/**
 * The labels of a chosen representation. They are set before its handler runs, since the handler
 * may send by itself, and so must come off again if another body goes out.
 */
export class Labelling {
  readonly label: Label;
  /** The labels that are still in place, and still ours to take off. */
  private readonly values: Record<string, string | undefined>;

  constructor(
    private readonly headers: ResponseHeaders,
    { contentType, language }: Choice<string>,
    variant: VariantSpec | undefined,
    /** The status that the labels were meant for. */
    private readonly status: number,
  ) {
    // Only a variant's: one chosen from a list says nothing of the bytes that the handler gives.
    const encoding = variant?.encoding?.value;
    this.label = labels.get(contentType) as Label;
    this.values = {
      [TYPE]: contentType,
      [LANGUAGE]: language?.replaceAll('_', '-'),
      [LOCATION]: variant?.href,
      [ENCODING]: encoding?.toLowerCase() === IDENTITY ? undefined : encoding,
    };
    for (const name in this.values) {
      const value = this.values[name];
      if (value) headers.setHeader(name, value);
    }
  }

  /** Whether plain UTF-8 text would make a label false. */
  get forbidsText(): boolean {
    return this.values[ENCODING] !== undefined || this.label.charset !== UTF_8;
  }

  removeAll(): void {
    for (const name in this.values) this.remove(name);
  }

  /** For a response that other code has taken over, and may have labelled already. */
  disown(): void {
    this.removeAll();
    removeHeaders(this.headers, IDENTIFYING_HEADERS);
  }

  removeEncoding(): void {
    this.remove(ENCODING);
  }

  /** The handler has given its body, so that is in the chosen language, whatever the status. */
  keepLanguage(status: number): void {
    if (!this.isMeantFor(status)) this.values[LANGUAGE] = undefined;
  }

  /** Makes the labels true of a body, or of its first piece. A stream tells nothing yet. */
  fit(body: unknown, status: number): void {
    const isValue = isPlainValue(body);
    if (isValue && !this.label.type.subtype.includes('json')) this.remove(TYPE);
    if (!this.forbidsText) return;
    if (isValue || typeof body === 'string') {
      this.remove(ENCODING);
      this.labelAsUtf8();
      return;
    }
    const bytes = bytesOf(body);
    const encoding = this.values[ENCODING];
    if (!bytes || !encoding || this.isMeantFor(status)) return;
    if (hasSignature(bytes, encoding)) this.values[ENCODING] = undefined;
    else this.remove(ENCODING);
  }

  /** The last look, as `headers` go out. */
  finish(headers: ResponseHeaders, status: number): void {
    const contentType = this.values[TYPE];
    if (!this.isMeantFor(status)) {
      for (const name of [LANGUAGE, LOCATION, ENCODING]) this.remove(name, headers);
      if (status >= 500 && contentType) removeHeaders(headers, IDENTIFYING_HEADERS);
    }
    if (!contentType || !this.label.isJson || this.label.charset !== UTF_8) return;
    const current = headers.getHeader('content-type');
    if (typeof current !== 'string' || current === contentType) return;
    // Express and Fastify add a charset to all JSON, and Koa 2 calls all of it application/json.
    const wasRenamed = status < 400 && current === 'application/json; charset=utf-8';
    if (wasRenamed || addsUtf8(current, this.label)) headers.setHeader(TYPE, contentType);
  }

  private isMeantFor(status: number): boolean {
    return status < 300 || status === NOT_MODIFIED || status === this.status;
  }

  private labelAsUtf8(): void {
    const { headers, label, values } = this;
    if (label.charset === UTF_8 || headers.getHeader(TYPE) !== (values[TYPE] ?? null)) return;
    headers.setHeader(
      TYPE,
      (values[TYPE] = String(MediaType.parse(label.type, { charset: UTF_8 }))),
    );
  }

  /** A value that other code has put in its place stays. */
  private remove(name: string, headers = this.headers): void {
    const value = this.values[name];
    if (value === undefined) return;
    this.values[name] = undefined;
    if (headers.getHeader(name) === value) headers.removeHeader(name);
  }
}
