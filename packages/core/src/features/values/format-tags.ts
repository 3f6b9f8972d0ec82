// A route has one ETag for its value, and each format but JSON needs its own. So the tag goes out
// with a mark, and the route sees the request's conditions without it.
import type { Choice } from '../../decision/index.js';
import type { ResponseHeaders } from '../../response/headers.js';
import { mergeVary } from '../../response/vary.js';
import type { OwnHost } from '../../adapter/exchange/host.js';
import type { Scope } from '../../adapter/mount/scope.js';

/** What this file needs of the response to a request. */
interface Outgoing {
  readonly host: OwnHost;
  restoreRequest: (() => void) | undefined;
}

export type TaggingHost = OwnHost & { readonly tags?: typeof formatTags };

const MARK = '.as-';
const MARKS = /\.as-[\da-z]{13}(?="|\s*(,|$))/g;
const markOf = ({ key }: Choice): string => MARK + key;

type Fields = Record<string, unknown>;

const isPlainJson = ({ contentType }: Choice): boolean => contentType === 'application/json';

/** Whether the response has a type that no value is sent under. */
function hasOtherType(headers: ResponseHeaders): boolean {
  const type = headers.getHeader('content-type');
  return type !== undefined && !/^application\/json\b/i.test(String(type));
}

/** The choice that a value would get, if its tag would be marked and the client wants no other. */
function markedChoice({ host }: Outgoing, scope: Scope, sent: string): Choice | undefined {
  const { request, rawRequest } = host;
  const formats = scope.serializerFormats();
  const result = formats.scope?.plan.decide(rawRequest.headers, request, rawRequest);
  if (!result?.ok || isPlainJson(result) || !formats.producers.get(result.type ?? '')) {
    return undefined;
  }
  if (sent.includes(markOf(result))) return result;
  // A browser takes XML before JSON, but is far more likely to be asking for a page.
  const { accept } = rawRequest.headers as Fields;
  const mayWantPage = result.matches.type?.quality !== 1 && String(accept).includes('text/html');
  return scope.isAutomatic && !mayWantPage ? result : undefined;
}

function mark(headers: ResponseHeaders, choice: Choice): void {
  const tag = headers.getHeader('etag');
  if (typeof tag !== 'string' || tag.includes(choice.key) || isPlainJson(choice)) return;
  headers.setHeader('ETag', tag.replace(/"?$/, `${markOf(choice)}$&`));
}

/** Until a body is given. Then the framework compares the client's own words with the final tag. */
function reword(outgoing: Outgoing, scope: Scope): void {
  const { method } = outgoing.host.rawRequest;
  const headers = outgoing.host.rawRequest.headers as Fields;
  const { 'if-match': required, 'if-none-match': sent } = headers;
  if (typeof required === 'string') headers['if-match'] = required.replace(MARKS, '');
  if (typeof sent !== 'string' || sent === '*') return;
  if (method !== 'GET' && method !== 'HEAD') {
    headers['if-none-match'] = sent.replace(MARKS, '');
    return;
  }
  // Without `automatic`, only a mark tells that the route is one that sends formats.
  const choice = (scope.isAutomatic || sent.includes(MARK)) && markedChoice(outgoing, scope, sent);
  if (!choice) return;
  const own = sent.split(',').filter((tag) => tag.includes(choice.key));
  // A tag that matches nothing, since without the header If-Modified-Since would count.
  const reworded = own.join().replace(MARKS, '').trim() || `"${markOf(choice)}"`;
  const put = (value: unknown): void => {
    Object.defineProperty(headers, 'if-none-match', { value, writable: true });
    outgoing.restoreRequest = undefined;
  };
  // A file server, for one, labels its response before it compares tags.
  const get = (): string => (hasOtherType(outgoing.host.headers) ? sent : reworded);
  Object.defineProperty(headers, 'if-none-match', { get, set: put });
  outgoing.restoreRequest = () => {
    // Middleware that wants a whole response may have deleted it.
    if ('if-none-match' in headers) put(sent);
  };
}

/** A 304 that the route has sent in place of a value. */
function finishNotModified(outgoing: Outgoing, scope: Scope, headers: ResponseHeaders): void {
  outgoing.restoreRequest?.();
  // This one is a file server's.
  if (headers.getHeader('accept-ranges') !== undefined) return;
  const { request, rawRequest } = outgoing.host;
  const result = scope.serializerFormats().scope?.plan.decide(rawRequest.headers, request);
  const vary = result?.vary.join(', ');
  if (vary) headers.setHeader('Vary', mergeVary(headers.getHeader('vary'), vary));
  const sent = String((rawRequest.headers as Fields)['if-none-match']);
  const choice = markedChoice(outgoing, scope, sent);
  if (choice === undefined) return;
  // A client that has only the bare tag got this 304 for a body that the route labels itself.
  const tag = String(headers.getHeader('etag'));
  if (sent.includes(markOf(choice)) || !sent.includes(tag)) mark(headers, choice);
}

/** For hosts whose request headers can be changed. */
export const formatTags = { mark, reword, finishNotModified };
