import { expected, fieldsOf, isFields, mistake, show } from '../options/mistakes.js';
import { isHeaderText, isToken } from '../syntax/characters.js';
import { isMultipart } from '../syntax/essence.js';
import { MediaType } from '../syntax/media-type.js';
import { bytesOf, discard, holdErrors, ignore, streamOf, type BodyTools } from './body.js';
import { SOURCE, StreamSource, type ByteSource, type SourcedBody } from './byte-source.js';
import { jsonText } from './json.js';
import { labelOf } from './label.js';
import { TextWriter, UTF_8 } from './text.js';

export interface Part {
  /** Its Content-Type. Default: the `type` parameter of the chosen offer. */
  readonly type?: string;
  /** Others, such as Content-ID or Content-Location. */
  readonly headers?: Readonly<Record<string, string>>;
  /** A string, bytes, a stream, or any value for a JSON type. */
  readonly body: unknown;
}

type Parts = Iterable<Part> | AsyncIterable<Part>;

/** The result of `multipart()`. */
export class Multipart implements SourcedBody {
  constructor(readonly parts: Parts) {}

  [SOURCE](type: MediaType, tools: BodyTools): ByteSource {
    return new MultipartSource(this.parts, type, tools);
  }
}

const bodiesIn = (parts: Parts): unknown[] =>
  Array.isArray(parts) ? parts.map((part: Part | undefined) => part?.body) : [];

/**
 * A streamed body for a `multipart/*` handler of `respondWith`. A generator of parts is asked for
 * each part only when the one before has been sent.
 *
 * @example
 * res.respondWith({ 'multipart/mixed': () => multipart([{ type: 'text/plain', body: 'One' }]) });
 */
export function multipart(parts: Parts): Multipart {
  const given: unknown = parts;
  if (
    typeof given !== 'object' ||
    !given ||
    !(Symbol.iterator in given || Symbol.asyncIterator in given)
  ) {
    throw expected('multipart(parts)', 'an array or a generator of { type, body }', parts);
  }
  bodiesIn(parts).forEach(holdErrors);
  return new Multipart(parts);
}

const BOUNDARY_BYTES = 16;

function newBoundary(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(BOUNDARY_BYTES));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

const latin1 = (text: string): Uint8Array => Uint8Array.from(text, (each) => each.charCodeAt(0));

function headerLines(type: MediaType, { headers = {} }: Part): string {
  const lines = fieldsOf(headers, "a part's headers").map(([name, value]) => {
    if (name.toLowerCase() === 'content-type')
      throw mistake("give a part's Content-Type as its type.");
    if (isToken(name) && typeof value === 'string' && isHeaderText(value))
      return `${name}: ${value}\r\n`;
    throw mistake(
      `the part header ${show(name)} cannot be sent. Use a string without line breaks.`,
    );
  });
  return `Content-Type: ${type.toString()}\r\n${lines.join('')}\r\n`;
}

/** The bytes of a multipart body (RFC 2046, 5.1), one part at a time. */
class MultipartSource implements ByteSource {
  private readonly boundary = newBoundary();
  private readonly iterator: Iterator<Part> | AsyncIterator<Part>;
  private rootType: MediaType | undefined;
  private current: ByteSource | Uint8Array | undefined;
  private isInPart = false;
  private isOver = false;

  constructor(
    private readonly parts: Parts,
    private readonly type: MediaType,
    private readonly tools: BodyTools,
  ) {
    this.iterator =
      Symbol.asyncIterator in parts ? parts[Symbol.asyncIterator]() : parts[Symbol.iterator]();
  }

  /** Complete after the first read: `multipart/related` names its first part's type (RFC 2387). */
  get contentType(): string {
    const { type, boundary, rootType } = this;
    const namesRoot = type.subtype === 'related' && rootType;
    return MediaType.parse(
      type,
      namesRoot ? { type: rootType.essence, boundary } : { boundary },
    ).toString();
  }

  async read(): Promise<Uint8Array | undefined> {
    const { current } = this;
    const bytes =
      current === undefined || ArrayBuffer.isView(current) ? current : await current.read();
    if (bytes === undefined || bytes === current) this.current = undefined;
    if (bytes) return bytes;
    if (!this.isInPart) return this.nextPart();
    // A live client knows that a part is whole only by the delimiter, so that does not wait.
    this.isInPart = false;
    return latin1(`\r\n--${this.boundary}`);
  }

  close(): void {
    this.isOver = true;
    if (this.current && !ArrayBuffer.isView(this.current)) this.current.close();
    bodiesIn(this.parts).forEach(discard);
    new Promise((resolve) => {
      resolve(this.iterator.return?.());
    }).catch(ignore);
  }

  private async nextPart(): Promise<Uint8Array | undefined> {
    if (this.isOver) return undefined;
    if (!isMultipart(this.type.essence)) {
      throw mistake(`multipart() cannot be sent as ${this.type.essence}. Offer a multipart type.`);
    }
    const step = await this.iterator.next();
    const opening = this.rootType ? '' : `--${this.boundary}`;
    if (step.done) {
      if (!this.rootType)
        throw mistake('multipart() got no parts. Answer with 204 or 404 instead.');
      this.isOver = true;
      return latin1('--\r\n');
    }
    try {
      return latin1(`${opening}\r\n${this.open(step.value)}`);
    } catch (error) {
      discard((step.value as Part | undefined)?.body);
      throw error;
    }
  }

  /** Makes the part the current one, and gives its headers. */
  private open(part: Part): string {
    // The client may have left while the part was being made.
    if (this.isOver) throw new Error('conneg: the multipart body was closed.');
    const type = this.typeOf(part);
    const lines = headerLines(type, part);
    const { charset, isJson } = labelOf(type);
    const writer = new TextWriter(charset, this.tools.codec);
    const { body } = part;
    const stream = streamOf(body, this.tools);
    this.rootType ??= type;
    this.isInPart = true;
    this.current = stream ? new StreamSource(stream, writer) : bytesOf(body);
    if (this.current === undefined) {
      if (typeof body !== 'string' && !(isJson && body !== undefined)) {
        throw expected(`the body of a ${type.essence} part`, 'a string, bytes or a stream', body);
      }
      this.current = writer.encode(typeof body === 'string' ? body : jsonText(body));
    }
    return lines;
  }

  private typeOf(part: Part): MediaType {
    if (!isFields(part)) throw expected('a part', '{ type, body }', part);
    // A DICOM viewer takes the transfer syntax from each part, not from the whole (PS3.18, 8.7.3).
    const { type: root, 'transfer-syntax': syntax } = this.type.parameters;
    const promised = MediaType.tryParse(root, syntax ? { 'transfer-syntax': syntax } : undefined);
    const type = part.type === undefined ? promised : MediaType.parse(part.type);
    if (type === undefined || type.isPattern)
      throw mistake("a part has no type. Add one, such as 'text/plain'.");
    if (!this.rootType && promised && promised.essence !== type.essence) {
      throw mistake(
        `the first part is ${type.essence}. Make it ${promised.essence}, as the offer says.`,
      );
    }
    // A part of text is US-ASCII unless it says otherwise.
    const needsCharset =
      type.type === 'text' && typeof part.body === 'string' && /[^\0-\x7f]/.test(part.body);
    return needsCharset && !type.parameters.charset
      ? MediaType.parse(type, { charset: UTF_8 })
      : type;
  }
}
