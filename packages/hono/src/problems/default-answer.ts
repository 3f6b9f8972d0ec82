// Hono answers an error or an unknown route before any middleware hears of it, and does not say
// whether the application has set `onError` or `notFound`. So the response itself has to tell.
import { NegotiationError } from '@conneg/core';
import { BodyError } from '@conneg/core/features/bodies';
import { ignore } from '@conneg/core/internal';
import { pinHeaders } from '@conneg/fetch/internal';
import type { Context } from 'hono';

/** As Hono's `HTTPException`, which it also knows by shape. */
interface Exception extends Error {
  readonly res?: Response;
  getResponse(): Response;
}

export interface DefaultAnswer {
  readonly status: number;
  /** The text, where it says more than the status. */
  readonly detail?: string;
}

const MAX_DETAIL = 4096;

const isException = (error: Error | undefined): error is Exception =>
  error !== undefined && 'getResponse' in error;

/** Their default answer is a problem already, and they have the fields to make another. */
export const isOwnError = (error: unknown): boolean =>
  error instanceof NegotiationError || error instanceof BodyError;

const isPlainText = ({ headers }: Response): boolean =>
  (headers.get('content-type') ?? 'text/plain').startsWith('text/plain');

/** What Hono has answered by default. Undefined where the application has an answer of its own. */
export async function defaultAnswerIn({ res, error }: Context): Promise<DefaultAnswer | undefined> {
  const { status } = res;
  if (status < 400 || pinHeaders(res).bodyUsed) return undefined;
  if (!isPlainText(res) && !isOwnError(error)) return undefined;
  if (!isException(error)) {
    const [usualStatus, usual] = error ? [500, 'Internal Server Error'] : [404, '404 Not Found'];
    const isUsual = status === usualStatus && (await textOf(res, usual.length)) === usual;
    return isUsual ? { status } : undefined;
  }
  if (error.res) {
    const detail = await textOf(res, MAX_DETAIL);
    // Hono passes this very body on, so reading the answer has taken it. Deno copies it instead.
    const isTaken = error.res.bodyUsed || error.res.body?.locked === true;
    const isUsual = isTaken || (await textOf(error.res, MAX_DETAIL)) === detail;
    return detail === undefined || !isUsual ? undefined : { status, detail };
  }
  const usual = error.getResponse();
  const detail = await usual.text();
  const isUsual = status === usual.status && (await textOf(res, detail.length)) === detail;
  return isUsual ? { status, detail } : undefined;
}

/** The text of a response that stays unread, as it was before `compress()`. Undefined if longer. */
async function textOf(response: Response, maxLength: number): Promise<string | undefined> {
  const coding = response.headers.get('content-encoding');
  if (coding !== null && coding !== 'gzip' && coding !== 'deflate') return undefined;
  const body = response.clone().body as ReadableStream<Uint8Array> | null;
  if (body === null) return '';
  const bytes = coding ? body.pipeThrough<Uint8Array>(new DecompressionStream(coding)) : body;
  const reader = bytes.getReader();
  const decoder = new TextDecoder();
  try {
    for (let text = ''; text.length <= maxLength;) {
      const { done, value } = await reader.read();
      if (done) return text;
      text += decoder.decode(value, { stream: true });
    }
  } catch {
    // It fails for the client too, as it would have without this look.
  }
  reader.cancel().catch(ignore);
  return undefined;
}
