import { jsonText, textPieces } from '@conneg/core/internal';
import { LongText } from '../long-text.js';
import { isList, shown, streamOf } from '../values.js';

function lineOf(row: unknown): string {
  try {
    return `${(JSON.stringify(row) as string | undefined) ?? 'null'}\n`;
  } catch {
    // It is slower, and knows BigInts.
    return `${jsonText(row)}\n`;
  }
}

export function writeNdjson(value: unknown): string | AsyncIterable<string> {
  const stream = streamOf(value);
  if (stream) return textPieces(stream, lineOf, { isJson: true });
  const whole = shown(value, '');
  if (!isList(whole)) return lineOf(whole);
  const text = new LongText();
  for (const row of whole) text.add(lineOf(row));
  return text.take();
}
