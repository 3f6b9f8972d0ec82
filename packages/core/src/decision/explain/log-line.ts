// A decision on one line, for a debug log.
import type { RequestLine } from '../../options/options.js';
import { pathOf, readHeader, type RequestHeaders } from '../request/request.js';
import { explain, type Decision } from './explain.js';
import { summaryOf } from './explanation.js';
import { printable } from './text-table.js';

const MAX_QUOTED = 200;

const quoted = (text: string): string =>
  JSON.stringify(text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}…` : text);

/** It leaves out the query and the cookies, which may hold secrets. */
export function logLineOf(
  decision: Decision,
  headers: RequestHeaders,
  { method = 'GET', url = '' }: RequestLine,
): string {
  const { result, offers } = explain(decision, headers);
  const shown = offers.filter(({ header, outcome }) =>
    result.ok ? outcome === 'chosen' : header === result.header,
  );
  const names = result.ok ? shown.map(({ header }) => header) : [result.header];
  const parts = names.map((name) => {
    const sent = readHeader(headers, name.toLowerCase(), name);
    const reasons = shown
      .filter(({ header }) => header === name)
      .map(({ offer, reason }) => `${offer} (${reason})`);
    return [`${name} ${sent ? quoted(sent) : 'is absent'}`, reasons.join(', ')]
      .filter(Boolean)
      .join(': ');
  });
  return printable([`${method} ${quoted(pathOf(url))}`, summaryOf(result), ...parts].join(' | '));
}
