// What JSON would show of a value. Dates, bytes and BigInts stay, for each format to write its way.
import { isAsyncIterable, jsonValue, mistake, type Fields } from '@conneg/core/internal';

export type Leaf = string | number | bigint | boolean | null | Date | Uint8Array;

/** Its members have yet to be looked at. */
export type Branch = readonly unknown[] | Fields;

/** By tag, since instanceof fails across realms. */
const tagOf = (value: object): string => Object.prototype.toString.call(value);

export const isBytes = (value: unknown): value is Uint8Array =>
  ArrayBuffer.isView(value) && tagOf(value) === '[object Uint8Array]';

export const isDate = (value: unknown): value is Date =>
  typeof (value as Partial<Date> | null)?.getTime === 'function' &&
  tagOf(value as object) === '[object Date]';

export const isBranch = (value: Leaf | Branch): value is Branch =>
  typeof value === 'object' && value !== null && !isDate(value) && !isBytes(value);

export const isList = (value: unknown): value is readonly unknown[] => Array.isArray(value);

const BOXES = ['[object String]', '[object Number]', '[object Boolean]', '[object BigInt]'];

/** What `JSON.rawJSON` gives, on the runtimes that have it. */
const isRawJson = (value: object): value is { readonly rawJSON: string } =>
  (JSON as { isRawJSON?(value: unknown): boolean }).isRawJSON?.(value) === true;

/** One level of a value. Undefined for what JSON leaves out. */
export function shown(
  value: unknown,
  key: string | number,
  isOfToJson = false,
): Leaf | Branch | undefined {
  if (typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'number') return Number.isFinite(value) ? value + 0 : null;
  if (typeof value === 'bigint' || value === null) return value;
  if (typeof value !== 'object') return undefined;
  if (isDate(value)) return Number.isNaN(value.getTime()) ? null : value;
  if (isBytes(value)) return value;
  const { toJSON, constructor } = value as { toJSON?: unknown; constructor?: unknown };
  if (typeof toJSON === 'function' && !isOfToJson)
    return shown(toJSON.call(value, String(key)), key, true);
  if (constructor === undefined && isRawJson(value)) return shown(jsonValue(value.rawJSON), key);
  const isBoxed = constructor !== Object && constructor !== Array && BOXES.includes(tagOf(value));
  return isBoxed ? shown(value.valueOf(), key) : (value as Branch);
}

/** The value as rows that come one by one, if it is such. An object's `toJSON` wins. */
export const streamOf = (value: unknown): AsyncIterable<unknown> | undefined =>
  isAsyncIterable(value) && typeof (value as { toJSON?: unknown }).toJSON !== 'function'
    ? value
    : undefined;

/** Far below what the stack holds, and far above any data. */
const MAX_DEPTH = 256;

function checkBranch(branch: Branch, depth: number): void {
  if (depth > MAX_DEPTH) {
    throw mistake(`the value contains itself, or is nested more than ${MAX_DEPTH} levels deep.`);
  }
  if (depth > 0 && !isList(branch) && streamOf(branch)) {
    throw mistake(
      'the value has an async iterable inside it. Send that alone, or gather it first.',
    );
  }
}

/** The keys of a list or an object that is `depth` levels down. */
export function keysOf(branch: Branch, depth: number): string[] {
  checkBranch(branch, depth);
  return isList(branch) ? Array.from(branch, (_, at) => String(at)) : Object.keys(branch);
}

/** Visits what JSON shows of a branch, and gives the count. The items of a list have no key. */
export function forEachMember(
  branch: Branch,
  depth: number,
  visit: (member: Leaf | Branch, key: string | undefined, index: number) => void,
): number {
  checkBranch(branch, depth);
  let count = 0;
  if (isList(branch)) {
    for (const { length } = branch; count < length; count++)
      visit(shown(branch[count], count) ?? null, undefined, count);
    return count;
  }
  for (const key of Object.keys(branch)) {
    const member = shown(branch[key], key);
    if (member !== undefined) visit(member, key, count++);
  }
  return count;
}

/** A member as JSON shows it: in a list, what cannot be shown is null. */
export function memberOf(branch: Branch, key: string): Leaf | Branch | undefined {
  const member = shown((branch as Fields)[key], key);
  return member === undefined && isList(branch) ? null : member;
}

/** Arguments are passed on the stack. */
const BYTES_PER_CALL = 8192;

function base64(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += BYTES_PER_CALL) {
    text += String.fromCharCode(...bytes.subarray(at, at + BYTES_PER_CALL));
  }
  return btoa(text);
}

/** For the formats that have only text. */
export function textOf(leaf: Leaf): string {
  if (typeof leaf !== 'object') return String(leaf);
  if (leaf === null) return '';
  return isDate(leaf) ? leaf.toISOString() : base64(leaf);
}

/** An integer that was read: a number, unless that would change its digits. */
export function narrowed(integer: bigint): number | bigint {
  const number = Number(integer);
  return Math.abs(number) < 1e21 && String(number) === String(integer) ? number : integer;
}
