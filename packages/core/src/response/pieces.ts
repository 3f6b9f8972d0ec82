// Rows that come one by one, as the pieces of a body.
import { mistake } from '../options/mistakes.js';
import { bytesOf, type Stream } from './body.js';
import { readerOf, type StreamReader } from './byte-source.js';
import { mappingOf, type Mapping } from './rows.js';
import { asPlainData } from './shown.js';
import { ROWS_PER_LOOK, Turns } from './turns.js';

/** Writes the rows of one body. */
export interface RowWriter<Piece> {
  /** Takes a row at once, since a source may reuse it. Gives about how much is waiting now. */
  add(row: unknown): number;
  /** Gives what is waiting. `isLast` if no row follows. */
  take(isLast: boolean): Piece;
  /** For how many milliseconds a piece that has a row waits for more. */
  readonly patience?: number;
  /** Whether it writes a row with `JSON.stringify`, which calls each `toJSON` by itself. */
  readonly isJson?: boolean;
}

/** Each piece costs a write, and a system call, so rows are joined up to about this size. */
const PIECE_SIZE = 32 * 1024;

const END = { done: true, value: undefined } as const;

/**
 * A piece has the rows that came within a moment of its first, so a slow source is not held back.
 * Not a generator, which could not be closed while it waits for a row.
 */
export class Pieces<Piece> implements AsyncIterableIterator<Piece> {
  readonly #rows: StreamReader;
  readonly #writer: RowWriter<Piece>;
  readonly #turns = new Turns();
  /** How much the writer holds. */
  #waiting = 0;
  #isPulling = false;
  #isGivingWay = false;
  #source: 'open' | 'ended' | 'closed' | { readonly error: unknown } = 'open';
  #timer: ReturnType<typeof setTimeout> | undefined;
  #wake: (() => void) | undefined;

  constructor(rows: Stream, writer: RowWriter<Piece>) {
    this.#rows = readerOf(rows);
    this.#writer = writer;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  async next(): Promise<IteratorResult<Piece, undefined>> {
    if (this.#wantsRows()) {
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
        this.#wakeSoon();
        if (!this.#isPulling) void this.#pull();
      });
      clearTimeout(this.#timer);
      this.#wake = this.#timer = undefined;
    }
    const source = this.#source;
    if (source === 'closed') return END;
    if (source !== 'open') this.#source = 'closed';
    if (typeof source === 'object') throw source.error;
    this.#waiting = 0;
    return { done: false, value: this.#writer.take(source === 'ended') };
  }

  return(): Promise<IteratorResult<Piece, undefined>> {
    if (this.#source === 'open') this.#rows.close();
    this.#source = 'closed';
    this.#wake?.();
    return Promise.resolve(END);
  }

  #wantsRows(): boolean {
    return this.#source === 'open' && this.#waiting < PIECE_SIZE;
  }

  #wakeSoon(): void {
    if (this.#wake && this.#waiting > 0)
      this.#timer ??= setTimeout(this.#losePatience, this.#writer.patience);
  }

  /** Only with the source. A piece that is cut by our own pause would cost an early failure its 500. */
  readonly #losePatience = (): void => {
    this.#timer = undefined;
    if (!this.#isGivingWay) this.#wake?.();
  };

  async #giveWay(): Promise<void> {
    this.#isGivingWay = true;
    await this.#turns.waitForNext();
    this.#isGivingWay = false;
    this.#wakeSoon();
  }

  async #pull(): Promise<void> {
    this.#isPulling = true;
    const { source = this.#rows, change: given } = mappingOf(this.#rows.iterator) ?? {};
    const change = this.#writer.isJson && given === asPlainData ? undefined : given;
    try {
      for (let count = 1; this.#wantsRows(); count++) {
        this.#add(await source.next(), change);
        if (count % ROWS_PER_LOOK === 0 && this.#turns.isOver) await this.#giveWay();
      }
    } catch (error) {
      if (this.#source === 'open') {
        this.#source = { error };
        this.#rows.close();
      }
    }
    this.#isPulling = false;
    this.#wake?.();
  }

  #add(step: IteratorResult<unknown>, change?: Mapping['change']): void {
    if (this.#source !== 'open') return;
    if (step.done) {
      this.#source = 'ended';
      return;
    }
    const row = change ? change(step.value) : step.value;
    if (bytesOf(row)) {
      throw mistake('sendNegotiated() got a stream of bytes. Send it with respondWith().');
    }
    this.#waiting = this.#writer.add(row);
    this.#wakeSoon();
  }
}

/** What stands around the rows of a text. */
interface Frame extends Pick<RowWriter<string>, 'isJson'> {
  readonly start?: string;
  readonly between?: string;
  readonly end?: string;
  /** The whole text, if there are no rows. */
  readonly empty?: string;
}

/** For a format in which each row is a text of its own. */
export function textPieces(
  rows: AsyncIterable<unknown>,
  textOfRow: (row: unknown) => string,
  { start = '', between = '', end = '', empty = start + end, isJson }: Frame = {},
): Pieces<string> {
  let text: string | undefined;
  return new Pieces(rows, {
    isJson,
    add: (row) => (text = (text === undefined ? start : text + between) + textOfRow(row)).length,
    take(isLast) {
      const piece = text === undefined ? empty : text + (isLast ? end : '');
      text = '';
      return piece;
    },
  });
}
