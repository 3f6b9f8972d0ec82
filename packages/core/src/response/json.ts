import { isAsyncIterable, isObject, isPlainValue } from './body.js';

/** As `JSON.stringify`, but a BigInt keeps its digits, and nothing is `null`. */
export function jsonText(value: unknown): string {
  try {
    // In an array, what JSON cannot hold is null and not undefined.
    return JSON.stringify([value]).slice(1, -1);
  } catch {
    const mark = crypto.randomUUID();
    const marked = JSON.stringify(value, (_, item: unknown) =>
      typeof item === 'bigint' ? mark + item.toString() : item,
    );
    return marked.replace(new RegExp(`"${mark}(-?\\d+)"`, 'g'), '$1');
  }
}

/**
 * The value after each `toJSON` in it, which is how models hide fields. Dates and bytes stay, for
 * the formats that have them.
 */
export function afterToJson(value: unknown, key = ''): unknown {
  if (!isObject(value) || value instanceof Date || !isPlainValue(value)) return value;
  if (isAsyncIterable(value)) return eachAfterToJson(value);
  const { toJSON } = value as { toJSON?: unknown };
  const shown: unknown = typeof toJSON === 'function' ? toJSON.call(value, key) : value;
  if (Array.isArray(shown)) return shown.map((item, at) => afterToJson(item, String(at)));
  if (!isObject(shown)) return shown;
  return Object.fromEntries(
    Object.entries(shown)
      .filter(([, item]) => typeof item !== 'function')
      .map(([name, item]) => [name, afterToJson(item, name)]),
  );
}

async function* eachAfterToJson(items: AsyncIterable<unknown>): AsyncIterable<unknown> {
  for await (const item of items) yield afterToJson(item);
}
