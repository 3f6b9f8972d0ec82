// Rows that come one by one, as the pieces of a body.
import { ignore, mistake } from '@conneg/core/internal';
import { isBytes } from './values.js';

/** Writes the rows of one body. */
export interface RowWriter<Piece> {
  /** Takes a row at once, since a source may reuse it. Gives about how much is waiting now. */
  add(row: unknown): number;
  /** Gives what is waiting. `isLast` if no row follows. */
  take(isLast: boolean): Piece;
}

/** Each piece costs a write, and a system call, so rows are joined up to about this size. */
const PIECE_SIZE = 32 * 1024;

const END = { done: true, value: undefined } as const;

/**
 * A piece has the rows that came within a moment of its first, so a slow source is not held back.
 * Not a generator, which could not be closed while it waits for a row.
 */
export class Pieces<Piece> implements AsyncIterableIterator<Piece> {
  private readonly rows: AsyncIterator<unknown>;
  /** How much the writer holds. */
  private waiting = 0;
  private isPulling = false;
  private source: 'open' | 'ended' | 'closed' | { readonly error: unknown } = 'open';
  private timer: ReturnType<typeof setTimeout> | undefined;
  private wake: (() => void) | undefined;

  constructor(
    private readonly iterable: AsyncIterable<unknown> & { readonly destroy?: () => unknown },
    private readonly writer: RowWriter<Piece>,
  ) {
    this.rows = iterable[Symbol.asyncIterator]();
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  async next(): Promise<IteratorResult<Piece, undefined>> {
    if (this.source === 'open' && this.waiting < PIECE_SIZE) await this.gather();
    const { source } = this;
    if (source === 'closed') return END;
    if (source !== 'open') this.source = 'closed';
    if (typeof source === 'object') throw source.error;
    this.waiting = 0;
    return { done: false, value: this.writer.take(source === 'ended') };
  }

  return(): Promise<IteratorResult<Piece, undefined>> {
    if (this.source === 'open') this.closeSource();
    this.source = 'closed';
    this.wake?.();
    return Promise.resolve(END);
  }

  private async gather(): Promise<void> {
    await new Promise<void>((resolve) => {
      this.wake = resolve;
      if (this.waiting > 0) this.wakeSoon();
      if (!this.isPulling) void this.pull();
    });
    clearTimeout(this.timer);
    this.wake = this.timer = undefined;
  }

  private wakeSoon(): void {
    if (this.wake) this.timer ??= setTimeout(this.wake, 0);
  }

  private async pull(): Promise<void> {
    this.isPulling = true;
    try {
      while (this.source === 'open' && this.waiting < PIECE_SIZE) this.add(await this.rows.next());
    } catch (error) {
      if (this.source === 'open') {
        this.source = { error };
        this.closeSource();
      }
    }
    this.isPulling = false;
    this.wake?.();
  }

  private add(step: IteratorResult<unknown>): void {
    if (this.source !== 'open') return;
    if (step.done) {
      this.source = 'ended';
      return;
    }
    if (isBytes(step.value)) {
      throw mistake('sendNegotiated() got a stream of bytes. Send it with respondWith().');
    }
    this.waiting = this.writer.add(step.value);
    if (this.waiting > 0) this.wakeSoon();
  }

  private closeSource(): void {
    const close = async (): Promise<unknown> => {
      // The iterator of a Node stream would first wait for its next row.
      this.iterable.destroy?.();
      return this.rows.return?.();
    };
    close().catch(ignore);
  }
}

/** What stands around the rows of a text. */
interface Frame {
  readonly start?: string;
  readonly end?: string;
  /** The whole text, if there are no rows. */
  readonly empty?: string;
}

/** For a format in which each row is a text of its own. */
export function textPieces(
  rows: AsyncIterable<unknown>,
  textOfRow: (row: unknown) => string,
  { start = '', end = '', empty = start + end }: Frame = {},
): Pieces<string> {
  let text: string | undefined;
  return new Pieces(rows, {
    add: (row) => (text = (text ?? start) + textOfRow(row)).length,
    take(isLast) {
      const piece = text === undefined ? empty : text + (isLast ? end : '');
      text = '';
      return piece;
    },
  });
}
