// Stands between the library's parser and its writer, and decides what the writer gets to see.
import { isLeftOut, isMain, languageOf } from './content.js';
import type { About } from './front-matter.js';
import type { ElementNode, NodeEvent, TextNode, Writer } from './library.inlined.js';
import { baseOf, destinationOf } from './links.js';
import {
  BLOCK,
  dropEmptyLink,
  endCode,
  endLine,
  INLINE,
  joinLink,
  joinText,
  moveSpaceOut,
  startCode,
} from './spacing.js';
import {
  escapeAlt,
  escapeEdges,
  escapeReferences,
  isPlainTitle,
  unescapeReferences,
} from './text.js';
import { outermost, treat, type Context, type Treatment } from './treatment.js';

const TEXT_NODE = 2;
const ENTER = 0;
const SKIP = { skip: true };

/** The parser has collapsed all but what character references stood for. */
const ODD_SPACE = /[\t\n\r]| {2}/;
const PERMALINK_SIGN = /^[\s#¶§\u200b\u{1F517}]*$/u;

export class Page {
  readonly about: About = {};
  hasMain = false;
  context: Context;

  private base: string | undefined;
  /** The element that is being left out. */
  private leftOut: ElementNode | undefined;
  /** For each open element: how it is written, and the context around it. */
  private readonly treatments: Treatment[] = [];
  private readonly outerContexts: Context[] = [];
  /** How many elements of each kind the writer has open, which is fewer than the parser has. */
  private open: Uint16Array | undefined;
  private wasText = false;

  constructor(
    private readonly url: string,
    isMainOnly: boolean,
  ) {
    this.context = outermost(!isMainOnly);
  }

  see({ type, node }: NodeEvent, writer: Writer): typeof SKIP | undefined {
    const open = (this.open ??= writer.depthMap = new Uint16Array(writer.depthMap?.length ?? 0));
    if (node.type === TEXT_NODE) return this.keepsText(node as TextNode, writer) ? undefined : SKIP;

    const element = node as ElementNode;
    if (this.leftOut) {
      if (element === this.leftOut) this.leftOut = undefined;
      return SKIP;
    }
    const treatment = type === ENTER ? this.enter(element) : this.leave(element, writer);
    const { tagId = -1 } = element;
    if (treatment === 'itself' && tagId >= 0) {
      open[tagId] = (open[tagId] ?? 0) + (type === ENTER ? 1 : -1);
    }
    const followsText = this.wasText;
    this.wasText = false;
    if (treatment === 'itself' && element.name === 'a') {
      if (type !== ENTER) return dropEmptyLink(writer) ? SKIP : undefined;
      if (followsText) joinLink(writer);
    } else if (treatment === 'itself' && type === ENTER && this.context.code === 'span') {
      startCode(writer);
    }
    return treatment === 'unwrapped' ? SKIP : undefined;
  }

  private enter(element: ElementNode): Treatment {
    this.noteAbout(element);
    const outer = this.context;
    // A button in a heading is the question of an accordion.
    const isControl = element.name === 'button' && !outer.isHeading;
    if (isControl || isLeftOut(element)) {
      this.leftOut = element;
      // The writer numbers items, and finds the first cell of a row, by this count.
      if (element.parent) element.parent.currentWalkIndex = element.index;
      return 'unwrapped';
    }
    if (!outer.isContent && isMain(element)) this.enterMain(element);
    const treatment = this.context.isContent ? this.prepare(element) : 'unwrapped';
    this.outerContexts.push(outer);
    this.treatments.push(treatment);
    return treatment;
  }

  private leave({ name }: ElementNode, writer: Writer): Treatment {
    // Some highlighters end a line by ending an element.
    if (this.context.code === 'block' && (name === 'div' || name === 'p')) endLine(writer);
    else if (this.context.code === 'span' && this.treatments.at(-1) === 'itself') endCode(writer);
    this.context = this.outerContexts.pop() ?? this.context;
    return this.treatments.pop() ?? 'unwrapped';
  }

  private noteAbout({ name, attributes }: ElementNode): void {
    if (name === 'html') this.about.language ??= attributes.lang;
    else if (name === 'meta' && attributes.name?.toLowerCase() === 'description') {
      this.about.description ??= attributes.content;
    } else if (name === 'base' && attributes.href !== undefined) {
      this.base ??= baseOf(attributes.href, this.url);
    }
  }

  private enterMain(main: ElementNode): void {
    this.hasMain = true;
    this.context = outermost(true);
    // The writer looks at them for its spacing.
    for (let outer = main.parent; outer; outer = outer.parent) outer.tagHandler = BLOCK;
  }

  private prepare(element: ElementNode): Treatment {
    const { name, attributes } = element;
    if (name === 'a') this.prepareLink(attributes, 'href');
    else if (name === 'img') this.prepareLink(attributes, 'src');
    // The library reads it again for each item.
    else if (name === 'ol' && attributes.start)
      attributes.start = attributes.start.trim().slice(0, 10);
    else if (name === 'pre' || (name === 'code' && element.parent?.name === 'pre')) {
      const language = languageOf(element);
      if (language !== undefined) element.attributes = { class: `language-${language}` };
    }
    const treatment = treat(element, this);
    if (treatment === 'block') element.tagHandler = BLOCK;
    else if (treatment === 'inline') element.tagHandler = INLINE;
    return treatment;
  }

  private prepareLink(attributes: Record<string, string | undefined>, name: string): void {
    const { [name]: given, alt, title } = attributes;
    if (given !== undefined) attributes[name] = destinationOf(given, this.base);
    if (alt) attributes.alt = escapeAlt(alt, this.context.table === 'data');
    if (!title || (attributes[name] && isPlainTitle(title))) return;
    // It stays as the text of a link that has none.
    attributes['aria-label'] = title;
    attributes.title = undefined;
  }

  private keepsText(text: TextNode, writer: Writer): boolean {
    if (this.leftOut) {
      const { name } = this.leftOut;
      if (name === 'title') this.about.title ??= unescapeReferences(text.value);
      return false;
    }
    const { isContent, code, isPermalink, isRaw, table } = this.context;
    if (!isContent) return false;
    // The library makes up text for an empty link, from its label.
    if (isPermalink && (text.containsWhitespace === undefined || PERMALINK_SIGN.test(text.value))) {
      return false;
    }
    // Markdown ends a line at a lone CR too, which the library does not expect.
    if (code === 'block') text.value = text.value.replace(/\r\n?/g, '\n');
    else if (ODD_SPACE.test(text.value)) text.value = text.value.replace(/[\t\n\r ]+/g, ' ');
    if (this.wasText) joinText(writer);
    else if (!code) moveSpaceOut(text, writer);
    this.wasText = true;
    if (code) return true;
    const value = isRaw ? escapeReferences(text.value) : text.value;
    text.value = escapeEdges(value, writer.buffer, table === 'data');
    return true;
  }
}
