// Reading a body from Node's request, which is described here by shape.
import { readHeader, type RequestHeaders } from '../../decision/index.js';
import { mistake } from '../../options/mistakes.js';
import { cutShort, Gathered, tooLarge } from './body-bytes.js';
import {
  DEFAULT_BODY_LIMIT,
  parseBody,
  takesOver,
  valueOf,
  type ParsedBody,
  type UnreadBody,
} from './parse-body.js';
import { formatToRead, type Reading } from './readable-types.js';

/** A stream that a hook has put in the request's place may give text. */
type Piece = Uint8Array | string;

interface NodeStream {
  readonly readable: boolean;
  on(event: 'data', listener: (piece: Piece) => void): unknown;
  on(event: 'end' | 'error' | 'close' | 'aborted', listener: () => void): unknown;
  off(event: 'data', listener: (piece: Piece) => void): unknown;
  resume(): unknown;
}

interface NodeRequest extends NodeStream {
  readonly method?: string | undefined;
  readonly headers: RequestHeaders;
  /** Whether the client left before the request had been read. */
  readonly aborted?: boolean;
  readonly readableDidRead: boolean;
  readonly readableEncoding: string | null;
  /** How body-parser 1 tells its kin that the body has been read. */
  _body?: boolean;
}

/** What is over the limit flows on unheard, so that the client gets as far as the answer. */
function gatherNode(stream: NodeStream, limit: number): Promise<Uint8Array> {
  // Its events are over, and waiting for one would never end.
  if (!stream.readable) return Promise.reject(cutShort());
  return new Promise((resolve, reject) => {
    const gathered = new Gathered(limit);
    let hasEnded = false;
    const take = (piece: Piece): void => {
      if (gathered.add(typeof piece === 'string' ? new TextEncoder().encode(piece) : piece)) return;
      stream.off('data', take);
      reject(tooLarge(limit));
    };
    const fail = (): void => {
      if (!hasEnded) reject(cutShort());
    };
    stream.on('data', take);
    stream.on('end', () => {
      hasEnded = true;
      resolve(gathered.bytes);
    });
    // HTTP/2 ends a request that was cut short as if it were whole, after `aborted`.
    for (const event of ['error', 'aborted', 'close'] as const) stream.on(event, fail);
    if (stream.readable) stream.resume();
    else fail();
  });
}

export const unreadNodeBody = (
  headers: RequestHeaders,
  stream: NodeStream,
  scope: Reading,
): UnreadBody => ({
  codec: scope.platform.codec,
  header: (name) => readHeader(headers, name, name),
  bytes: (limit) => gatherNode(stream, limit),
});

/** What a mount has read, for the mounts inside it. */
const bodies = /* @__PURE__ */ new WeakMap<object, ParsedBody>();

/** Where a framework has the value of a body. */
export interface BodyPlace {
  get(): unknown;
  /** The value may be undefined. */
  set(value: unknown): void;
}

/** A route's mount comes too late to stop an outer one from reading, but may read in its own way. */
async function readAgain(
  request: NodeRequest,
  parsed: ParsedBody,
  scope: Reading,
  place: BodyPlace,
): Promise<void> {
  const { reads, bodyLimit = DEFAULT_BODY_LIMIT } = scope;
  const { body } = parsed;
  if (body.bytes.length > bodyLimit) throw tooLarge(bodyLimit);
  if (!reads) {
    throw mistake(
      'read: false comes after an outer mount has read the body. Mount it on this path before that one.',
    );
  }
  const format = formatToRead(scope, body.type.essence);
  // A value that the application has put there since is its own.
  if (!takesOver(format, parsed.format) || place.get() !== parsed.value) return;
  const value = await valueOf(body, format);
  bodies.set(request, { body, format, value });
  place.set(value);
}

/** Undefined if there is nothing to do. */
export function readNodeBody(
  request: NodeRequest,
  scope: Reading,
  place: BodyPlace,
): Promise<void> | undefined {
  const { headers, method } = request;
  if (scope.formats.length === 0 || method === 'GET' || method === 'HEAD') return undefined;
  const parsed = bodies.get(request);
  if (parsed) return readAgain(request, parsed, scope, place);
  const isUnread =
    (request.readable || request.aborted) && !request.readableDidRead && !request.readableEncoding;
  if (!scope.reads || !isUnread || request._body) return undefined;
  const body = unreadNodeBody(headers, request, scope);
  const format = formatToRead(scope, body.header('content-type'));
  if (format === undefined) return undefined;
  request._body = true;
  return parseBody(body, format, scope.bodyLimit).then((read) => {
    bodies.set(request, read);
    place.set(read.value);
  });
}
