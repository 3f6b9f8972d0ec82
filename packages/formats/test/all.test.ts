// What holds for every format.
import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { csv } from '@conneg/formats/csv';
import { msgpack } from '@conneg/formats/msgpack';
import { ndjson } from '@conneg/formats/ndjson';
import { xml } from '@conneg/formats/xml';
import { yaml } from '@conneg/formats/yaml';
import { bytesOf, read, refusalOf, streamed, write } from './bodies';

const STREAMING = { csv, yaml, xml, ndjson };

describe.each(Object.entries({ ...STREAMING, msgpack }))('%s', (name, create) => {
  test('shows what JSON would', async () => {
    const user = { password: 'secret', toJSON: (key) => ({ key }) };
    const row = { user, gone: undefined, run() {}, n: NaN, at: new Date(NaN), s: Object('x') };
    const expected = await read(
      create(),
      await bytesOf(create(), JSON.parse(JSON.stringify([row]))),
    );
    for (const value of [[row], streamed([row]), { toJSON: () => [row], ...streamed([]) }]) {
      expect(await read(create(), await bytesOf(create(), value))).toEqual(expected);
    }
  });

  test('a value that contains itself is an error', async () => {
    const row = { rows: [] };
    row.rows.push(row);
    await expect(write(create(), row)).rejects.toThrow(/contains itself|circular/);
  });

  test('reads 64 levels and no more', async () => {
    const nested = (levels) => (levels === 1 ? { a: 'x' } : { a: nested(levels - 1) });
    const body = (levels) => bytesOf(create(), [nested(levels - 1)]);
    expect(await read(create(), await body(64))).toEqual([nested(63)]);
    expect(await refusalOf(create(), await body(65))).toMatch(/^400 (Line|Byte) \d+: .* 64 levels/);
  });

  test('a source that fails gives its error, and a stream of bytes is a mistake', async () => {
    async function* failing() {
      yield { a: 1 };
      throw new Error('The cursor is gone.');
    }
    await expect(write(create(), failing())).rejects.toThrow('The cursor is gone.');
    await expect(write(create(), streamed([Buffer.of(1)]))).rejects.toThrow('respondWith()');
  });

  test('closing the body closes a source that is waiting', async () => {
    const source = new Readable({ objectMode: true, read() {} });
    const body = create().serialize(source);
    const next = body.next();
    await body.return();
    expect([await next, source.destroyed]).toEqual([{ done: true, value: undefined }, true]);
  });

  test('read: false leaves out the parser, and an unknown option is a mistake', () => {
    expect(create({ read: false })).not.toHaveProperty('parse');
    expect(() => create({ raed: false })).toThrow(`"raed" is unknown in ${name}(options)`);
  });
});

describe.each(Object.entries(STREAMING))('%s streams', (_, create) => {
  test('a quick source in large pieces, and reads no further ahead', async () => {
    let count = 0;
    async function* endless() {
      for (;;) yield { id: ++count };
    }
    const body = create().serialize(endless());
    expect((await body.next()).value.length).toBeGreaterThan(10_000);
    const taken = count;
    await sleep(10);
    expect(count).toBe(taken);
    await body.return();
  });

  test('each row of a slow source without waiting for the next', async () => {
    const source = new Readable({ objectMode: true, read() {} });
    const body = create().serialize(source);
    for (const name of ['Phobos', 'Deimos']) {
      source.push({ name });
      expect((await body.next()).value).toContain(name);
    }
    await body.return();
  });

  test('a row as it was, though the source reuses it', async () => {
    async function* reusing() {
      for (const row = { id: 1 }; row.id < 3; row.id++) yield row;
    }
    expect(await write(create(), reusing())).toBe(await write(create(), [{ id: 1 }, { id: 2 }]));
  });
});

test.each([
  ['yaml', '['.repeat(1e6)],
  ['xml', '<a>'.repeat(3e5)],
  ['ndjson', '['.repeat(5e5) + ']'.repeat(5e5)],
  ['msgpack', Buffer.alloc(1e6, 0x91)],
  ['csv', `${'a.'.repeat(5e5)}a\n1`],
])('%s refuses a megabyte of nesting', async (name, body) => {
  expect(await refusalOf({ ...STREAMING, msgpack }[name](), body)).toMatch(/^400 .*64 levels/);
});

test.each([['msgpack', '@msgpack/msgpack', '@msgpack/msgpack']])(
  '%s() without %s says what to install',
  (name, library, packages) => {
    jest.resetModules().doMock(library, () => {
      throw Object.assign(new Error('Cannot find module'), { code: 'MODULE_NOT_FOUND' });
    });
    const create = jest.requireActual(`@conneg/formats/${name}`)[name];
    expect(create).toThrow(`Run: npm install ${packages}`);
    jest.dontMock(library);
  },
);

test("a library's own failure is not blamed on the client", async () => {
  jest.resetModules().doMock('@msgpack/msgpack', () => ({
    decodeTimestampExtension() {
      throw new Error('Out of memory');
    },
  }));
  const format = jest.requireActual('@conneg/formats/msgpack').msgpack();
  expect(await refusalOf(format, Buffer.of(0xd6, 0xff, 0, 0, 0, 1))).toBe('500 Out of memory');
  jest.dontMock('@msgpack/msgpack');
});
