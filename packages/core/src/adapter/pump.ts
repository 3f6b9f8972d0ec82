import type { ByteSource } from './byte-source.js';
import type { RawResponse } from './host.js';

/** A body that is cut short must not look whole. */
export function abortIfStarted(response: RawResponse): void {
  if (!response.headersSent || response.writableEnded) return;
  // HTTP/2 tells the client only when given an error; HTTP/1 would report that one a second time.
  response.destroy(response.stream && new Error('The body failed.'));
}

/** Ties a body to a response: whichever of them fails or goes away, the other is ended too. */
export class Pump implements AsyncIterableIterator<Uint8Array> {
  isClosed = false;
  private first: Uint8Array | undefined;

  constructor(
    private readonly source: ByteSource,
    private readonly response: RawResponse,
    private readonly onFailure: () => void,
  ) {
    if (response.stream?.destroyed ?? response.destroyed) this.close();
    else response.once('close', this.close);
  }

  /** Reads ahead, so that a source that fails at once still gets a proper error response. */
  async prime(): Promise<void> {
    this.first = await this.read();
  }

  readonly close = (): void => {
    if (this.isClosed) return;
    this.isClosed = true;
    this.first = undefined;
    this.source.close();
  };

  async next(): Promise<IteratorResult<Uint8Array, undefined>> {
    const value = this.first ?? (await this.read());
    this.first = undefined;
    return value ? { done: false, value } : { done: true, value: undefined };
  }

  return(): Promise<IteratorResult<Uint8Array, undefined>> {
    this.close();
    return Promise.resolve({ done: true, value: undefined });
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  private async read(): Promise<Uint8Array | undefined> {
    try {
      return this.isClosed ? undefined : await this.source.read();
    } catch (error) {
      if (this.isClosed) return undefined;
      this.close();
      abortIfStarted(this.response);
      this.onFailure();
      throw error;
    }
  }
}
