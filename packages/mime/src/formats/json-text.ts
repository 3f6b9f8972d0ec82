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
