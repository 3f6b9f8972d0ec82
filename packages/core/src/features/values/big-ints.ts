import { isObject } from '../../response/body.js';

/** A `toJSON` may give one, and is not asked: the first call of it belongs to the framework. */
function mayHoldBigInt(value: unknown): boolean {
  if (!isObject(value)) return typeof value === 'bigint';
  if (ArrayBuffer.isView(value) || value instanceof Date) return false;
  return 'toJSON' in value || Object.values(value).some(mayHoldBigInt);
}

/**
 * Other formats have BigInts, but `JSON.stringify` throws for one. A copy of the value would get
 * past wrappers that know it by its class, so BigInts are lent a `toJSON`. Call the result, if
 * there is one, before anything else can run: it takes that away again.
 */
export function allowBigInts(value: unknown): (() => void) | undefined {
  try {
    if ('toJSON' in BigInt.prototype || !mayHoldBigInt(value)) return undefined;
  } catch {
    return undefined; // The framework's path will say what is wrong with the value.
  }
  function toJSON(this: bigint): string {
    return String(this);
  }
  Reflect.defineProperty(BigInt.prototype, 'toJSON', { value: toJSON, configurable: true });
  return () => void Reflect.deleteProperty(BigInt.prototype, 'toJSON');
}

/** For a serializer that can be asked again, so that only a value that fails is searched. */
export function withBigInts(serialize: (value: unknown) => unknown, value: unknown): unknown {
  try {
    return serialize(value);
  } catch (error) {
    const forbidBigInts = allowBigInts(value);
    if (forbidBigInts === undefined) throw error;
    try {
      return serialize(value);
    } finally {
      forbidBigInts();
    }
  }
}
