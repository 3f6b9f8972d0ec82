/** How long one body may keep the event loop to itself, in milliseconds. */
const SLICE = 2;
/** A look at the clock costs a tenth of what a small row does. */
export const ROWS_PER_LOOK = 8;

const { setImmediate } = globalThis as { setImmediate?: (callback: () => void) => unknown };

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
    await new Promise<void>((resolve) => (setImmediate ?? setTimeout)(resolve));
    this.#end = Date.now() + SLICE;
  }
}
