// The columns of rows that come one by one, and the bounds on what is written.
import { Readable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { csv } from '@conneg/formats/csv';
import { streamed, write } from './bodies';

const ROWS = [
  { id: 1, owner: null },
  { id: 2, owner: { mail: 'a' }, tags: ['x'] },
];
const TEXT = 'id,owner.mail,tags.0\n1,,\n2,a,x\n';

test('the first rows give the columns', async () => {
  expect(await write(csv(), streamed(ROWS))).toBe(TEXT);
});

test('after a null, the header waits a moment for the next row, and no longer', async () => {
  jest.useFakeTimers({ doNotFake: ['setImmediate', 'nextTick'] });
  try {
    const source = new Readable({ objectMode: true, read() {} });
    const body = csv().serialize(source);
    const piece = body.next();
    for (const row of ROWS) {
      source.push(row);
      await nextTurn();
      jest.advanceTimersByTime(25);
    }
    expect((await piece).value).toBe(TEXT);
    await body.return();
  } finally {
    jest.useRealTimers();
  }
});

describe('after the header has gone out', () => {
  const long = Array(500).fill({ id: '1'.repeat(1000), owner: null });
  const late = (row) => streamed([...long, ROWS[0], row]);
  const owner = { type: ['object', 'null'], properties: { mail: { type: 'string' } } };

  test.each([
    { columns: ['id', 'owner.mail'] },
    { schema: { properties: { id: { type: 'integer' }, owner } } },
  ])('%j has a column for what comes, and leaves out the rest', async (options) => {
    expect((await write(csv(options), late(ROWS[1]))).slice(-7)).toBe('1,\n2,a\n');
  });

  test('a new key is an error that names the options, unless it is null', async () => {
    await expect(write(csv(), late(ROWS[1]))).rejects.toThrow(/"owner.mail".*columns.*schema/);
    expect((await write(csv(), late({ id: 2, more: null }))).slice(-3)).toBe('2,\n');
  });
});

describe('rows in an envelope', () => {
  test.each([
    ['an async generator', () => streamed(ROWS)],
    ['a generator', () => ROWS.values()],
    ['a Readable', () => Readable.from(ROWS)],
  ])('may be %s', async (_, source) => {
    expect(await write(csv({ rows: 'data' }), { total: 2, data: source() })).toBe(TEXT);
    await expect(write(csv(), { total: 2, data: source() })).rejects.toThrow('inside it');
  });

  test('a generator is closed with the body, and its failure is the cause', async () => {
    const data = { next: () => ({ value: {} }), return: jest.fn(), [Symbol.iterator]: () => data };
    await csv({ rows: 'data' }).serialize({ data }).return();
    expect(data.return).toHaveBeenCalled();
    function* failing() {
      yield ROWS[0];
      throw new Error('The database is locked.');
    }
    await expect(write(csv({ rows: 'data' }), { data: failing() })).rejects.toThrow('locked');
  });
});

test('a long name above a long list is refused, and so is one wide row above many thin ones', () => {
  const wide = Object.fromEntries(Array.from({ length: 1000 }, (_, at) => [`k${at}`, 1]));
  expect(() => csv().serialize({ ['k'.repeat(500)]: Array(10_000).fill(1) })).toThrow('megabytes');
  expect(() => csv().serialize([wide, ...Array(9000).fill({ k999: 1 })])).toThrow('all empty');
});
