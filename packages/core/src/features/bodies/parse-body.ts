// From a request's headers and bytes to its value. How the bytes are got is the adapter's part.
import { MediaType } from '../../syntax/media-type.js';
import { beginsAs, codingOf, inflate, tooLarge, unsupportedCoding } from './body-bytes.js';
import { BodyError, sentence } from './body-error.js';
import { bodyText } from './body-text.js';
import type { Format } from '../../adapter/mount/format.js';
import { faultOfValue } from './value-limits.js';

export const DEFAULT_BODY_LIMIT = 1024 * 1024;

/** A body that has not been read. */
export interface UnreadBody {
  /** Whether other code may have undone its Content-Encoding. */
  readonly mayBeInflated?: boolean;
  /** By its name in lower case. Empty if the request has none. */
  readonly header: (name: string) => string;
  /** Rejects once there are more than `limit`. */
  readonly bytes: (limit: number) => Promise<Uint8Array>;
}

async function bytesOf(body: UnreadBody, limit: number): Promise<Uint8Array> {
  const name = body.header('content-encoding');
  const coding = codingOf(name);
  if (coding === 'unknown' && !body.mayBeInflated) throw unsupportedCoding(name);
  if (Number(body.header('content-length')) > limit) throw tooLarge(limit);
  const sent = await body.bytes(limit);
  if (coding === 'identity' || coding === 'unknown' || sent.length === 0) return sent;
  return body.mayBeInflated && !beginsAs(coding, sent) ? sent : inflate(sent, coding, limit);
}

/** A body of no bytes has no value, unless its format gives it one. A client's fault is a `BodyError`. */
export async function parseBody(
  body: UnreadBody,
  format: Format,
  limit = DEFAULT_BODY_LIMIT,
): Promise<{ value: unknown; size: number }> {
  const type = MediaType.tryParse(body.header('content-type'));
  if (!type) throw new BodyError('The parameters of Content-Type cannot be read.', 415);
  const bytes = await bytesOf(body, limit);

  let value: unknown;
  try {
    const text = (declared?: string): string =>
      bodyText(bytes, type.parameters.charset ?? declared);
    value = await format.parse?.({ type, bytes, text });
  } catch (error) {
    // Clients send their usual Content-Type without a body too.
    if (bytes.length > 0) throw asClientFault(error);
  }
  const fault = faultOfValue(value);
  if (fault) throw new BodyError(fault);
  return { value, size: bytes.length };
}

/** An error that has a status keeps it. */
function asClientFault(thrown: unknown): unknown {
  const { status, message } = Object(thrown) as { status?: unknown; message?: unknown };
  if (typeof status === 'number') return thrown;
  const reason = typeof message === 'string' ? message : 'The body cannot be read.';
  return Object.assign(new BodyError(sentence(reason)), { cause: thrown });
}
