// A problem as JSON, HTML or plain text.
import { preferredType } from '../decision/index.js';
import { isFields, type Fields } from '../options/mistakes.js';
import type { HeaderValue } from '../syntax/entry.js';
import { jsonText } from './json.js';
import type { Problem } from './problem.js';

const PROBLEM_JSON = 'application/problem+json';
const HTML = 'text/html; charset=utf-8';
export const TEXT = 'text/plain; charset=utf-8';

export const PAGE_TYPES = [PROBLEM_JSON, HTML, TEXT];
const OFFERS = [{ value: PROBLEM_JSON, aliases: ['application/json'] }, HTML, TEXT];
// A client that takes any text, but names none, is no browser.
const OPTIONS = { wildcards: { 'text/*': TEXT } };

export const preferredPageType = (accept: HeaderValue): string =>
  preferredType(accept, OFFERS, OPTIONS) ?? PROBLEM_JSON;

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

const errorItem = ({ pointer, detail, message }: Fields): Item => ({
  text: [pointer, detail ?? message].map(textOf).filter(Boolean).join(': '),
});

/** The list under the detail: what a refusal has on offer, or what failed validation. */
function listOf({ available, variants, errors }: Problem): { heading: string; items: Item[] } {
  const itemsOf = (list: unknown, describe: (fields: Fields) => Item): Item[] =>
    (Array.isArray(list) ? list : [])
      .map((each: unknown) => (isFields(each) ? describe(each) : { text: textOf(each) }))
      .filter(({ text }) => text !== '');
  return available
    ? { heading: 'Available:', items: itemsOf(variants ?? available, variantItem) }
    : { heading: 'Errors:', items: itemsOf(errors, errorItem) };
}

function asText(problem: Problem): string {
  const { heading, items } = listOf(problem);
  const lines = items.map(({ text, href }) => `- ${text}${href ? ` <${href}>` : ''}\n`);
  const detail = textOf(problem.detail);
  const list = lines.length > 0 ? `\n${heading}\n${lines.join('')}` : '';
  return `${problem.status} ${problem.title}\n${detail && `${detail}\n`}${list}`;
}

function asHtml(problem: Problem): string {
  const title = escapeHtml(`${problem.status} ${problem.title}`);
  const detail = escapeHtml(textOf(problem.detail));
  const { heading, items } = listOf(problem);
  const lines = items.map(({ text, href }) =>
    href
      ? `<li><a href="${escapeHtml(href)}">${escapeHtml(text)}</a></li>\n`
      : `<li>${escapeHtml(text)}</li>\n`,
  );
  const list = lines.length > 0 ? `<p>${heading}</p>\n<ul>\n${lines.join('')}</ul>\n` : '';
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${title}</title>
<style>body { font: 1rem/1.5 system-ui, sans-serif; max-width: 40rem; margin: 3rem auto; padding: 0 1rem }</style>
<h1>${title}</h1>
${detail && `<p>${detail}</p>\n`}${list}</html>
`;
}

/** `contentType` is one of `PAGE_TYPES`. */
export function renderProblem(problem: Problem, contentType: string): string {
  if (contentType === HTML) return asHtml(problem);
  return contentType === TEXT ? asText(problem) : jsonText(problem);
}
