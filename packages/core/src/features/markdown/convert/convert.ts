// The converter that `markdownPages` has unless it is given another.
import { isLeftOut } from './content.js';
import { frontMatter } from './front-matter.js';
import { htmlToMarkdown } from './library.inlined.js';
import { Page } from './page.js';
import { ESCAPE } from './text.js';

const MAY_HAVE_MAIN = /<main[\s>]|role=["']?main\b/i;

const tagOverrides = {
  // The library would write these as code, but escape their text as if it were not.
  kbd: 'code',
  samp: 'code',
  tt: 'code',
  // For each link that starts a caption, it would search all that it has written.
  figcaption: 'div',
};

function read(html: string, url: string, isMainOnly: boolean): { page: Page; content: string } {
  const page = new Page(url, isMainOnly);
  const hook = {
    beforeNodeProcess: page.see.bind(page),
    // The library asks only this about elements that are nested hundreds deep.
    excludesOverflowSubtree: isLeftOut,
    // It looks for these at each node, and is quicker to find them empty than to miss them.
    onNodeEnter: undefined,
    onNodeExit: undefined,
    processAttributes: undefined,
    processTextNode: undefined,
  };
  return { page, content: htmlToMarkdown(html, { hooks: [hook], plugins: { tagOverrides } }) };
}

export function convert(given: string, { url }: { readonly url: string }): string {
  const html = given.replaceAll(ESCAPE, '');
  const hasMain = MAY_HAVE_MAIN.test(html);
  let { page, content } = read(html, url, hasMain);
  // It was hidden, or in a comment or a script.
  if (hasMain && !page.hasMain) ({ page, content } = read(html, url, false));
  // A rule at the very top would be taken for the start of front matter.
  const text = content.replaceAll(ESCAPE, '\\').replace(/^---$/my, '***');
  return `${frontMatter(page.about)}${text}\n`;
}
