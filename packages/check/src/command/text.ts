// A report for people.
import type { Finding, Report, Row } from '../report.js';

const TITLES = ['Client', 'Changes', 'Status', 'Gets', 'Vary'];

function cellsOf({
  client,
  change,
  status,
  type,
  language,
  encoding,
  location,
  vary,
}: Row): string[] {
  const gets = [location && `to ${location}`, type, language, encoding].filter(Boolean).join(', ');
  return [client, change.replace(/^No |:.*/g, ''), String(status), gets, vary];
}

function tableOf(rows: readonly (readonly string[])[]): string[] {
  const widths = TITLES.map((_, at) => Math.max(...rows.map((row) => row[at]?.length ?? 0)));
  return rows.map((row) =>
    `  ${row.map((cell, at) => cell.padEnd(widths[at] ?? 0)).join('  ')}`.trimEnd(),
  );
}

const linesOf = ({ message, curl, mend }: Finding, at: number): string[] => [
  `${at + 1}. ${message}`,
  ...curl.map((line) => `     ${line}`),
  `   Mend: ${mend}`,
  '',
];

export function textOf({ url, requests, answers, findings, notes }: Report): string {
  const count = findings.length === 1 ? '1 finding' : `${findings.length || 'No'} findings`;
  const table = tableOf([TITLES, ...answers.map(cellsOf)]);
  return [
    url,
    '',
    ...table,
    '',
    ...findings.flatMap(linesOf),
    `${count} in ${requests} requests.`,
    ...notes.map((note) => `Note: ${note}`),
    '',
  ].join('\n');
}
