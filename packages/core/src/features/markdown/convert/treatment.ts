// How an element of the content is written, given what it stands in.
import { isLayoutTable } from './content.js';
import type { ElementNode } from './library.inlined.js';

/** As what it is, as a `div`, as a `span`, or as if its tags were not there. */
export type Treatment = 'itself' | 'block' | 'inline' | 'unwrapped';

/** What holds within an element. */
export interface Context {
  isContent: boolean;
  code: 'block' | 'span' | undefined;
  /** Where Markdown has no room for a block, as in a link. */
  isOneLine: boolean;
  isHeading: boolean;
  /** In a heading's link to a place on the page, which is mostly itself. */
  isPermalink: boolean;
  /** A table holds data, or only arranges the page. */
  table: 'data' | 'layout' | undefined;
  /** The parser expects the text to be written as HTML or as code, and it will not be. */
  isRaw: boolean;
  /** How many lists and quotes are open. */
  indent: number;
}

export const outermost = (isContent: boolean): Context => ({
  isContent,
  code: undefined,
  isOneLine: false,
  isHeading: false,
  isPermalink: false,
  table: undefined,
  isRaw: false,
  indent: 0,
});

/** Spelled out, since a spread took a tenth of all that is added to the library's time. */
const copyOf = ({
  isContent,
  code,
  isOneLine,
  isHeading,
  isPermalink,
  table,
  isRaw,
  indent,
}: Context): Context => ({
  isContent,
  code,
  isOneLine,
  isHeading,
  isPermalink,
  table,
  isRaw,
  indent,
});

/** Each level adds to every line within it, and a quote's lines are copied once for each. */
const DEEPEST_INDENT = 12;

/** `within` starts as a copy of the context around the element, and is changed to the one in it. */
type Rule = (within: Context, element: ElementNode) => Treatment;

const oneLine: Rule = (within) => {
  within.isOneLine = true;
  return 'itself';
};

const heading: Rule = (within) => {
  if (within.isOneLine) return 'block';
  within.isOneLine = within.isHeading = true;
  return 'itself';
};

const link: Rule = (within, element) => {
  const { href } = element.attributes;
  within.isPermalink = within.isHeading && href?.startsWith('#') === true;
  return href === undefined || within.isPermalink ? 'inline' : oneLine(within, element);
};

const indented: Rule = (within, { name }) => {
  const isInCell = within.table === 'data';
  if (within.isOneLine || within.indent >= DEEPEST_INDENT) return 'unwrapped';
  if (isInCell && name === 'blockquote') return 'unwrapped';
  within.indent++;
  return 'itself';
};

const table: Rule = (within, element) => {
  const isLayout = within.isOneLine || isLayoutTable(element);
  if (within.table === 'data') return isLayout ? 'unwrapped' : 'itself';
  within.table = isLayout ? 'layout' : 'data';
  return isLayout ? 'block' : 'itself';
};

const tablePart: Rule = ({ table, isOneLine }) =>
  table === 'data' && !isOneLine ? 'itself' : 'block';

const pre: Rule = (within) => {
  // A cell has one line, in which the library would leave the code's marks unescaped.
  if (within.isOneLine || within.table === 'data') {
    within.isRaw = true;
    return 'unwrapped';
  }
  within.code = 'block';
  return 'itself';
};

const code: Rule = (within) => {
  within.code = 'span';
  return 'itself';
};

/** The library would keep these as HTML, with all that they hold. */
const rawBlock: Rule = (within) => {
  within.isRaw = true;
  return 'block';
};

const rules = (...groups: [names: string, rule: Rule][]): ReadonlyMap<string, Rule> =>
  new Map(groups.flatMap(([names, rule]) => names.split(' ').map((name) => [name, rule])));

const RULES = /* @__PURE__ */ rules(
  ['a', link],
  ['h1 h2 h3 h4 h5 h6', heading],
  ['b strong i em s del strike cite dfn q sub sup', oneLine],
  ['li blockquote', indented],
  ['table', table],
  ['thead tbody tfoot tr th td', tablePart],
  ['pre', pre],
  ['code kbd samp tt', code],
  ['dl dt dd details summary address', rawBlock],
  ['footer aside form fieldset legend center', () => 'block'],
  ['br hr', ({ isOneLine }) => (isOneLine ? 'unwrapped' : 'itself')],
  ['label small var u ins mark font big bdi data nobr acronym', () => 'inline'],
);

/** Markdown has no marks within code. */
function treatInCode({ name, parent }: ElementNode, { code }: Context): Treatment {
  if (code === 'block' && (name === 'br' || (name === 'code' && parent?.name === 'pre'))) {
    return 'itself';
  }
  return name === 'br' || name === 'li' || name === 'pre' ? 'unwrapped' : 'inline';
}

/** It replaces `place.context` with the one within the element. */
export function treat(element: ElementNode, place: { context: Context }): Treatment {
  const around = place.context;
  if (around.code) return treatInCode(element, around);
  if (element.name === 'span') return 'inline';
  const rule = RULES.get(element.name);
  return rule ? rule((place.context = copyOf(around)), element) : 'itself';
}
