// On Node an `onRefusal` function sends its answer. Here it returns it.
import type { Refusal } from '@conneg/core';

interface RefusingHost {
  readonly rawRequest: Request;
  sendRefusal(given: unknown): Promise<void> | undefined;
}

type OnRefusal = (refusal: Refusal, subject: unknown) => unknown;
type Sender = (refusal: Refusal, subject: unknown, host: RefusingHost) => Promise<void>;

/** Options are cached by what they hold, so each function must keep its one sender. */
const senders = /* @__PURE__ */ new WeakMap<OnRefusal, Sender>();

/** The requests whose `onRefusal` function is at work. */
export const beingRefused = /* @__PURE__ */ new WeakSet<Request>();

const senderOf =
  (onRefusal: OnRefusal): Sender =>
  async (refusal, subject, host) => {
    beingRefused.add(host.rawRequest);
    try {
      await host.sendRefusal(await onRefusal(refusal, subject));
    } finally {
      beingRefused.delete(host.rawRequest);
    }
  };

/** The options of a mount or a call, as an `Exchange` with a `FetchHost` takes them. */
export function forFetchHost(options: unknown): unknown {
  const given = (options as { onRefusal?: unknown } | null | undefined)?.onRefusal;
  if (typeof given !== 'function') return options;
  const onRefusal = senders.get(given as OnRefusal) ?? senderOf(given as OnRefusal);
  senders.set(given as OnRefusal, onRefusal);
  return { ...(options as object), onRefusal };
}
