// The library escapes each piece of text by itself. These are the marks that it misses, since they
// become Markdown only beside their neighbours, as `<` does before `<span>b&gt;</span>`.

/** Stands for a backslash until the end, since the library would escape a real one. */
export const ESCAPE = '\0';

/** The start of a tag, an image or a character reference. */
const OPEN_END = /(?:[<!]|(?<!\\)&#?\w{0,32})$/;
/** What makes a heading or a table of the line above. */
const UNDERLINE = /^ ?(?=[-=:|])(?=[-=:| ]*$)/;
/** What makes a list of a number before it. */
const AFTER_NUMBER = /^(?=[.)](?: |$))/;
const NUMBER = /^ ?\d{1,9}$/;
const REFERENCE = /&(?=#?\w{1,32};)/g;

const MAY_START = '-=:|.) ';

/** `before` is what was written last. */
export function escapeEdges(given: string, before = '\n', isInTable = false): string {
  let text = given;
  if (MAY_START.includes(text.charAt(0)) && !isInTable) {
    if (NUMBER.test(before)) text = text.replace(AFTER_NUMBER, ESCAPE);
    else if (/(?:^|\n)[ >]*(?:- )?$/.test(before.slice(-80)))
      text = text.replace(UNDERLINE, `$&${ESCAPE}`);
  }
  const last = text.at(-1);
  const mayBeOpen = last === '<' || last === '!' || text.includes('&', text.length - 34);
  return mayBeOpen ? text.replace(OPEN_END, `${ESCAPE}$&`) : text;
}

/** For text that the library has read as part of raw HTML, where it escapes in another way. */
export const escapeReferences = (text: string): string => text.replace(REFERENCE, `${ESCAPE}&`);

/** Where the library has escaped them, for text that does not go into Markdown. */
export const unescapeReferences = (text: string): string => text.replace(/\\(?=&#?\w+;)/g, '');
