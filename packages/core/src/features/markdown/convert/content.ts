// Which elements are a page's content.
import type { ElementNode } from './library.inlined.js';

const NO_CONTENT = /* @__PURE__ */ new Set([
  ...['nav', 'search', 'script', 'style', 'noscript', 'template', 'title'],
  ...['input', 'textarea', 'select', 'datalist', 'output'],
  ...['svg', 'canvas', 'iframe', 'object', 'audio', 'video', 'annotation', 'rp'],
]);

const HIDING_STYLE = /(?:^|[\s;])(?:display\s*:\s*none|visibility\s*:\s*hidden)/i;

function leavesOut(name: string, value: string, element: ElementNode): boolean {
  switch (name) {
    case 'class':
      return isCodeLabel(value, element);
    case 'role':
      return value === 'navigation' || value === 'search';
    case 'style':
      return HIDING_STYLE.test(value);
    case 'aria-hidden':
      return value.toLowerCase() === 'true';
    case 'popover':
      return true;
    case 'hidden':
      // A search of the page opens that.
      return value !== 'until-found';
    default:
      return false;
  }
}

/** Whether an element goes, with all that it holds. */
export function isLeftOut(element: ElementNode): boolean {
  const { name, attributes } = element;
  // Most elements have few attributes, so this is quicker than asking for each by its name.
  for (const each in attributes) {
    if (leavesOut(each, attributes[each] ?? '', element)) return true;
  }
  return NO_CONTENT.has(name) || (name === 'dialog' && attributes.open === undefined);
}

export const isMain = ({ name, attributes }: ElementNode): boolean =>
  name === 'main' || attributes.role === 'main';

const LANGUAGE_CLASS = /(?:^|\s)(?:language|lang|highlight-source|highlight)-([\w+#.-]{1,32})/;

/** Only the start is read, since an element is asked once for each of its children. */
const languageIn = (classes = ''): string | undefined =>
  LANGUAGE_CLASS.exec(classes.slice(0, 256))?.[1];

/** Highlighters name the language on a `pre` or its `code`, or on an element just around it. */
export function languageOf(pre: ElementNode): string | undefined {
  for (const element of [pre, pre.parent, pre.parent?.parent]) {
    const { class: classes, 'data-language': named = '' } = element?.attributes ?? {};
    const language = languageIn(classes) ?? languageIn(`language-${named.slice(0, 32)}`);
    if (language !== undefined) return language;
  }
  return undefined;
}

const LINE_NUMBERS = ['linenos', 'lnt', 'rouge-gutter gl', 'line-numbers-wrapper'];

/** Line numbers, and the language's name that VitePress shows in a corner. */
function isCodeLabel(classes: string, { parent }: ElementNode): boolean {
  if (classes === 'lang') return languageIn(parent?.attributes.class) !== undefined;
  return LINE_NUMBERS.includes(classes);
}

/** Highlighters put a code block beside its line numbers with a table. */
export const isLayoutTable = ({
  attributes: { role, class: classes = '' },
}: ElementNode): boolean =>
  role === 'presentation' || role === 'none' || /^(?:highlight|ln|rouge-)table$/.test(classes);
