// Rows that are read without waiting, as from a generator or SQLite.

type Members = Readonly<Record<PropertyKey, unknown>> | null | undefined;

/** Not any iterable: a Set or a page of results is a value, and JSON has its own view of it. */
export const isIterator = (value: unknown): value is IterableIterator<unknown> =>
  typeof (value as Members)?.next === 'function' &&
  typeof (value as Members)?.toJSON !== 'function' &&
  (value as Partial<Iterable<unknown>>)[Symbol.iterator]?.() === value;

export const asAsync = (rows: Iterator<unknown>): AsyncIterableIterator<unknown> => ({
  /* eslint-disable @typescript-eslint/require-await -- So that a throw is a rejection. */
  next: async () => rows.next(),
  return: async () => rows.return?.() ?? { done: true, value: undefined },
  /* eslint-enable @typescript-eslint/require-await */
  [Symbol.asyncIterator]() {
    return this;
  },
});
