// A Node stream in object mode, as the cursors of knex, pg and Mongoose are.
import { bytesOf, canPipe, holdErrors } from '../../response/body.js';
import { closeOnlyOnceFed } from './unfed.js';

type Listener = (error?: unknown) => void;

export interface ObjectStream {
  readonly destroyed?: boolean;
  readonly errored?: unknown;
  readonly readableEnded?: boolean;
  read(): unknown;
  unshift(row: unknown): void;
  destroy?(): unknown;
  on(event: string, listener: Listener): unknown;
  rawListeners(event: string): Listener[];
  removeListener(event: string, listener: Listener): unknown;
}

interface Mode {
  readonly readableObjectMode?: boolean;
  /** The streams of readable-stream 2 and 3 have only this. */
  readonly _readableState?: { readonly objectMode?: boolean };
}

export const isObjectStream = (value: unknown): value is ObjectStream =>
  canPipe(value) &&
  ((value as Mode).readableObjectMode ?? (value as Mode)._readableState?.objectMode) === true;

export const END = { done: true, value: undefined } as const;

export const isText = (piece: unknown): boolean =>
  typeof piece === 'string' || bytesOf(piece) !== undefined;

/** Not the stream's own iterator: old streams have none, and Mongoose's skips what was looked at. */
export class StreamRows implements AsyncIterableIterator<unknown> {
  private hasEnded: boolean;
  private failure: unknown;
  private wake: (() => void) | undefined = undefined;
  private readonly listeners: Record<string, Listener> = {
    readable: () => this.wake?.(),
    close: () => this.wake?.(),
    end: () => {
      this.hasEnded = true;
      this.wake?.();
    },
    error: (error) => {
      this.failure ??= error;
      this.wake?.();
    },
  };

  constructor(private readonly stream: ObjectStream) {
    closeOnlyOnceFed(stream);
    this.hasEnded = stream.readableEnded === true;
    for (const [event, listener] of Object.entries(this.listeners)) stream.on(event, listener);
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  async next(): Promise<IteratorResult<unknown>> {
    for (;;) {
      const step = this.read();
      if (step) return step;
      await this.change();
    }
  }

  return(): Promise<IteratorResult<unknown>> {
    this.hasEnded = true;
    this.stream.destroy?.();
    this.wake?.();
    return Promise.resolve(END);
  }

  /** Waits for the first piece, which stays in the stream. Gives the stream back if that is text. */
  async asText(): Promise<ObjectStream | undefined> {
    // From a promise, so that the framework pipes it before Node's next tick lets it flow.
    await Promise.resolve();
    let step = this.peek();
    for (; step === undefined; step = this.peek()) await this.change();
    if (!isText(step.value)) return undefined;
    const { stream } = this;
    for (const [event, own] of Object.entries(this.listeners)) stream.removeListener(event, own);
    // It has been started, and so may fail before the framework listens.
    holdErrors(stream);
    return stream;
  }

  /** Without the application's `data` listeners, which would get the piece twice. */
  private peek(): IteratorResult<unknown> | undefined {
    const { stream } = this;
    const listeners = stream.rawListeners('data');
    for (const listener of listeners) stream.removeListener('data', listener);
    const step = this.read();
    if (step?.done === false) stream.unshift(step.value);
    for (const listener of listeners) stream.on('data', listener);
    return step;
  }

  /** Undefined if there is nothing yet. */
  private read(): IteratorResult<unknown> | undefined {
    const { stream } = this;
    if (this.hasEnded) return END;
    const value = stream.destroyed ? null : stream.read();
    if (value !== null) return { done: false, value };
    const failure = this.failure ?? stream.errored;
    // eslint-disable-next-line @typescript-eslint/only-throw-error -- It is the source's own.
    if (failure) throw failure;
    if (stream.destroyed) throw new Error('The stream was closed before its end.');
    return undefined;
  }

  private change(): Promise<void> {
    return new Promise((resolve) => (this.wake = resolve));
  }
}
