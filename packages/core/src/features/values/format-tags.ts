// A route has one ETag for its value, and each format but JSON needs its own. So the tag goes out
// with a mark, and the route sees the request's conditions without it.
import type { Choice } from '../../decision/index.js';
import type { ResponseHeaders } from '../../response/headers.js';
import { mergeVary } from '../../response/vary.js';
import { statusOf, type OwnHost } from '../../adapter/exchange/host.js';
import type { Outgoing, Tags } from '../../adapter/exchange/outgoing.js';
import type { Scope } from '../../adapter/mount/scope.js';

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
function markedChoice(host: OwnHost, scope: Scope, sent: string): Choice | undefined {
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

export function markTag(headers: ResponseHeaders, choice: Choice): void {
  const tag = headers.getHeader('etag');
  if (typeof tag !== 'string' || tag.includes(choice.key) || isPlainJson(choice)) return;
  headers.setHeader('ETag', tag.replace(/"?$/, `${markOf(choice)}$&`));
}

/**
 * Until a body is given. Then the framework compares the client's own words with the final tag.
 * Gives the function that puts them back.
 */
function reword(host: OwnHost, scope: Scope): (() => void) | undefined {
  const { method } = host.rawRequest;
  const headers = host.rawRequest.headers as Fields;
  const { 'if-match': required, 'if-none-match': sent } = headers;
  if (typeof required === 'string') headers['if-match'] = required.replace(MARKS, '');
  if (typeof sent !== 'string' || sent === '*') return undefined;
  if (method !== 'GET' && method !== 'HEAD') {
    headers['if-none-match'] = sent.replace(MARKS, '');
    return undefined;
  }
  // Without `automatic`, only a mark tells that the route is one that sends formats.
  const choice = (scope.isAutomatic || sent.includes(MARK)) && markedChoice(host, scope, sent);
  if (!choice) return undefined;
  const own = sent.split(',').filter((tag) => tag.includes(choice.key));
  // A tag that matches nothing, since without the header If-Modified-Since would count.
  const reworded = own.join().replace(MARKS, '').trim() || `"${markOf(choice)}"`;
  let isReworded = true;
  const put = (value: unknown): void => {
    Object.defineProperty(headers, 'if-none-match', { value, writable: true });
    isReworded = false;
  };
  // A file server, for one, labels its response before it compares tags.
  const get = (): string => (hasOtherType(host.headers) ? sent : reworded);
  Object.defineProperty(headers, 'if-none-match', { get, set: put });
  return () => {
    // Middleware that wants a whole response may have deleted it.
    if (isReworded && 'if-none-match' in headers) put(sent);
  };
}

/** A 304 that the route has sent in place of a value. */
function finishNotModified(host: OwnHost, scope: Scope, headers: ResponseHeaders): void {
  // This one is a file server's.
  if (headers.getHeader('accept-ranges') !== undefined) return;
  const { request, rawRequest } = host;
  const result = scope.serializerFormats().scope?.plan.decide(rawRequest.headers, request);
  const vary = result?.vary.join(', ');
  if (vary) headers.setHeader('Vary', mergeVary(headers.getHeader('vary'), vary));
  const sent = String((rawRequest.headers as Fields)['if-none-match']);
  const choice = markedChoice(host, scope, sent);
  if (choice === undefined) return;
  // A client that has only the bare tag got this 304 for a body that the route labels itself.
  const tag = String(headers.getHeader('etag'));
  if (sent.includes(markOf(choice)) || !sent.includes(tag)) markTag(headers, choice);
}

/** For a host whose request headers can be changed. */
export class FormatTags implements Tags {
  private restoreRequest: (() => void) | undefined = undefined;
  /** The mount under which the route may yet give a value, or a 304 in its place. */
  private valueMount: Scope | undefined = undefined;

  constructor(private readonly outgoing: Outgoing) {}

  awaitValue(mount: Scope | undefined): void {
    const { outgoing } = this;
    this.restoreRequest?.();
    this.restoreRequest = this.valueMount = undefined;
    if (mount === undefined) return;
    if (mount.serializers.length > 0) this.restoreRequest = reword(outgoing.host, mount);
    if (!mount.isAutomatic && !this.restoreRequest) return;
    this.valueMount = mount;
    outgoing.watchHeaders();
  }

  finish(headers: ResponseHeaders): void {
    const { host } = this.outgoing;
    if (!this.valueMount || statusOf(host) !== 304) return;
    this.restoreRequest?.();
    finishNotModified(host, this.valueMount, headers);
  }
}
