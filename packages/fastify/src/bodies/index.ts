// The content type parsers through which formats read, so that schemas validate what they give.
import type { Readable } from 'node:stream';
import type { Scope } from '@conneg/core/adapter';
import {
  BodyError,
  essenceOf,
  formatToRead,
  isForClient,
  parseBody,
  readableTypes,
  unreadNodeBody,
  unsupportedType,
} from '@conneg/core/features/bodies';
import { isFields } from '@conneg/core/internal';
import type { FastifyRequest } from 'fastify';
import { answer } from '../base/install.js';
import { PROBLEMS, REPLY, scopesOf, type Server, type Tracked } from '../base/registration.js';

type Done = (error: Error | null, body?: unknown) => void;

/** Where a route has a schema for each type, Fastify lets a body of any other go unvalidated. */
function checkHasSchema(request: FastifyRequest, contentType: string): void {
  const body = request.routeOptions.schema?.body;
  const types = isFields(body) && isFields(body.content) ? Object.keys(body.content) : undefined;
  if (types && !types.includes(essenceOf(contentType))) throw unsupportedType(types);
}

async function valueOf(request: FastifyRequest, payload: Readable, scope: Scope): Promise<unknown> {
  const body = unreadNodeBody(request.headers, payload);
  const contentType = body.header('content-type');
  const format = formatToRead(scope, contentType);
  // A parser serves all routes of its plugin, though only one may have the format.
  if (format === undefined) throw unsupportedType([]);
  checkHasSchema(request, contentType);
  const limit = scope.bodyLimit ?? request.routeOptions.bodyLimit;
  // A `preParsing` hook, such as that of @fastify/compress, inflates and leaves the header.
  return (await parseBody({ ...body, mayBeInflated: payload !== request.raw }, format, limit))
    .value;
}

function connegParse(request: Tracked, payload: Readable, done: Done): void {
  const scope = scopesOf(request).at(-1) as Scope;
  const reply = request[REPLY];
  if (!scope.reads || request.is404) {
    done(null);
    return;
  }
  const refuse = (error: Error): void => {
    if (payload !== request.raw && error instanceof BodyError && error.status === 413) {
      // The rest would be inflated for nothing, and the client would wait if it were not read.
      request.raw.unpipe().resume();
    }
    if (!reply || !isForClient(error, scope)) done(error);
    else {
      void answer(reply, error, (exchange) => {
        exchange.sendError(error, (request.server as Server)[PROBLEMS]);
      });
    }
  };
  valueOf(request, payload, scope)
    .then((value) => {
      done(null, value);
    }, refuse)
    .catch(done);
}

/** A pattern and not a string, so that the application can have its own parser, which wins. */
function patternOf(essence: string): RegExp {
  const source = essence
    .replace(/^\*/, 'application')
    .replace(/[$+.^|]/g, '\\$&')
    .replace('*', '[^;]+');
  return new RegExp(`^${source}\\s*(;|$)`, 'i');
}

export function addParsers(server: Server, scope: Scope): void {
  if (!scope.reads) return;
  for (const essence of readableTypes(scope)) {
    // Fastify 4 would give application/jsonl to its JSON parser before it tries any pattern.
    const isTakenForJson = server.version.startsWith('4.') && /^application\/json./.test(essence);
    const pattern = isTakenForJson ? essence : patternOf(essence);
    if (!server.hasContentTypeParser(pattern)) server.addContentTypeParser(pattern, connegParse);
  }
}
