// A value as its JSON shows it. Dates, bytes and BigInts stay, for the formats that have them.
import { bytesOf, hasTag, isObject } from './body.js';

type Members = Record<string, unknown>;

const isLeaf = (value: object): boolean => hasTag(value, 'Date') || bytesOf(value) !== undefined;

/** Whether a `toJSON` comes before that of Date or Buffer, which are known by a method of theirs. */
const overridesToJson = (value: object | null): boolean =>
  value !== null &&
  !['setUTCDate', 'readUInt8'].some((name) => Object.hasOwn(value, name)) &&
  (Object.hasOwn(value, 'toJSON') || overridesToJson(Reflect.getPrototypeOf(value)));

/** Of any realm. */
function isOrdinary(value: object): boolean {
  const prototype = Reflect.getPrototypeOf(value);
  return prototype === null || Reflect.getPrototypeOf(prototype) === null;
}

const isLeftOut = (member: unknown): boolean =>
  member === undefined || typeof member === 'function' || typeof member === 'symbol';

const isJsonPrimitive = (value: unknown): boolean =>
  typeof value === 'number' ? Number.isFinite(value) : !isLeftOut(value);

/** As most rows are. V8 reads members several times as fast in `for…in` as by `Object.keys`. */
function isFlat(value: object): boolean {
  for (const name in value) {
    const member = (value as Members)[name];
    if (isObject(member) || !isJsonPrimitive(member)) return false;
  }
  return true;
}

/**
 * The value after each `toJSON` in it, which is how models hide fields. What needs no change is not
 * copied. An instance of a class becomes a plain object, unless `keepsObjects`.
 */
export function afterToJson(
  value: unknown,
  keepsObjects = false,
  key: string | number = '',
): unknown {
  if (!isObject(value)) return keepsObjects || isJsonPrimitive(value) ? value : null;
  const { toJSON } = value as { toJSON?: unknown };
  if (typeof toJSON !== 'function') return withMembersShown(value, keepsObjects);
  if (isLeaf(value) && !overridesToJson(value)) return value;
  const shown: unknown = toJSON.call(value, String(key));
  return isObject(shown) ? withMembersShown(shown, keepsObjects, true) : shown;
}

/** For a row that a format gets. */
export const asPlainData = (row: unknown): unknown => afterToJson(row);

/** `isResult` if it came from a `toJSON`. That may give its own object, whose `toJSON` must go. */
function withMembersShown(value: object, keepsObjects: boolean, isResult = false): unknown {
  if (Array.isArray(value)) {
    const items = value.map((item: unknown, at) => {
      const shown = afterToJson(item, keepsObjects, at);
      return shown === undefined && item !== undefined ? null : shown;
    });
    return isResult || items.some((item, at) => item !== value[at]) ? items : value;
  }
  const isPlain = isOrdinary(value);
  if (isPlain ? isFlat(value) : isLeaf(value)) return value;
  if (!isPlain && hasTag(value, 'String', 'Number', 'Boolean')) return value.valueOf();
  const mayStay = keepsObjects && !isResult;
  let copy: Members | undefined = isPlain || mayStay ? undefined : { ...value };
  for (const name of Object.keys(value)) {
    const member = (value as Members)[name];
    if (!mayStay && (keepsObjects ? typeof member === 'function' : isLeftOut(member))) {
      Reflect.deleteProperty((copy ??= { ...value }), name);
      continue;
    }
    const shown = afterToJson(member, keepsObjects, name);
    if (Object.is(shown, member)) continue;
    if (shown === undefined) Reflect.deleteProperty((copy ??= { ...value }), name);
    else (copy ??= { ...value })[name] = shown;
  }
  return copy ?? value;
}

/**
 * `parsed` is what came of a value's JSON, after code that may have changed it, and `given` is the
 * result of `afterToJson`. This puts back the parts of `given` that came through unchanged.
 */
export function restore(parsed: unknown, given: unknown, keepsObjects: boolean): unknown {
  if (typeof given === 'bigint') return String(parsed) === String(given) ? given : parsed;
  if (!isObject(given)) return parsed;
  if (isLeaf(given)) return JSON.stringify(given) === JSON.stringify(parsed) ? given : parsed;
  if (!isObject(parsed) || Array.isArray(parsed) !== Array.isArray(given)) return parsed;
  const [members, originals] = [parsed as Members, given as Members];
  const names = Object.keys(members);
  const givenNames = Object.keys(originals).filter((name) => !isLeftOut(originals[name]));
  let isSame = keepsObjects && names.length === givenNames.length;
  for (const [at, name] of names.entries()) {
    if (Object.hasOwn(originals, name))
      members[name] = restore(members[name], originals[name], keepsObjects);
    isSame &&= name === givenNames[at] && members[name] === originals[name];
  }
  return isSame ? given : parsed;
}
