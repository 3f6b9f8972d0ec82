// The library escapes each piece of text by itself. These are the marks that it misses, since they
// become Markdown only beside their neighbours, as `<` does before `<span>b&gt;</span>`.

/** Stands for a backslash until the end, since the library would escape a real one. */
export const ESCAPE = '\0';

/** What makes a heading or a table of the line above. */
const UNDERLINE = /^ ?(?=[-=:|][-=:| ]*$)/;
const LINE_START = /(?:^|\n)[ >]*(?:- )?$/;
/** What makes a list of a number before it. */
const AFTER_NUMBER = /^(?=[.)](?: |$))/;
const NUMBER = /^ ?\d{1,9}$/;
/** What may finish a character reference. */
const REFERENCE_END = /^[#\w]{0,33}(?=;)/;
/** Any of the three, in one test for the many pieces that have none. */
const MAY_JOIN = /^(?: ?[-=:|]|[.)](?: |$)|[#\w]{0,33};)/;
const REFERENCE = /&(?=#?\w{1,32};)/g;

function escapeStart(text: string, before: string, isInTable: boolean): string {
  const escaped = `$&${ESCAPE}`;
  const end = before.slice(-80);
  if (REFERENCE_END.test(text))
    return /[&#\w]$/.test(end) ? text.replace(REFERENCE_END, escaped) : text;
  if (isInTable) return text;
  if (NUMBER.test(end)) return text.replace(AFTER_NUMBER, escaped);
  return LINE_START.test(end) ? text.replace(UNDERLINE, escaped) : text;
}

export function escapeEdges(given: string, written: readonly string[], isInTable: boolean): string {
  const text = MAY_JOIN.test(given) ? escapeStart(given, written.at(-1) ?? '', isInTable) : given;
  return text.endsWith('<') ? `${text.slice(0, -1)}${ESCAPE}<` : text;
}

/** For text that the library has read as part of raw HTML, where it escapes in another way. */
export const escapeReferences = (text: string): string => text.replace(REFERENCE, `${ESCAPE}&`);

/** Where the library has escaped them, for text that does not go into Markdown. */
export const unescapeReferences = (text: string): string => text.replace(/\\(?=&#?\w+;)/g, '');

/** The library escapes its marks, but not what would end its line or its cell. */
export function escapeAlt(alt: string, isInTable: boolean): string {
  const line = alt.replace(/[\n\r]+/g, ' ');
  return isInTable ? line.replaceAll('|', `${ESCAPE}|`) : line;
}

/** Whether a link's title can be written as the library does, with only its quotes escaped. */
export const isPlainTitle = (title: string): boolean => !/[\n\r|<]/.test(title);
