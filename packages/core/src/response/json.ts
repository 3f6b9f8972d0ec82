/** As `JSON.stringify`, but a BigInt keeps its digits, and nothing is `null`. */
export function jsonText(value: unknown): string {
  try {
    // In an array, what JSON cannot hold is null and not undefined.
    return JSON.stringify([value]).slice(1, -1);
  } catch {
    const mark = crypto.randomUUID();
    const marked = JSON.stringify(value, (_, item: unknown) =>
      typeof item === 'bigint' ? mark + item.toString() + mark : item,
    );
    return marked.replaceAll(`"${mark}`, '').replaceAll(`${mark}"`, '');
  }
}

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?[\d.eE+-]+/g;
const LONG_INTEGER = /^-?\d{16,}$/;

/** As `JSON.parse`, but an integer that a number cannot hold is a BigInt. */
export function jsonValue(text: string): unknown {
  const value: unknown = JSON.parse(text);
  if (!/\d{16}/.test(text)) return value;
  const mark = crypto.randomUUID();
  const marked = text.replace(STRING_OR_NUMBER, (token) =>
    LONG_INTEGER.test(token) && String(Number(token)) !== token ? `"${mark}${token}"` : token,
  );
  return JSON.parse(marked, (_, item: unknown) =>
    typeof item === 'string' && item.startsWith(mark) ? BigInt(item.slice(mark.length)) : item,
  );
}
