// Async iterables that stand for an array.
import { canPipe, hasMethod, holdErrors, isAsyncIterable, type Stream } from './body.js';
import { ROWS_PER_LOOK, Turns } from './turns.js';

const CURSOR_METHODS = ['next', 'read', 'close', 'getReader'];

/** Whether a value is to be iterated. `toJSON` always wins. */
export const isRows = (value: unknown): value is Stream =>
  isAsyncIterable(value) && !hasMethod(value, 'toJSON');

/**
 * The same under `automatic`, where data of its own wins too, as on the page of an SDK, whose
 * iterator would fetch all other pages.
 */
export const isOnlyRows = (value: unknown): value is Stream =>
  isRows(value) &&
  (CURSOR_METHODS.some((name) => hasMethod(value, name)) ||
    Object.values(value).every((member) => typeof member === 'function'));

type Change = (row: unknown) => unknown;

/** The two halves of mapped rows. A reader that joins them itself saves a promise for each row. */
export interface Mapping {
  readonly source: Pick<AsyncIterator<unknown>, 'next'>;
  readonly change: Change;
}

/** Kept on `next`, so that nobody reads past code that has put its own in that place. */
type MappedNext = AsyncIterator<unknown>['next'] & { readonly mapping?: Mapping };

export const mappingOf = (iterator?: { readonly next: MappedNext }): Mapping | undefined =>
  iterator?.next.mapping;

/** Unlike a generator, it passes on a `return` while it waits, and before its first row. */
export function mapRows(rows: Stream, change: Change): AsyncIterableIterator<unknown> {
  holdErrors(rows);
  const iterator = rows[Symbol.asyncIterator]();
  const close = async (): Promise<IteratorResult<unknown>> => {
    if (canPipe(rows)) rows.destroy?.();
    return (await iterator.return?.()) ?? { done: true, value: undefined };
  };
  const changeStep = (step: IteratorResult<unknown>): unknown => {
    try {
      return step.done ? step : { done: false, value: change(step.value) };
    } catch (error) {
      return close().finally(() => Promise.reject(error as Error));
    }
  };
  const next = (): Promise<IteratorResult<unknown>> =>
    Promise.resolve(iterator.next()).then(changeStep) as never;
  next.mapping = { source: iterator, change };
  return {
    next,
    return: close,
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}

type Method = (this: unknown, ...parameters: unknown[]) => unknown;

/** Puts `once` in the place of a method, for its next call. */
function replaceOnce(rows: object, name: PropertyKey, once: Method): boolean {
  const own = Reflect.getOwnPropertyDescriptor(rows, name);
  const value: Method = (...parameters) => {
    if (own) Reflect.defineProperty(rows, name, own);
    else Reflect.deleteProperty(rows, name);
    return once(...parameters);
  };
  return Reflect.defineProperty(rows, name, { value, configurable: true, writable: true });
}

/**
 * The very iterable, whose next iteration gives changed rows. A serializer may want a cursor's or a
 * stream's other methods, which a wrapper would lack.
 */
export function mapRowsInPlace(rows: Stream, change: Change): Stream {
  const mapped = (): Stream => mapRows(rows, change);
  return replaceOnce(rows, Symbol.asyncIterator, mapped) ? rows : mapped();
}

/** Gives a function that tells whether anything has begun to read the rows. */
export function watchRows(rows: Stream): () => boolean {
  let isRead = false;
  for (const name of [Symbol.asyncIterator, 'next', 'read', 'getReader']) {
    if (!hasMethod(rows, name)) continue;
    replaceOnce(rows, name, (...parameters) => {
      isRead = true;
      return (Reflect.get(rows, name) as Method).apply(rows, parameters);
    });
  }
  return () => isRead;
}

/** Undefined if `isWanted` has turned false on the way. */
export async function collectRows(
  rows: Stream,
  isWanted: () => boolean,
): Promise<unknown[] | undefined> {
  const all: unknown[] = [];
  const turns = new Turns();
  for await (const row of rows) {
    if (!isWanted()) return undefined;
    if (all.push(row) % ROWS_PER_LOOK === 0 && turns.isOver) await turns.waitForNext();
  }
  // A source that was closed on the way has ended early.
  return isWanted() ? all : undefined;
}
