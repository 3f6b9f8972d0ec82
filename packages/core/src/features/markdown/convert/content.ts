// Which elements are a page's content.
import type { ElementNode } from './library.inlined.js';

const NO_CONTENT = /* @__PURE__ */ new Set([
  ...['nav', 'search', 'script', 'style', 'noscript', 'template', 'title'],
  ...['input', 'textarea', 'select', 'datalist', 'output'],
  ...['svg', 'canvas', 'iframe', 'object', 'audio', 'video', 'annotation', 'rp'],
]);

const HIDING_STYLE = /(?:^|[\s;])(?:display\s*:\s*none|visibility\s*:\s*hidden)/i;

function isHidden({ name, attributes }: ElementNode): boolean {
  const { hidden, style } = attributes;
  return (
    // A search of the page opens what is hidden `until-found`.
    (hidden !== undefined && hidden !== 'until-found') ||
    attributes['aria-hidden'] === 'true' ||
    (style !== undefined && HIDING_STYLE.test(style)) ||
    (name === 'dialog' && attributes.open === undefined)
  );
}

/** Whether an element goes, with all that it holds. */
export function isLeftOut(element: ElementNode): boolean {
  const { role } = element.attributes;
  return (
    NO_CONTENT.has(element.name) || role === 'navigation' || role === 'search' || isHidden(element)
  );
}

export const isMain = ({ name, attributes }: ElementNode): boolean =>
  name === 'main' || attributes.role === 'main';

const LANGUAGE_CLASS = /(?:^|\s)(?:language|lang|highlight-source|highlight)-([\w+#.-]+)/;

/** Highlighters name the language on a `pre` or its `code`, or on an element just around it. */
export function languageOf(pre: ElementNode): string | undefined {
  for (const element of [pre, pre.parent, pre.parent?.parent]) {
    const { class: classes = '', 'data-language': named = '' } = element?.attributes ?? {};
    const language = LANGUAGE_CLASS.exec(`${classes} language-${named}`)?.[1];
    if (language !== undefined) return language;
  }
  return undefined;
}

const LINE_NUMBERS = /^(?:linenos|lnt|rouge-gutter gl|line-numbers-wrapper)$/;

/** Line numbers, and the language's name that VitePress shows in a corner. */
export function isCodeLabel({ attributes: { class: classes }, parent }: ElementNode): boolean {
  if (classes === 'lang') return LANGUAGE_CLASS.test(parent?.attributes.class ?? '');
  return classes !== undefined && LINE_NUMBERS.test(classes);
}

/** Highlighters put a code block beside its line numbers with a table. */
export const isLayoutTable = ({
  attributes: { role, class: classes = '' },
}: ElementNode): boolean =>
  role === 'presentation' || role === 'none' || /^(?:highlight|ln|rouge-)table$/.test(classes);
