// The request as the route is to see it. Nobody knows yet whether a page will come of it, and the
// route runs once: so it must have no reason to refuse, or to send less than the whole page.
import { preferredType } from '../../preferred/types.js';
import type { Codings } from './codings.js';
import { withoutMarks } from './conditions.js';

/** Node's request headers. */
export type Fields = Record<string, string | string[] | undefined>;

/** By the names of headers. `undefined` removes one. */
export type Changes = Readonly<Record<string, string | undefined>>;

export const pathOf = (url: string): string =>
  /^(?:https?:\/\/[^/?#]*)?([^?#]*)/i.exec(url)?.[1] ?? '';

/** Whether an address ends in an extension that is no page's. */
export const isFile = (url: string): boolean =>
  /\.(?!(?:s?html?|php|aspx?|jsp)$)\d?[a-z][a-z\d]{0,15}$/i.test(pathOf(url).slice(-20));

/** HTML comes last, so that the route's own Markdown wins, and so does any other type that did. */
function acceptingHtml(accept: string): string {
  const ranges = accept.split(',').filter((range) => !/^\s*text\/html\s*(?:;|$)/i.test(range));
  return `${ranges.join(',')}, text/html;q=0.001`;
}

/** Without the codings that could not be undone. A refusal, with `q=0`, stays. */
function readableCodings(accepted: string, codings: Codings): string {
  const isKept = (member: string): boolean => {
    const name = (member.split(';', 1)[0] ?? '').trim().toLowerCase();
    return name === 'identity' || codings.knows(name) || /;\s*q=0(?:\.0*)?\s*$/i.test(member);
  };
  return accepted.split(',').filter(isKept).join(',').trim() || 'identity';
}

export function changesTo(sent: Changes, url: string, codings: Codings): Changes {
  const { accept = '', 'accept-encoding': encodings, 'if-match': required } = sent;
  const wanted: Record<string, string | undefined> = {
    accept: preferredType(accept, ['text/html']) ? accept : acceptingHtml(accept),
    'if-match': required && withoutMarks(required),
  };
  // An address such as `/film.mp4` keeps its ranges.
  if (!isFile(url)) {
    wanted['accept-encoding'] = encodings && readableCodings(encodings, codings);
    for (const name of HIDDEN) wanted[name] = undefined;
  }
  return Object.fromEntries(Object.entries(wanted).filter(([name, value]) => value !== sent[name]));
}

const HIDDEN = ['if-none-match', 'if-modified-since', 'range', 'if-range'];

/** All that a conversion reads of a request. */
export const READ_HEADERS = ['accept', 'accept-encoding', 'if-match', ...HIDDEN];

/** Gives a function that puts the client's words back. */
export function applyChanges(headers: Fields, changes: Changes): () => void {
  const put = (name: string, value: Fields[string]): void => {
    if (value === undefined) Reflect.deleteProperty(headers, name);
    else headers[name] = value;
  };
  const before = Object.keys(changes).map((name) => [name, headers[name]] as const);
  for (const [name, value] of Object.entries(changes)) put(name, value);
  return () => {
    for (const [name, value] of before) put(name, value);
  };
}
