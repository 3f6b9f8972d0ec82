// The command `conneg check`. Not public.
import { validateHeaderName, validateHeaderValue } from 'node:http';
import { parseArgs } from 'node:util';
import { check, urlOf } from '../check.js';
import type { RequestHeaders } from '../clients.js';
import { withoutPassword } from '../curl.js';
import { printable } from '../printable.js';
import { textOf } from './text.js';

const HELP = `Usage: conneg check [options] <url>…

Asks for each URL as a browser, an agent and other real clients, and reports where a
cache could serve the wrong variant. The server need not use conneg.

  -H, --header 'Name: value'  Send this header with each request. May be repeated.
      --json                  Print a JSON array, with one report for each URL.
  -h, --help                  Print this.

It sends 30 GETs to each URL, one at a time, and follows no redirect. Each may take
10 seconds and 4 MB. A cache that ignores Vary may keep the agent's answer.

Exit status: 0 for no findings, 1 for findings, 2 if it could not ask.
`;

const [CLEAN, FINDINGS, FAILED] = [0, 1, 2];

type Write = (text: string) => void;

function headersOf(lines: readonly string[]): RequestHeaders {
  return Object.fromEntries(
    lines.map((line) => {
      const [, name = '', value = ''] = /^([^:]+):(.*)$/s.exec(line) ?? [];
      if (value.trim() === '') throw new Error("Write a header as --header 'Name: value'.");
      validateHeaderName(name);
      validateHeaderValue(name, value);
      return [name, value.trim()];
    }),
  );
}

function parse(
  args: readonly string[],
): { urls: URL[]; headers: RequestHeaders; json: boolean } | undefined {
  const { values, positionals } = parseArgs({
    args: [...args],
    allowPositionals: true,
    options: {
      header: { type: 'string', short: 'H', multiple: true, default: [] },
      json: { type: 'boolean', default: false },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) return undefined;
  const [command, ...urls] = positionals;
  if (command !== 'check' || urls.length === 0) throw new Error('Write conneg check <url>.');
  return {
    urls: urls.map((url) => urlOf(url)),
    headers: headersOf(values.header),
    json: values.json,
  };
}

/** Where each address of a name has failed, Node gives only a code. */
const reasonOf = (error: unknown): string => {
  const { message, code } = error as { message?: string; code?: string };
  return [message, code].find(Boolean) ?? 'Unknown failure.';
};

/** Gives the exit status. */
export async function run(args: readonly string[], out: Write, warn: Write): Promise<number> {
  let given: ReturnType<typeof parse>;
  try {
    given = parse(args);
  } catch (error) {
    warn(`${reasonOf(error)}\nSee conneg --help.\n`);
    return FAILED;
  }
  if (given === undefined) {
    out(HELP);
    return CLEAN;
  }
  let status = CLEAN;
  const results: object[] = [];
  for (const url of given.urls) {
    try {
      const report = await check(url, { headers: given.headers });
      if (report.findings.length > 0) status = Math.max(status, FINDINGS);
      if (!given.json) out((results.length > 0 ? '\n' : '') + textOf(report));
      results.push(report);
    } catch (error) {
      const failure = { url: withoutPassword(url), error: printable(reasonOf(error)) };
      warn(`Could not ask ${failure.url}: ${failure.error}\n`);
      results.push(failure);
      status = FAILED;
    }
  }
  if (given.json) out(`${JSON.stringify(results, null, 2)}\n`);
  return status;
}

export function main(): void {
  const { argv, stdout, stderr } = process;
  // A reader such as `head` may leave early.
  stdout.on('error', () => undefined);
  void run(
    argv.slice(2),
    (text) => stdout.write(text),
    (text) => stderr.write(text),
  ).then((status) => (process.exitCode = status));
}
