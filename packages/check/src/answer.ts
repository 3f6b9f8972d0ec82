// What is kept of one response, and how two are told apart.
import { createHash } from 'node:crypto';
import { MediaType } from '@conneg/core';
import { decode } from './decoding.js';
import { printable } from './printable.js';
import type { Received } from './sending.js';

/** What a response says of itself. Each is printable, and empty if it is not said. */
export interface Labels {
  readonly status: number;
  readonly type: string;
  readonly language: string;
  readonly encoding: string;
  readonly location: string;
}

export interface Answer extends Labels {
  readonly vary: readonly string[];
  /** Only a strong one. */
  readonly tag: string | undefined;
  /** Of the decoded body. Undefined if that is not known. */
  readonly digest: string | undefined;
  /** Those of the body and the address to go to, but for any with a digit, as clocks have. */
  readonly words: ReadonlySet<string>;
  /** What is wrong with the body's encoding. */
  readonly fault: string | undefined;
}

const MAX_WORDS = 20_000;
const WORD = /[\p{L}\p{N}]+/gu;
const PAGE_LANGUAGE = /<html\b[^>]{0,500}?\slang=["']?([\w-]+)/i;

function wordsOf(text: string): Set<string> {
  const words = new Set<string>();
  for (const [word] of text.matchAll(WORD)) {
    if (words.size === MAX_WORDS) break;
    if (word.length <= 40 && !/\p{N}/u.test(word)) words.add(word);
  }
  return words;
}

export function answerOf({ status, header, bytes: given }: Received): Answer {
  const contentType = MediaType.tryParse(header('content-type') ?? '');
  const type = contentType?.essence ?? '';
  const encoding = (header('content-encoding') ?? '').toLowerCase().replace(/^identity$/, '');
  const { bytes, fault } = decode(given, encoding, type, contentType?.parameters.charset);
  const location = header('location') ?? '';
  // A client does not read the body of a redirect, which frameworks word by Accept.
  const isRedirect = status >= 300 && status < 400 && location !== '';
  const content = isRedirect ? Buffer.from(location) : bytes;
  const text = content?.toString() ?? '';
  const tag = header('etag');
  return {
    status,
    type: isRedirect ? '' : printable(type),
    language: printable(
      header('content-language') ?? PAGE_LANGUAGE.exec(text.slice(0, 2000))?.[1] ?? '',
    ),
    encoding: isRedirect ? '' : printable(encoding),
    location: printable(location),
    vary: (header('vary') ?? '')
      .split(',')
      .map((name) => name.trim())
      .filter(Boolean),
    tag: tag?.startsWith('W/') ? undefined : tag,
    digest: content && createHash('sha256').update(content).digest('base64'),
    words: wordsOf(text),
    fault,
  };
}

export const variesOn = ({ vary }: Answer, header: string): boolean =>
  vary.some((name) => name === '*' || name.toLowerCase() === header.toLowerCase());

const LABELS = ['status', 'type', 'language', 'encoding'] as const;

export const haveSameLabels = (a: Answer, b: Answer): boolean =>
  LABELS.every((name) => a[name] === b[name]);

/** Alike but for what has a digit. */
export const areAlike = (a: Answer, b: Answer): boolean =>
  haveSameLabels(a, b) &&
  a.words.size === b.words.size &&
  [...a.words].every((word) => b.words.has(word));

/** Whether a word comes and goes, as in a tip of the day. A short one may be part of a nonce. */
function takeTurns(answers: readonly Answer[]): boolean {
  const counts = new Map<string, number>();
  for (const { words } of answers) {
    for (const word of words) if (word.length > 3) counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  return [...counts.values()].some((count) => count > 1 && count < answers.length);
}

/** Where texts take turns, two answers may share by chance one that the others have not met. */
const hasOwnWord = ([first, ...rest]: readonly Answer[], others: readonly Answer[]): boolean =>
  [...(first?.words ?? [])].some(
    (word) =>
      rest.every(({ words }) => words.has(word)) && !others.some(({ words }) => words.has(word)),
  ) && !takeTurns(others);

/**
 * In what the answers to one request differ from those to another. Only what holds for all of one
 * side and for none of the other counts, so a nonce or a clock does not.
 */
export function differenceOf(a: readonly Answer[], b: readonly Answer[]): string | undefined {
  const isSteady = (answers: readonly Answer[], name: keyof Answer): boolean =>
    answers.every((each) => each[name] === answers[0]?.[name]);
  const differsIn = (name: keyof Answer): boolean =>
    isSteady(a, name) && isSteady(b, name) && a[0]?.[name] !== b[0]?.[name];
  const label = LABELS.find(differsIn);
  if (label) return label;
  if ([...a, ...b].some(({ digest }) => digest === undefined)) return undefined;
  if (!differsIn('digest') && !hasOwnWord(a, b) && !hasOwnWord(b, a)) return undefined;
  return a[0]?.location ? 'redirect' : 'body';
}
