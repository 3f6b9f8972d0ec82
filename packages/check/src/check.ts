import {
  expected,
  fieldsOf,
  mistake,
  readFields,
  readText,
  type Readers,
} from '@conneg/core/internal';
import { answerOf, type Answer } from './answer.js';
import { clientsWith, headerOf, type Client, type RequestHeaders } from './clients.js';
import { curlLine, withoutPassword } from './curl.js';
import { RULES, type Asked, type Survey } from './findings.js';
import { notesOn } from './notes.js';
import { printable } from './printable.js';
import type { Report, Row } from './report.js';
import { Sender, type FetchHandler } from './sending.js';

export interface CheckOptions {
  /** For a Fetch handler: the URL or the path to ask for. Default: `/`. */
  readonly url?: string | undefined;
  /** Sent with each request. One that conneg would change, such as Accept, then stays as it is. */
  readonly headers?: RequestHeaders | undefined;
  /** The most milliseconds for each request. Default: 10,000. */
  readonly timeout?: number | undefined;
}

const READERS: Readers<CheckOptions> = {
  url: readText,
  headers: (value, place) =>
    Object.fromEntries(
      fieldsOf(value, place).map(([name, text]) => [name, readText(text, `${place}.${name}`)]),
    ),
  timeout(value, place) {
    if (typeof value === 'number' && value > 0 && value < 2 ** 31) return value;
    throw expected(place, 'a number of milliseconds', value);
  },
};

export function urlOf(given: unknown, base?: string): URL {
  const url = URL.canParse(String(given), base) ? new URL(String(given), base) : undefined;
  if (url?.protocol === 'http:' || url?.protocol === 'https:') return url;
  throw expected('the address', "a URL such as 'http://localhost:3000/'", given);
}

/**
 * Each client asks twice, and the browser after it. The agent is first, since a cache that ignores
 * Vary can be seen only if it keeps an answer that is not for the browser.
 */
async function ask(sender: Sender, url: URL, headers: RequestHeaders): Promise<Survey> {
  async function once(client: Client): Promise<Answer> {
    const answer = answerOf(await sender.send(client.headers));
    if (answer.status === 429) throw new Error('The server limits requests: it answered 429.');
    return answer;
  }
  const twice = async (client: Client): Promise<[Answer, Answer]> => [
    await once(client),
    await once(client),
  ];

  const clients = clientsWith(headers);
  const others: Asked[] = [];
  let control: Answer[] | undefined;
  for (const client of clients.others) {
    others.push({ client, answers: await twice(client), after: await once(clients.browser) });
    control ??= [...(await twice(clients.browser)), await once(clients.browser)];
  }
  const answers = (control ?? (await twice(clients.browser))) as [Answer, ...Answer[]];
  return { path: url.pathname, browser: { client: clients.browser, answers }, others };
}

function rowOf({ client, answers }: Asked): Row {
  const { status, type, language, encoding, location, vary } = answers.at(-1) as Answer;
  const { name, differsIn } = client;
  const value = differsIn && headerOf(client, differsIn);
  const change = differsIn ? (value ? `${differsIn}: ${value}` : `No ${differsIn}`) : '';
  return {
    client: name,
    change,
    status,
    type,
    language,
    encoding,
    location,
    vary: printable(vary.join(', ')),
  };
}

/**
 * Asks for one URL as several real clients, and reports where a cache could serve the wrong variant.
 * It rejects if it cannot ask.
 *
 * @example
 * const { findings } = await check('http://localhost:3000/about');
 * expect(findings).toEqual([]);
 */
export async function check(
  target: string | URL | FetchHandler,
  options: CheckOptions = {},
): Promise<Report> {
  const { url: path, headers = {}, timeout = 10_000 } = readFields(options, 'options', READERS);
  const handler = typeof target === 'function' ? target : undefined;
  if (!handler && path !== undefined) throw mistake('options.url is only for a Fetch handler.');
  const url = handler ? urlOf(path ?? '/', 'http://localhost') : urlOf(target);
  const sender = new Sender(url, timeout, handler);
  const survey = await ask(sender, url, headers);
  return {
    url: withoutPassword(url),
    requests: sender.count,
    answers: [survey.browser, ...survey.others].map(rowOf),
    findings: RULES.flatMap((rule) => rule(survey)).map(({ kind, message, shownBy, mend }) => ({
      kind,
      message,
      curl: [curlLine(url, shownBy[0]), curlLine(url, shownBy[1])],
      mend,
    })),
    notes: notesOn(survey, handler === undefined),
  };
}
