// From a request's headers and bytes to its value. How the bytes are got is the adapter's part.
import type { Format, RequestBody } from '../../adapter/mount/format.js';
import type { Codec } from '../../response/text.js';
import { tooLarge } from './body-bytes.js';
import { BodyError, sentence } from './body-error.js';
import { bodyText } from './body-text.js';
import { bodyTypeOf } from './content-type.js';
import { codingOf, inflate, inflateIfPacked, unsupportedCoding } from './inflating.js';
import { faultOfValue } from './value-limits.js';

export const DEFAULT_BODY_LIMIT = 1024 * 1024;

/** A body that has not been read. */
export interface UnreadBody {
  /** Whether other code may have undone its Content-Encoding. */
  readonly mayBeInflated?: boolean;
  readonly schema?: RequestBody['schema'];
  readonly codec?: Codec;
  /** By its name in lower case. Empty if the request has none. */
  readonly header: (name: string) => string;
  /** Rejects once there are more than `limit`. */
  readonly bytes: (limit: number) => Promise<Uint8Array>;
}

export interface ParsedBody {
  readonly body: RequestBody;
  readonly format: Format;
  readonly value: unknown;
}

async function bytesOf(body: UnreadBody, limit: number): Promise<Uint8Array> {
  const name = body.header('content-encoding');
  const coding = codingOf(name);
  if (coding === 'unknown' && !body.mayBeInflated) throw unsupportedCoding(name);
  if (Number(body.header('content-length')) > limit) throw tooLarge(limit);
  const sent = await body.bytes(limit);
  if (coding === 'identity' || coding === 'unknown' || sent.length === 0) return sent;
  return (body.mayBeInflated ? inflateIfPacked : inflate)(sent, coding, limit);
}

/** The body as a parser gets it. A client's fault is a `BodyError`, here and below. */
export async function receive(body: UnreadBody, limit = DEFAULT_BODY_LIMIT): Promise<RequestBody> {
  const { schema, codec } = body;
  const type = bodyTypeOf(body.header('content-type'));
  const bytes = await bytesOf(body, limit);
  const text = (declared?: string): string =>
    bodyText(bytes, type.parameters.charset ?? declared, codec);
  return { type, bytes, text, ...(schema && { schema }) };
}

/** A body of no bytes has no value, unless its format gives it one. */
export async function valueOf(body: RequestBody, format: Format): Promise<unknown> {
  let value: unknown;
  try {
    value = await format.parse?.(body);
  } catch (error) {
    // Clients send their usual Content-Type without a body too.
    if (body.bytes.length > 0) throw asClientFault(error);
  }
  const fault = faultOfValue(value);
  if (fault) throw new BodyError(fault);
  return value;
}

export async function parseBody(
  unread: UnreadBody,
  format: Format,
  limit?: number,
): Promise<ParsedBody> {
  const body = await receive(unread, limit);
  return { body, format, value: await valueOf(body, format) };
}

/** An error that has a status keeps it. */
function asClientFault(thrown: unknown): unknown {
  const { status, message } = Object(thrown) as { status?: unknown; message?: unknown };
  if (typeof status === 'number') return thrown;
  const reason = typeof message === 'string' ? message : 'The body cannot be read.';
  return Object.assign(new BodyError(sentence(reason)), { cause: thrown });
}

type Parse = NonNullable<Format['parse']>;

/**
 * Marks a parser that reads again what an earlier mount's format has read. Without the mark, a plain
 * `csv()` for the whole application would undo the options that one path has mounted before it.
 */
export const overriding = (parse: Parse): Parse => Object.assign(parse, { overrides: true });

/* eslint-disable @typescript-eslint/unbound-method -- They are compared, and not called. */
export const takesOver = (format: Format | undefined, earlier?: Format): format is Format =>
  format?.parse !== undefined && format.parse !== earlier?.parse && 'overrides' in format.parse;
/* eslint-enable @typescript-eslint/unbound-method */
