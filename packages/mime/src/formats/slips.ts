// Slips that leave a file readable, but lose one of its mappings.
import { quote } from '../names.js';

const UNSEEN = /[\p{Cf}\p{Default_Ignorable_Code_Point}]/u;
const FULL_WIDTH = /[\u3001\u3002\uff01-\uff64]/;

/** The warning for an extension that no file's name will have. */
export function slipInExtension(extension: unknown): string | undefined {
  if (typeof extension !== 'string') return undefined;
  const unseen = UNSEEN.exec(extension)?.[0];
  const code = (unseen ?? FULL_WIDTH.exec(extension)?.[0])?.codePointAt(0);
  if (code === undefined) return undefined;
  const name = `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
  const kind = unseen ? 'invisible' : 'full-width';
  return `The extension ${quote(extension)} has the ${kind} character ${name}, so it will match no file. Type it again.`;
}

/** Whether at most `edits` letters were added, dropped or changed. */
function isWithin(edits: number, text: string, wanted: string): boolean {
  if (Math.abs(text.length - wanted.length) > edits) return false;
  if (text === '' || wanted === '') return true;
  if (text[0] === wanted[0]) return isWithin(edits, text.slice(1), wanted.slice(1));
  return (
    edits > 0 &&
    (isWithin(edits - 1, text.slice(1), wanted) ||
      isWithin(edits - 1, text, wanted.slice(1)) ||
      isWithin(edits - 1, text.slice(1), wanted.slice(1)))
  );
}

/** The warning for a name that is not read, but is close to one of those that are. */
export function slipInName(name: string, known: readonly string[]): string | undefined {
  if (known.includes(name)) return undefined;
  const written = name.toLowerCase();
  const meant =
    known.find((each) => isWithin(each.length > 5 ? 2 : 1, written, each.toLowerCase())) ??
    known.find((each) => each === 'extensions' && /^(file.?)?ext(s|ensions?)?$/.test(written));
  return meant && `${quote(name)} is not read. Did you mean "${meant}"?`;
}
