import { preferredType, type AvailableVariant, type Refusal } from '../decision/index.js';
import type { HeaderValue } from '../syntax/entry.js';
import { mergeVary } from '../response/vary.js';

export interface RefusalResponse {
  readonly status: number;
  readonly headers: Record<string, string>;
  readonly body: string;
}

const TITLES: Readonly<Record<Refusal['status'], string>> = {
  400: 'Bad Request',
  406: 'Not Acceptable',
  415: 'Unsupported Media Type',
  431: 'Request Header Fields Too Large',
};

const PROBLEM = 'application/problem+json';
const HTML = 'text/html; charset=utf-8';
const TEXT = 'text/plain; charset=utf-8';
const FORMATS = [{ value: PROBLEM, aliases: ['application/json'] }, HTML, TEXT];
// A client that takes any text, but names none, is no browser.
const FORMAT_OPTIONS = { wildcards: { 'text/*': TEXT } };

const escapeHtml = (text: string): string =>
  text.replace(/[&<>"']/g, (each) => `&#${each.charCodeAt(0)};`);

interface Alternative {
  readonly text: string;
  readonly href?: string | undefined;
}

function alternativesOf({ available, variants }: Refusal): Alternative[] {
  const describe = ({
    type,
    language,
    encoding,
    charset,
    href,
  }: AvailableVariant): Alternative => ({
    text:
      [type, language, charset, encoding === 'identity' ? '' : encoding]
        .filter(Boolean)
        .join(', ') || 'default',
    href,
  });
  return variants?.map(describe) ?? available.map((text) => ({ text }));
}

/** RFC 9457. */
function asProblem({ status, message, header, position, available, variants }: Refusal): string {
  const title = TITLES[status];
  return JSON.stringify({
    type: 'about:blank',
    title,
    status,
    detail: message,
    header,
    position,
    available,
    variants,
  });
}

function asText(refusal: Refusal): string {
  const lines = alternativesOf(refusal).map(
    ({ text, href }) => `- ${text}${href ? ` <${href}>` : ''}\n`,
  );
  return `${refusal.status} ${TITLES[refusal.status]}\n${refusal.message}\n\nAvailable:\n${lines.join('')}`;
}

function asHtml(refusal: Refusal): string {
  const title = `${refusal.status} ${TITLES[refusal.status]}`;
  const items = alternativesOf(refusal).map(({ text, href }) =>
    href
      ? `<li><a href="${escapeHtml(href)}">${escapeHtml(text)}</a></li>`
      : `<li>${escapeHtml(text)}</li>`,
  );
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${title}</title>
<style>body { font: 1rem/1.5 system-ui, sans-serif; max-width: 40rem; margin: 3rem auto; padding: 0 1rem }</style>
<h1>${title}</h1>
<p>${escapeHtml(refusal.message)}</p>
<p>Available:</p>
<ul>
${items.join('\n')}
</ul>
</html>
`;
}

export function refusalBody(
  refusal: Refusal,
  accept: HeaderValue,
): { contentType: string; body: string } {
  const contentType = preferredType(accept, FORMATS, FORMAT_OPTIONS) ?? PROBLEM;
  const render = { [HTML]: asHtml, [TEXT]: asText }[contentType] ?? asProblem;
  return { contentType, body: render(refusal) };
}

/** A 415 says what would be taken (RFC 9110, 15.5.16; RFC 5789, 2.2). */
export function adviceHeaders(
  refusal: Refusal,
  method: string | undefined,
): Record<string, string> {
  if (refusal.status !== 415) return {};
  const types = refusal.available.join(', ');
  return method === 'PATCH' ? { Accept: types, 'Accept-Patch': types } : { Accept: types };
}

/**
 * The response that the adapters send for a refusal, for servers that use the core alone.
 *
 * @example
 * const { body, ...init } = refusalResponse(refusal, request.headers.get('accept'), request.method);
 * return new Response(body, init);
 */
export function refusalResponse(
  refusal: Refusal,
  accept: HeaderValue,
  method?: string,
): RefusalResponse {
  const { contentType, body } = refusalBody(refusal, accept);
  const vary = mergeVary(refusal.vary, 'Accept');
  const headers = { 'Content-Type': contentType, Vary: vary, ...adviceHeaders(refusal, method) };
  return { status: refusal.status, headers, body };
}
