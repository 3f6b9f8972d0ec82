// JSON.parse tells no lines, so these find them in the text.
import type { Source } from './source.js';

/** V8 gives either a position, or the text around the fault with ten characters before it. */
function offsetOfFault(message: string, text: string): number {
  const position = /at position (\d+)/.exec(message)?.[1];
  if (position) return Number(position);
  const [, token = '', isCut, excerpt] =
    /token '(.)', (\.\.\.)?"(.*)"(?:\.\.\.)? is/s.exec(message) ?? [];
  if (excerpt === undefined) return text.trimEnd().length;
  return isCut ? text.indexOf(excerpt) + 10 : excerpt.lastIndexOf(token);
}

export function parseJson(source: Source): unknown {
  source.checkEncoding();
  try {
    return JSON.parse(source.text);
  } catch (error) {
    const { message } = error as SyntaxError;
    throw source.error(
      source.lineAt(offsetOfFault(message, source.text)),
      message.replace(/\s+/g, ' '),
    );
  }
}

/** Other tools write `null` for a field that has no value. */
export const withoutNulls = (entry: Record<string, unknown>): Record<string, unknown> =>
  Object.fromEntries(Object.entries(entry).filter(([, value]) => value !== null));

/** The offset of a key, or 0. */
export const offsetOfKey = (text: string, key: string): number =>
  Math.max(text.search(new RegExp(`"${key}"\\s*:`)), 0);

/** Where an item starts, in the first array or object after `start`. The text is valid JSON. */
function offsetOfItem(text: string, start: number, wanted: number): number {
  let depth = 0;
  let item = -1;
  for (let index = start; index < text.length; index++) {
    const character = text.charAt(index);
    if (character === '"') {
      while (index < text.length && text[++index] !== '"') if (text[index] === '\\') index++;
    } else if (character === '{' || character === '[') {
      depth++;
    } else if (character === '}' || character === ']') {
      depth--;
    }
    const startsItem = depth === 1 && '{[,'.includes(character);
    if (startsItem && ++item === wanted) return index + 1 + text.slice(index + 1).search(/\S/);
  }
  return start;
}

/** Reads the items of the first array or object after `start`, with an error at a bad one's line. */
export function readItems<Item, Value>(
  source: Source,
  items: readonly Item[],
  read: (item: Item) => Value,
  start = 0,
): Value[] {
  return items.map((item, index) =>
    source.at(
      () => source.lineAt(offsetOfItem(source.text, start, index)),
      () => read(item),
    ),
  );
}
