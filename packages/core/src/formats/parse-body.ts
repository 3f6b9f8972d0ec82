// From a request's headers and bytes to its value. How the bytes are got is the adapter's part.
import { mistake } from '../options/mistakes.js';
import { MediaType } from '../syntax/media-type.js';
import { codingOf, inflate, tooLarge } from './body-bytes.js';
import { BodyError, sentence } from './body-error.js';
import { bodyText } from './body-text.js';
import type { Format } from './format.js';
import { faultOfValue } from './value-limits.js';

export const DEFAULT_BODY_LIMIT = 1024 * 1024;

export const essenceOf = (type: string): string =>
  (type.split(';', 1)[0] ?? '').trim().toLowerCase();

/** The essence of each media type that a format goes by. */
export const namesOfFormat = ({ type, synonyms = [] }: Format): string[] =>
  [type, ...synonyms].map(essenceOf);

/**
 * The format that reads a type. One such as `application/atom+xml` goes to the format of its suffix
 * only where it is consumed by name, since the body may as well be a file to keep.
 */
export function formatToRead(
  essence: string,
  formats: readonly Format[],
  consumed: readonly string[] = [],
): Format | undefined {
  const named = (name: string): Format | undefined =>
    formats.findLast((format) => namesOfFormat(format).includes(name));
  const suffix = /^application\/[^+]+\+([^+]+)$/.exec(essence)?.[1];
  const isConsumed = (range: string): boolean =>
    essenceOf(range) === essence || essenceOf(range).endsWith(`/*+${suffix ?? ''}`);
  const format =
    named(essence) ??
    (suffix && consumed.some(isConsumed) ? named(`application/${suffix}`) : undefined);
  return format?.parse ? format : undefined;
}

/** A body that has not been read. */
export interface UnreadBody {
  readonly contentType: string;
  /** Empty if there is none, as is `contentLength`. */
  readonly contentEncoding: string;
  readonly contentLength: string;
  /** Rejects once there are more than `limit`. */
  bytes(limit: number): Promise<Uint8Array>;
}

/** Undefined for a body of no bytes. A client's fault is a `BodyError`. */
export async function parseBody(body: UnreadBody, format: Format, limit: number): Promise<unknown> {
  const type = MediaType.tryParse(body.contentType);
  if (!type) throw new BodyError('The parameters of Content-Type cannot be read.', 415);
  const coding = codingOf(body.contentEncoding);
  if (Number(body.contentLength) > limit) throw tooLarge(limit);
  const sent = await body.bytes(limit);
  if (sent.length === 0) return undefined;
  const bytes = coding ? await inflate(sent, coding, limit) : sent;

  let value: unknown;
  try {
    const text = (declared?: string): string =>
      bodyText(bytes, type.parameters.charset ?? declared);
    value = await format.parse?.({ type, bytes, text });
  } catch (error) {
    throw asClientFault(error, format);
  }
  const fault = faultOfValue(value);
  if (fault) throw new BodyError(fault);
  return value;
}

function asClientFault(thrown: unknown, format: Format): unknown {
  const { status, message } = Object(thrown) as { status?: unknown; message?: unknown };
  if (typeof status === 'number') return thrown;
  if (typeof message !== 'string') return mistake(`the parser of ${format.type} threw no Error.`);
  return Object.assign(new BodyError(sentence(message)), { cause: thrown });
}
