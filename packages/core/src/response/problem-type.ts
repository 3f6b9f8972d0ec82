// The built-in formats of a problem, and which of them a client gets.
import { preferredType } from '../decision/index.js';
import { headerText, type Entry, type HeaderValue } from '../syntax/entry.js';
import { isJson } from '../syntax/essence.js';
import { scanList } from '../syntax/scanner.js';
import { OPEN_SIEVE } from '../syntax/sieve.js';

export const PROBLEM_JSON = 'application/problem+json';
export const HTML = 'text/html; charset=utf-8';
export const TEXT = 'text/plain; charset=utf-8';
export const MARKDOWN = 'text/markdown; charset=utf-8';
export const PAGE_TYPES = [PROBLEM_JSON, HTML, TEXT, MARKDOWN];

const MAX_LENGTH = 8192;
const OFFERS = [{ value: PROBLEM_JSON, aliases: ['application/json'] }, HTML, TEXT, MARKDOWN];
// A client that takes any text, but names none, is no browser.
const OPTIONS = { wildcards: { 'text/*': TEXT } };

/**
 * Accept, with plain JSON in place of each JSON type that it asks for: who reads one can read a
 * problem. `offered` are the types that have a format of their own.
 */
export function withPlainJson(accept: HeaderValue, offered: readonly unknown[] = []): string {
  const text = headerText(accept);
  if (text.length > MAX_LENGTH) return text;
  const { entries } = scanList(text, 'media-range', OPEN_SIEVE);
  const asksForJson = ({ name, quality }: Entry): boolean =>
    quality > 0 && isJson(name) && !offered.includes(name);
  if (!entries.some(asksForJson)) return text;
  return entries
    .map((range) => `${asksForJson(range) ? 'application/json' : range.name};q=${range.quality}`)
    .join();
}

export const preferredPageType = (accept: HeaderValue): string =>
  preferredType(withPlainJson(accept), OFFERS, OPTIONS) ?? PROBLEM_JSON;
