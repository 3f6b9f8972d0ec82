// A problem as JSON, HTML, Markdown or plain text.
import { directionOf, type Refusal } from '../decision/index.js';
import { isFields, type Fields } from '../options/mistakes.js';
import { jsonText } from './json.js';
import { HTML, MARKDOWN, TEXT } from './problem-type.js';
import { problemOfRefusal, type Problem } from './problem.js';

const escapeHtml = (text: string): string =>
  text.replace(/[&<>"']/g, (each) => `&#${each.charCodeAt(0)};`);

interface Item {
  readonly text: string;
  readonly href?: string | undefined;
}

const textOf = (value: unknown): string => (typeof value === 'string' ? value : '');

function variantItem({ type, language, encoding, charset, href }: Fields): Item {
  const names = [type, language, charset, encoding === 'identity' ? '' : encoding];
  const isLink = typeof href === 'string' && /^(https?:|[^:]*([/?#]|$))/i.test(href);
  return {
    text: names.map(textOf).filter(Boolean).join(', ') || 'default',
    href: isLink ? href : undefined,
  };
}

/** `#/owner/first%20name` as `owner.first name`. */
function fieldName(pointer: string): string {
  if (!/^#?(\/|$)/.test(pointer)) return pointer;
  let path = pointer;
  try {
    if (pointer.startsWith('#')) path = decodeURIComponent(pointer);
  } catch {
    // The application has not encoded it.
  }
  return path.split('/').slice(1).join('.').replaceAll('~1', '/').replaceAll('~0', '~');
}

/** How a page names the place of an error. */
interface Wording {
  readonly isEnglish: boolean;
  /** HTML is read by people alone. Programs read text too, and want the exact pointer. */
  readonly namesFields: boolean;
}

function errorItem(error: Fields, { isEnglish, namesFields }: Wording): Item {
  const named = (word: string, value: unknown): string => {
    const text = typeof value === 'number' ? String(value) : textOf(value);
    return text && isEnglish ? `${word} ${text}` : text;
  };
  const line = named('Line', error.line);
  const cell = [line, named(line ? 'column' : 'Column', error.column)].filter(Boolean).join(', ');
  const pointer = textOf(error.pointer);
  const place = cell || (namesFields ? fieldName(pointer) : pointer);
  return { text: [place, textOf(error.detail ?? error.message)].filter(Boolean).join(': ') };
}

/** What every format but JSON shows. */
interface Page {
  readonly title: string;
  readonly detail: string;
  /** Of the list. Empty where English would be out of place. */
  readonly heading: string;
  /** What a refusal has on offer, or what failed validation. */
  readonly items: readonly Item[];
}

type ErrorItem = typeof errorItem;

function pageOf(
  problem: Problem,
  language: string,
  namesFields: boolean,
  ofError?: ErrorItem,
): Page {
  const isEnglish = /^en\b/i.test(language);
  const { status, title, detail, available, variants, errors } = problem;
  const list = available ? (variants ?? available) : errors;
  const itemOf = (each: Fields): Item =>
    available || !ofError ? variantItem(each) : ofError(each, { isEnglish, namesFields });
  const items = (Array.isArray(list) ? list : [])
    .map((each: unknown) => (isFields(each) ? itemOf(each) : { text: textOf(each) }))
    .filter(({ text }) => text !== '');
  const hasHeading = items.length > 0 && isEnglish;
  const heading = available ? 'Available:' : 'Errors:';
  return {
    title: `${status} ${title}`,
    detail: textOf(detail),
    heading: hasHeading ? heading : '',
    items,
  };
}

function asText({ title, detail, heading, items }: Page): string {
  const lines = items.map(({ text, href }) => `- ${text}${href ? ` <${href}>` : ''}\n`).join('');
  return `${title}\n${detail && `${detail}\n`}${lines && '\n'}${heading && `${heading}\n`}${lines}`;
}

/** On one line, with a backslash wherever markup, a list or a bare link could start. */
const escapeMarkdown = (text: string): string =>
  text
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/[\\`*_[\]<>&~|#$@]|^[-+]|(?<=^\d{1,9})[.)]|:(?=\/\/)|(?<=www)\./gi, '\\$&');

function asMarkdown({ title, detail, heading, items }: Page): string {
  const lines = items.map(({ text, href }) =>
    href
      ? `- [${escapeMarkdown(text)}](<${href.replace(/[\s<>\\]/g, encodeURI)}>)`
      : `- ${escapeMarkdown(text)}`,
  );
  const blocks = [`# ${escapeMarkdown(title)}`, escapeMarkdown(detail), heading, lines.join('\n')];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}

function asHtml({ title, detail, heading, items }: Page, language: string): string {
  const lines = items.map(({ text, href }) =>
    href
      ? `<li><a href="${escapeHtml(href)}">${escapeHtml(text)}</a></li>\n`
      : `<li>${escapeHtml(text)}</li>\n`,
  );
  const paragraph = (text: string): string => text && `<p>${escapeHtml(text)}</p>\n`;
  const list = lines.length > 0 ? `<ul>\n${lines.join('')}</ul>\n` : '';
  const dir = directionOf(language) === 'rtl' ? ' dir="rtl"' : '';
  return `<!doctype html>
<html lang="${escapeHtml(language)}"${dir}>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${escapeHtml(title)}</title>
<style>body { font: 1rem/1.5 system-ui, sans-serif; max-width: 40rem; margin: 3rem auto; padding: 0 1rem }</style>
<h1>${escapeHtml(title)}</h1>
${paragraph(detail)}${paragraph(heading)}${list}</html>
`;
}

function render(problem: Problem, type: string, language: string, ofError?: ErrorItem): string {
  const page = (): Page => pageOf(problem, language, type === HTML, ofError);
  if (type === HTML) return asHtml(page(), language);
  if (type === MARKDOWN) return asMarkdown(page());
  return type === TEXT ? asText(page()) : jsonText(problem);
}

/** `contentType` is one of `PAGE_TYPES`, and `language` that of the problem's text. */
export const renderProblem = (problem: Problem, contentType: string, language = 'en'): string =>
  render(problem, contentType, language, errorItem);

/** The same for a refusal, which lists no errors. So a bundle without problems needs no code for them. */
export const renderRefusal = (refusal: Refusal, contentType: string): string =>
  render(problemOfRefusal(refusal), contentType, 'en');
