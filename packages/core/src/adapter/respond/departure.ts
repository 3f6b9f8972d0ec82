import { onClose } from '../exchange/connection.js';
import type { RawResponse } from '../exchange/host.js';
import type { HandlerContext } from '../mount/options.js';

/** Tells handlers that the client has left. Few ask, so the signal is made only when read. */
export class Departure implements HandlerContext {
  readonly #response: RawResponse;
  #controller: AbortController | undefined;

  constructor(response: RawResponse) {
    this.#response = response;
  }

  get signal(): AbortSignal {
    if (this.#controller === undefined) {
      const response = this.#response;
      const controller = (this.#controller = new AbortController());
      onClose(response, () => {
        if (!response.writableEnded) controller.abort();
      });
    }
    return this.#controller.signal;
  }

  /** For a body that nobody will read, though the client is still there. */
  abort(): void {
    (this.#controller ??= new AbortController()).abort();
  }

  /** Whether an error is only a handler giving up, as it was told to. */
  explains(thrown: unknown): boolean {
    const name = (thrown as Partial<Error> | null | undefined)?.name;
    return this.#controller?.signal.aborted === true && name === 'AbortError';
  }
}
