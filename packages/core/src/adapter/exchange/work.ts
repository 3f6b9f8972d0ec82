// Steps that stay synchronous where they can, as those of most responses do.
import { isThenable } from '../../response/body.js';
import type { OwnHost } from './host.js';

/** Undefined where all was done at once. */
export type Work = Promise<void> | undefined;

/** Fastify's reply is a thenable, but not one to wait for. */
export function whenReady<Value>(
  host: OwnHost,
  value: Value | PromiseLike<Value>,
  use: (ready: Value) => Work,
): Work {
  if (!isThenable(value) || host.isResponse(value)) return use(value as Value);
  const resume = host.pause?.();
  return Promise.resolve(value).then(
    (ready) => {
      resume?.();
      return use(ready);
    },
    (error: unknown) => {
      resume?.();
      throw error;
    },
  );
}

/** Runs `work`, so that its failure, early or late, reaches `onFailure`. */
export function recovering(work: () => Work, onFailure: (error: unknown) => Work): Work {
  let pending: Work;
  try {
    pending = work();
  } catch (error) {
    return onFailure(error);
  }
  return pending?.catch(onFailure);
}
