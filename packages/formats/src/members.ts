// Builds a client's objects and arrays in as little memory as `JSON.parse` does.

/** V8 wants 2²⁹ or more for this, and is three times as quick below 2³⁰. */
const FAR_INDEX = 2 ** 30 - 1;

const DIGIT_0 = 0x30;
const DIGIT_9 = 0x39;

/**
 * V8 keeps a key such as "1000" in an array of that length, which is 12 kB for each row. An object
 * that has once had a far index keeps such keys in a small table, as those of `JSON.parse` do.
 */
function keepIndexesSparse(object: Record<string, unknown>): void {
  if (FAR_INDEX in object) return;
  object[FAR_INDEX] = null;
  Reflect.deleteProperty(object, FAR_INDEX);
}

/** `object[key] = value`, at a small cost whatever the key. `__proto__` is a key like any other. */
export function setMember<Value>(object: Record<string, Value>, key: string, value: Value): void {
  const first = key.charCodeAt(0);
  const mayBeIndex = first >= DIGIT_0 && first <= DIGIT_9;
  if (mayBeIndex) keepIndexesSparse(object);
  // Assigning would call an inherited setter, or throw where the prototype is frozen.
  if (!mayBeIndex && key in Object.prototype) {
    const open = { writable: true, enumerable: true, configurable: true };
    Object.defineProperty(object, key, { value, ...open });
  } else {
    object[key] = value;
  }
}

/** An array that has grown keeps room for 16 more items, which is most of a short one's memory. */
export const trimmed = <Item>(items: Item[]): Item[] => items.slice();
