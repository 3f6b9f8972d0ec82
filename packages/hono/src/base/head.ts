// Hono answers HEAD as a GET and drops the body last of all, so that `etag()` and `compress()` give
// both the same headers. The core is therefore shown a GET too.
import { ignore } from '@conneg/core/internal';
import type { ResponseDraft } from '@conneg/fetch/internal';

const MAX_BYTES = 2 ** 20;
const MAX_PIECES = 2 ** 12;
const MAX_MILLISECONDS = 1000;

export const asGet = (request: Request): Request =>
  request.method === 'HEAD'
    ? new Request(request.url, { headers: request.headers, signal: request.signal })
    : request;

/**
 * Hono never closes the stream that it drops, so this reads it now, within limits. One that goes
 * beyond them is closed and gives nothing, since an ETag made from a part would be false.
 */
export function readAhead(
  chunks: AsyncIterable<Uint8Array>,
  draft: ResponseDraft,
): AsyncIterable<Uint8Array> {
  const isLive = /^text\/event-stream/i.test(String(draft.getHeader('content-type')));
  const whole = new Promise<Uint8Array[]>((resolve) => {
    const giveUp = (): void => {
      draft.destroy();
      resolve([]);
    };
    const timer = setTimeout(giveUp, isLive ? 0 : MAX_MILLISECONDS);
    void collect(chunks)
      .catch(ignore)
      .then((pieces) => {
        clearTimeout(timer);
        if (pieces && !draft.destroyed) resolve(pieces);
        else giveUp();
      });
  });
  return (async function* () {
    yield* await whole;
  })();
}

async function collect(chunks: AsyncIterable<Uint8Array>): Promise<Uint8Array[] | undefined> {
  const pieces: Uint8Array[] = [];
  let size = 0;
  for await (const piece of chunks) {
    size += piece.length;
    if (pieces.push(piece) > MAX_PIECES || size > MAX_BYTES) return undefined;
  }
  return pieces;
}
