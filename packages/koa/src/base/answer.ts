export const DONE = Promise.resolve();

/**
 * A promise that tells when it is awaited. A failure that nobody waits for must reach Koa, and one
 * that the application has caught must not; a plain promise does not show which it is.
 */
class Answer extends Promise<void> {
  onAwaited: (() => void) | undefined;

  override then<Fulfilled = void, Rejected = never>(
    ...callbacks: Parameters<typeof DONE.then<Fulfilled, Rejected>>
  ): Promise<Fulfilled | Rejected> {
    this.onAwaited?.();
    return super.then(...callbacks);
  }
}

export function answerFor(work: Promise<void>, onAwaited: () => void): Promise<void> {
  const answer = new Answer((resolve, reject) => void work.then(resolve, reject));
  answer.catch(() => undefined);
  answer.onAwaited = onAwaited;
  return answer;
}
