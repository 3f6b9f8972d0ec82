// A format that shows all that it is given. Like most libraries, it knows nothing of `toJSON`.

/** One `path,value` for each leaf. */
export function rowsOf(value, path = '') {
  if (value instanceof Date || Buffer.isBuffer(value)) return rowsOf(value.toJSON(), path);
  if (value === null || typeof value !== 'object') return [`${path},${String(value)}`];
  return Object.entries(value).flatMap(([key, each]) => rowsOf(each, `${path}/${key}`));
}

export const toCsv = (value) => rowsOf(value).join('\n');

export const tick = () => new Promise(setImmediate);

async function collect(iterable) {
  const items = [];
  for await (const item of iterable) items.push(item);
  return items;
}

export async function toCsvLater(value) {
  await tick();
  return toCsv(value?.[Symbol.asyncIterator] ? await collect(value) : value);
}

export const toCsvNow = (value) =>
  value?.[Symbol.asyncIterator] ? toCsvLater(value) : toCsv(value);
