// Where the library's writer would add a space that the page has not, or lose one that it has.
import type { TextNode, Writer } from './library.inlined.js';

/** What the writer is told about an element that has no marks of its own. */
export const BLOCK = {};
export const INLINE = { isInline: true, spacing: [0, 0] } as const;

const AN_INLINE_ELEMENT = { type: 1, depth: 0, index: 0, tagHandler: INLINE };

/** For text after a comment, which React writes between any two values. */
export function joinText(writer: Writer): void {
  writer.lastNode = AN_INLINE_ELEMENT;
}

/** For a link that touches the text before it. */
export function joinLink({ buffer }: Writer): void {
  const last = buffer.at(-1) ?? ' ';
  // It would make an image of the link.
  if (last.endsWith('!')) buffer[buffer.length - 1] = `${last.slice(0, -1)}\\!`;
  if (!last.endsWith(' ')) buffer.push('');
}

/** To be called as a link ends. Such a link held an icon. */
export function dropEmptyLink({ buffer }: Writer): boolean {
  const isEmpty = buffer.at(-1) === '[';
  if (isEmpty) buffer.pop();
  return isEmpty;
}

export function endLine({ buffer }: Writer): void {
  if (buffer.at(-1)?.endsWith('\n') === false) buffer.push('\n');
}

/** Backticks that touch are one mark, so the second of two spans would be no code. */
export function startCode({ buffer }: Writer): void {
  const last = buffer.at(-1) === '' ? buffer.at(-2) : buffer.at(-1);
  if (last?.endsWith('`')) buffer.push(' ');
}

/** The library drops a last space only after it has found that no backtick touches its own. */
export function endCode({ buffer }: Writer): void {
  const last = buffer.at(-1);
  if (last?.endsWith('` ')) buffer[buffer.length - 1] = last.trimEnd();
}

/** `** bold**` is not bold. */
export function moveSpaceOut(text: TextNode, { buffer, lastNode }: Writer): void {
  if (lastNode !== text.parent || text.value[0] !== ' ' || text.value === ' ') return;
  const marks = buffer.at(-1);
  if (marks !== '*' && marks !== '**' && marks !== '~~') return;
  text.value = text.value.slice(1);
  if (/\S$/.test(buffer.at(-2) ?? '')) buffer[buffer.length - 1] = ` ${marks}`;
}
