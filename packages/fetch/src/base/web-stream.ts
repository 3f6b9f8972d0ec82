import { ignore } from '@conneg/core/internal';
import type { ResponseDraft } from './draft.js';

/** Uses the response up. */
export async function firstPieceOf({ body }: Response): Promise<Uint8Array | undefined> {
  const reader = (body as ReadableStream<Uint8Array> | null)?.getReader();
  const step = await reader?.read();
  // Not awaited: for a clone, this settles only when the original is done too.
  reader?.cancel().catch(ignore);
  return step?.value;
}

/** A body that is read no faster than the client takes it, and is closed when the client leaves. */
export function webStreamOf(
  chunks: AsyncIterable<Uint8Array>,
  draft: ResponseDraft,
): ReadableStream<Uint8Array> {
  const iterator = chunks[Symbol.asyncIterator]();
  let isCancelled = false;
  return new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        let step = await iterator.next();
        // Some servers take an empty piece for the end.
        while (!step.done && step.value.length === 0) step = await iterator.next();
        if (isCancelled) return;
        if (!step.done) {
          controller.enqueue(step.value);
          return;
        }
        // A body that was cut short must not look whole.
        draft.request.signal.throwIfAborted();
        draft.writableEnded = true;
        draft.destroy();
        controller.close();
      },
      cancel() {
        isCancelled = true;
        draft.destroy();
      },
    },
    { highWaterMark: 0 },
  );
}
