// What Fastify does not tell of its parsers and limits. Each read fails safe, to conneg's own.
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { privateMember, privateSymbol } from '../base/private-member.js';

interface ParserTable {
  /** In the order in which they are tried, which is the latest first. */
  readonly parserRegExpList: RegExp[];
  getParser(contentType: string): { readonly fn: unknown } | undefined;
  run(contentType: string, then: () => void, request: FastifyRequest, reply: FastifyReply): void;
}

function tableOf(server: FastifyInstance): ParserTable | undefined {
  const table = privateMember(server, 'fastify.contentTypeParser') as
    Partial<ParserTable> | undefined;
  const isKnown = Array.isArray(table?.parserRegExpList) && table.getParser && table.run;
  return isKnown ? (table as ParserTable) : undefined;
}

const ownPatterns = new WeakSet<RegExp>();

const takesAnyType = (pattern: RegExp): boolean => 'x-any/x-any'.search(pattern) !== -1;

/** Moves a pattern that conneg has just added behind the application's, but for a catch-all. */
export function putLast(server: FastifyInstance, pattern: RegExp): void {
  ownPatterns.add(pattern);
  const patterns = tableOf(server)?.parserRegExpList;
  if (patterns?.[0] !== pattern) return;
  patterns.shift();
  const catchAll = patterns.findIndex(takesAnyType);
  patterns.splice(catchAll === -1 ? patterns.length : catchAll, 0, pattern);
}

/** Runs the parser that would have got the body if `own` were not there. `false` if there is none. */
export function runOtherParser(reply: FastifyReply, own: unknown, then: () => void): boolean {
  const { request } = reply;
  const table = tableOf(request.server);
  if (!table) return false;
  const others = Object.create(table, {
    cache: { value: new Map() },
    parserRegExpList: { value: table.parserRegExpList.filter((each) => !ownPatterns.has(each)) },
  }) as ParserTable;
  const contentType = request.headers['content-type'] ?? '';
  const parser = others.getParser(contentType);
  if (parser === undefined || parser.fn === own) return false;
  others.run(contentType, then, request, reply);
  return true;
}

/** Fastify 5 keeps the type as it first parsed it, if a hook has looked at `request.mediaType`. */
export function forgetParsedType(request: FastifyRequest): void {
  const symbol = privateSymbol(request, 'fastify.request.contentType');
  if (symbol) Reflect.set(request, symbol, undefined);
}

/** `routeOptions` gives the server's limit for a route that has none, so the two can look alike. */
export function ownLimitOf(request: FastifyRequest): number | undefined {
  const { bodyLimit } = request.routeOptions;
  if (bodyLimit !== request.server.initialConfig.bodyLimit) return bodyLimit;
  const context = privateMember(request, 'fastify.context') as
    { _parserOptions?: { limit?: number | null } } | undefined;
  return context?._parserOptions?.limit ?? undefined;
}
