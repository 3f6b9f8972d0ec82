/** How long one body may keep the event loop to itself, in milliseconds. */
const SLICE = 2;
/** A look at the clock costs a tenth of what a small row does. */
export const ROWS_PER_LOOK = 8;

const { setImmediate } = globalThis as unknown as { setImmediate: typeof setTimeout };

/**
 * A source that is always ready, with a client that is always ready, runs on promises alone, and no
 * other request would be heard until it ends.
 */
export class Turns {
  #end = Date.now() + SLICE;

  get isOver(): boolean {
    return Date.now() >= this.#end;
  }

  async waitForNext(): Promise<void> {
    await new Promise<void>((resolve) => {
      try {
        setImmediate(resolve);
      } catch {
        // Some runtimes lack it, and the edge runtime of Next.js has one that throws.
        setTimeout(resolve);
      }
    });
    this.#end = Date.now() + SLICE;
  }
}
