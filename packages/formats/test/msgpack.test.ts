import { msgpack } from '@conneg/formats/msgpack';
import { encode } from '@msgpack/msgpack';
import { bytesOf, read, refusalOf } from './bodies';

const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex');

test.each([
  [1n, '01', 1],
  [2 ** 32, 'cf 0000000100000000', 2 ** 32],
  [2n ** 64n - 1n, 'cf ffffffffffffffff', 2n ** 64n - 1n],
  [new Date(1000), 'd6 ff 00000001', new Date(1000)],
  [Uint8Array.of(7), 'c4 01 07', Buffer.of(7)],
  ['\ud800', 'a3 efbfbd', '\uFFFD'],
])('%p is %s', async (value, bytes, back) => {
  expect(await bytesOf(msgpack(), value)).toEqual(hex(bytes));
  expect(await read(msgpack(), hex(bytes))).toEqual(back);
});

test('a BigInt that does not fit is an error', async () => {
  await expect(bytesOf(msgpack(), 2n ** 64n)).rejects.toThrow('beyond 64 bits');
});

test.each([
  ['dd ffffffff', 'Byte 5: The body ends within a value.'],
  ['dcffff dcffff dcffff', 'Byte 9: The body ends within a value.'],
  ['91 c1', 'Byte 2: No MessagePack value begins with this byte.'],
  ['01 02', 'Byte 2: A second value begins. Send one, such as an array.'],
  ['a1 ff', 'Byte 2: A string is not valid UTF-8.'],
  ['81 90 01', 'Byte 2: A key must be a string or a number.'],
  ['d4 05 00', 'Byte 1: Of the extension types, only the timestamp is supported.'],
  ['d4 ff 00', 'Byte 1: Of the extension types, only the timestamp is supported.'],
  ['c7 0c ff 00000000 7fffffffffffffff', 'A timestamp is beyond the range of dates.'],
  ['81 a9 5f5f70726f746f5f5f 01', 'Byte 2: The key "__proto__" is not allowed.'],
])('refuses %s', async (bytes, message) => {
  expect(await refusalOf(msgpack(), hex(bytes))).toBe(`400 ${message}`);
});

test.each([
  ['82 a161 01 a161 02', 'Byte 5: The key "a" is there twice.'],
  ['82 01 01 a131 02', 'Byte 4: The key "1" is there twice.'],
  ['81 c0 01', 'Byte 2: A key must be a string or a number.'],
])('refuses the keys of %s', async (bytes, message) => {
  expect(await refusalOf(msgpack(), hex(bytes))).toBe(`400 ${message}`);
});

test.each([
  ['83 cd03e8 01 cf ffffffffffffffff 02 ff 03', { 1000: 1, [2n ** 64n - 1n]: 2, '-1': 3 }],
  ['95 d080 d18000 d280000000 d3ffffffffffffffff ca3fc00000', [-128, -32768, -(2 ** 31), -1, 1.5]],
  ['a4 efbbbf61', '\uFEFFa'],
])('reads %s', async (bytes, value) => {
  expect(await read(msgpack(), hex(bytes))).toEqual(value);
});

test.each([0, 15, 16, 65_535, 65_536])('%i members are as the library has them', async (length) => {
  const list = Array.from({ length }, (_, at) => at);
  const value = [list, { ...list }, 'é'.repeat(length)];
  const bytes = await bytesOf(msgpack(), value);
  expect(bytes.equals(encode(value))).toBe(true);
  expect(JSON.stringify(await read(msgpack(), bytes))).toBe(JSON.stringify(value));
});
