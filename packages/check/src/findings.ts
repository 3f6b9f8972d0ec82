// The rules, each a function from what was asked and answered to what is wrong with it.
import { preferredEncoding } from '@conneg/core';
import { areAlike, differenceOf, variesOn, type Answer } from './answer.js';
import { headerOf, type Client } from './clients.js';
import { printable } from './printable.js';
import type { Finding } from './report.js';

export interface Asked {
  readonly client: Client;
  /** To the same request, in a row. */
  readonly answers: readonly [Answer, ...Answer[]];
  /** What the browser got right after. */
  readonly after?: Answer;
}

export interface Survey {
  readonly path: string;
  readonly browser: Asked;
  readonly others: readonly Asked[];
}

type Found = Omit<Finding, 'curl'> & { readonly shownBy: readonly [Client, Client] };
type Rule = (survey: Survey) => Found[];

const CACHE_MEND =
  'Make each cache in front heed Vary (in nginx, take Vary out of proxy_ignore_headers), and purge it. Without a cache, look for a choice that is kept outside the request.';

/** The first answer may still be one for the client before. */
export const lastOf = ({ answers }: Asked): Answer => answers.at(-1) as Answer;

/** All that the browser got. They surround each other client's, so a clock shows among them. */
const allOfBrowser = ({ browser, others }: Survey): Answer[] => [
  ...browser.answers,
  ...others.flatMap(({ after }) => after ?? []),
];

const hintFor = (header: string, lacking: Client): string =>
  header === 'Accept-Encoding' && headerOf(lacking, header) === undefined
    ? "@fastify/compress leaves it out for such a client: call reply.header('Vary', 'Accept-Encoding') in an onRequest hook."
    : 'In Express and Koa, negotiation({ varyOnAccepts: true }) does so for req.accepts() and its siblings.';

const missingVary: Rule = (survey) => {
  const { browser, others } = survey;
  const own = allOfBrowser(survey);
  const found = others.flatMap(({ client, answers }): Found[] => {
    const header = client.differsIn as string;
    const difference = differenceOf(answers, own);
    const lacking = [...own, ...answers].find((answer) => !variesOn(answer, header));
    if (difference === undefined || lacking === undefined) return [];
    const who = own.includes(lacking) ? browser.client : client;
    return [
      {
        kind: 'vary',
        message: `The ${difference} depends on ${header}, but the answer to "${who.name}" has no Vary for it. A cache will give that answer to all.`,
        shownBy: [browser.client, client],
        mend: `Send "Vary: ${header}" with every answer for this URL, the default one too. ${hintFor(header, who)}`,
      },
    ];
  });
  // One for each header.
  const headers = found.map(({ shownBy }) => shownBy[1].differsIn);
  return found.filter((_, at) => headers.indexOf(headers[at]) === at);
};

/** The browser gets the answer of the client before it, and otherwise always its own. */
function leaker({ browser, others }: Survey): Asked | undefined {
  const usual = lastOf(browser);
  if (!browser.answers.slice(1).every((answer) => areAlike(answer, usual))) return undefined;
  const odd = others.filter(({ after }) => after && !areAlike(after, usual));
  return odd.every((each) => areAlike(each.after as Answer, lastOf(each))) ? odd[0] : undefined;
}

const isMarkdown = ({ type }: Answer): boolean => /^text\/(x-)?markdown$/.test(type);

function takesEncoding(asked: Asked): boolean {
  const { encoding } = lastOf(asked);
  const accepted = headerOf(asked.client, 'accept-encoding') ?? 'identity';
  return !/^[a-z]+$/.test(encoding) || preferredEncoding(accepted, [encoding]) !== undefined;
}

const order: Rule = (survey) => {
  const { browser, others } = survey;
  const found = (earlier: Asked, later: Asked): Found[] => [
    {
      kind: 'order',
      message: `"${later.client.name}" got the answer for "${earlier.client.name}", who had asked before.`,
      shownBy: [earlier.client, later.client],
      mend: CACHE_MEND,
    },
  ];
  const earlier = leaker(survey);
  if (earlier) return found(earlier, browser);
  // A cache that ignores Vary gives all the same answer, which then says that it is not for all.
  const usual = lastOf(browser);
  const [agent] = others;
  if (agent && isMarkdown(usual) && variesOn(usual, 'Accept') && areAlike(usual, lastOf(agent))) {
    return found(agent, browser);
  }
  const served = others.find((each) => !takesEncoding(each) && areAlike(lastOf(each), usual));
  return served && variesOn(usual, 'Accept-Encoding') ? found(browser, served) : [];
};

const browserServed: Rule = ({ path, browser, others }) => {
  const answer = lastOf(browser);
  const shownBy = [(others[0] ?? browser).client, browser.client] as const;
  if (answer.status === 406) {
    const mend = 'Heed the wildcard in its Accept, and fall back to your first language.';
    return [{ kind: 'browser', message: 'A browser is refused with a 406.', shownBy, mend }];
  }
  if (!isMarkdown(answer) || /\.(md|markdown|txt)$/i.test(path)) return [];
  const mend =
    'Send Markdown only where Accept prefers it to HTML. Then send "Vary: Accept" with both, and purge each cache. If there is no HTML, add it, or link to an address that ends in .md.';
  return [{ kind: 'browser', message: 'A browser gets Markdown.', shownBy, mend }];
};

const sharedTag: Rule = (survey) => {
  const all = [{ ...survey.browser, answers: allOfBrowser(survey) }, ...survey.others];
  const tagOf = ([first]: readonly Answer[]): string | undefined =>
    first?.status === 200 ? first.tag : undefined;
  for (const [at, a] of all.entries()) {
    const tag = tagOf(a.answers);
    for (const b of all.slice(at + 1).filter((each) => tag && tagOf(each.answers) === tag)) {
      const difference = differenceOf(a.answers, b.answers);
      // Two answers in a row are too few to tell a body from a clock.
      if (difference === undefined || (difference === 'body' && at > 0)) continue;
      return [
        {
          kind: 'etag',
          message: `Two variants that differ in their ${difference} have the strong ETag ${printable(tag as string)}. A 304 or a range for one will be applied to the other.`,
          shownBy: [a.client, b.client],
          mend: 'Give each variant an ETag of its own. For encodings alone, a weak one will do.',
        },
      ];
    }
  }
  return [];
};

const falseEncoding: Rule = ({ browser, others }) => {
  const all = [browser, ...others];
  const broken = all.find((each) => lastOf(each).fault);
  if (broken === undefined) return [];
  const sound = all.find((each) => !lastOf(each).fault) ?? all.at(-1) ?? broken;
  return [
    {
      kind: 'encoding',
      message: `The body for "${broken.client.name}" ${lastOf(broken).fault ?? ''}.`,
      shownBy: [broken.client, sound.client],
      mend: 'Make the labels say what the bytes are. After fetch() has decoded a body, remove its Content-Encoding. Compress in one place only.',
    },
  ];
};

const hasFailed = ({ status }: Answer): boolean => status >= 500;

/** A server that fails now and then fails for the browser too, which asks between all others. */
const failingVariant: Rule = (survey) => {
  const failed = survey.others.find(({ answers }) => answers.every(hasFailed));
  if (failed === undefined || allOfBrowser(survey).some(hasFailed)) return [];
  return [
    {
      kind: 'failure',
      message: `"${failed.client.name}" gets a ${lastOf(failed).status} where a browser does not.`,
      shownBy: [survey.browser.client, failed.client],
      mend: `Look in the server's log for why it fails on this ${failed.client.differsIn as string}. What it cannot send deserves a 406, or another variant.`,
    },
  ];
};

export const RULES: readonly Rule[] = [
  missingVary,
  order,
  browserServed,
  sharedTag,
  falseEncoding,
  failingVariant,
];
