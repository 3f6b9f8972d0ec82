export const DONE = Promise.resolve();

type OnFollowed = (end: Promise<void>) => void;

/** The outcome of a promise, as a plain one. It does not count as following. */
const endOf = (promise: Promise<unknown>): Promise<void> =>
  new Promise((resolve, reject) => {
    void Promise.prototype.then.call(promise, resolve, reject);
  });

/**
 * A promise that tells when it is followed, by `await`, `then` or `catch`, and how that chain ends.
 * A failure that nobody waits for must reach Koa, and one that the application has caught must not.
 * A plain promise does not show which it is.
 */
class Answer extends Promise<void> {
  onFollowed: OnFollowed | undefined;

  override then<Fulfilled = void, Rejected = never>(
    ...callbacks: Parameters<typeof DONE.then<Fulfilled, Rejected>>
  ): Promise<Fulfilled | Rejected> {
    const next = super.then(...callbacks);
    void Object.assign(next, { onFollowed: this.onFollowed });
    this.onFollowed?.(endOf(next));
    return next;
  }
}

export function answerFor(work: Promise<void>, onFollowed: OnFollowed): Promise<void> {
  const answer = new Answer((resolve, reject) => void work.then(resolve, reject));
  answer.catch(() => undefined);
  answer.onFollowed = onFollowed;
  return answer;
}
