import { ignore } from '../../response/body.js';
import type { ByteSource } from '../../response/byte-source.js';
import { Turns } from '../../response/turns.js';
import { abortIfStarted, isClosed, onClose } from '../exchange/connection.js';
import type { OwnHost } from '../exchange/host.js';
import { whenReady } from '../exchange/work.js';

/** Settles as `work` does, or gives undefined once `milliseconds` have passed. */
export function waitAtMost<Result>(
  work: Promise<Result>,
  milliseconds: number,
): Promise<Result | undefined> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, milliseconds, undefined);
    void work.then(resolve, reject).finally(() => {
      clearTimeout(timer);
    });
  });
}

type Piece = Uint8Array | undefined;

/** Ties a body to a response: whichever of them fails or goes away, the other is ended too. */
export class Pump implements AsyncIterableIterator<Uint8Array> {
  isClosed = false;
  readonly #source: ByteSource;
  readonly #host: OwnHost;
  readonly #onFailure: () => void;
  readonly #turns = new Turns();
  #first: Promise<Piece> | undefined;

  constructor(source: ByteSource, host: OwnHost, onFailure: () => void) {
    this.#source = source;
    this.#host = host;
    this.#onFailure = onFailure;
    onClose(host.rawResponse, this.close);
  }

  /**
   * Reads ahead, so that a source that fails at once still gets a proper error response. A live
   * source may be quiet for long, and is given only a moment. `onStart` runs before any piece is
   * handed on.
   */
  prime(isLive: boolean, onStart: (first: Piece) => void): Promise<void> {
    const first = this.#read();
    const start = whenReady(this.#host, isLive ? waitAtMost(first, 0) : first, (piece) => {
      onStart(piece);
      return undefined;
    }) as Promise<void>;
    start.catch(this.#onFailure);
    // The caller reports a failure to start, so the reader sees only an end.
    this.#first = start.then(() => (this.isClosed ? undefined : first), ignore) as Promise<Piece>;
    this.#first.catch(ignore);
    return start;
  }

  readonly close = (): void => {
    if (this.isClosed) return;
    this.isClosed = true;
    this.#source.close();
  };

  async next(): Promise<IteratorResult<Uint8Array, undefined>> {
    const first = this.#first;
    this.#first = undefined;
    try {
      if (!first && this.#turns.isOver && !this.#host.readsAhead) await this.#turns.waitForNext();
      const value = await (first ?? this.#read());
      return value ? { done: false, value } : { done: true, value: undefined };
    } catch (error) {
      abortIfStarted(this.#host.rawResponse);
      this.#onFailure();
      throw error;
    }
  }

  return(): Promise<IteratorResult<Uint8Array, undefined>> {
    this.close();
    return Promise.resolve({ done: true, value: undefined });
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  async #read(): Promise<Piece> {
    try {
      return this.isClosed ? undefined : await this.#source.read();
    } catch (error) {
      if (this.isClosed || isClosed(this.#host.rawResponse)) return undefined;
      this.close();
      throw error;
    }
  }
}
