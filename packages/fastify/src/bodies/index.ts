// The content type parsers through which formats read, so that schemas validate what they give.
import type { Readable } from 'node:stream';
import type { Format } from '@conneg/core';
import type { Scope } from '@conneg/core/adapter';
import {
  BodyError,
  bodyTypeOf,
  formatToRead,
  isForClient,
  parseBody,
  readableTypes,
  unreadNodeBody,
  unsupportedType,
} from '@conneg/core/features/bodies';
import { answerError } from '@conneg/core/features/problems';
import type { FastifyRequest } from 'fastify';
import { answer } from '../base/install.js';
import { REPLY, REGISTRATION, scopesOf, type Server, type Tracked } from '../base/registration.js';
import { mountedProblems } from '../problems/send-problem.js';
import { bodySchemaOf } from './body-schema.js';
import { forgetParsedType, ownLimitOf, putLast, runOtherParser } from './private-members.js';

type Done = (error: Error | null, body?: unknown) => void;

function limitOf(request: FastifyRequest, { bodyLimit }: Scope): number {
  if (bodyLimit === undefined) return request.routeOptions.bodyLimit;
  return Math.min(bodyLimit, ownLimitOf(request) ?? Infinity);
}

async function valueOf(
  request: FastifyRequest,
  payload: Readable,
  scope: Scope,
  format: Format | undefined,
): Promise<unknown> {
  if (format === undefined) throw unsupportedType([]);
  const body = unreadNodeBody(request.headers, payload, scope);
  const schema = bodySchemaOf(request, body.header('content-type'));
  // A `preParsing` hook, such as that of @fastify/compress, inflates and leaves the header.
  const unread = { ...body, schema, mayBeInflated: payload !== request.raw };
  return (await parseBody(unread, format, limitOf(request, scope))).value;
}

function connegParse(request: Tracked, payload: Readable, done: Done): void {
  const scope = scopesOf(request).at(-1) as Scope;
  const reply = request[REPLY];
  if (!scope.reads || request.is404) {
    done(null);
    return;
  }
  const format = formatToRead(scope, request.headers['content-type'] ?? '');
  const keepBody = (): void => {
    done(null, request.body);
  };
  // A parser serves all routes of its plugin, though only one may have the format.
  if (!format && reply && runOtherParser(reply, connegParse, keepBody)) return;
  const refuse = (error: Error): void => {
    if (payload !== request.raw && error instanceof BodyError && error.status === 413) {
      // The rest would be inflated for nothing, and the client would wait if it were not read.
      request.raw.unpipe().resume();
    }
    if (!reply || !isForClient(error, scope)) done(error);
    else {
      void answer(reply, error, (exchange) => {
        answerError(exchange, error, mountedProblems(request.server));
      });
    }
  };
  valueOf(request, payload, scope, format)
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

const TOKEN = "[\\w!#$%&'*+.^`|~-]+";
const WELL_FORMED = new RegExp(`^[^;]*(; *${TOKEN}=(${TOKEN}|"[^"\\\\]*"))*$`);

/** Fastify gives a type such as `text/csv; utf-8` to no parser. */
function connegMendType(request: FastifyRequest, _: unknown, __: unknown, done: () => void): void {
  const { headers } = request.raw;
  const type = headers['content-type'];
  if (type !== undefined && !WELL_FORMED.test(type) && !request.is404) {
    const scope = scopesOf(request).at(-1) as Scope;
    if (scope.reads && formatToRead(scope, type)) {
      headers['content-type'] = String(bodyTypeOf(type));
      forgetParsedType(request);
    }
  }
  done();
}

const mending = new WeakSet<object>();

export function addParsers(server: Server, scope: Scope): void {
  const essences = scope.reads ? readableTypes(scope) : [];
  const isFastify4 = server.version.startsWith('4.');
  for (const essence of essences) {
    // Fastify 4 would give application/jsonl to its JSON parser before it tries any pattern.
    const pattern =
      isFastify4 && /^application\/json./.test(essence) ? essence : patternOf(essence);
    if (server.hasContentTypeParser(pattern)) continue;
    server.addContentTypeParser(pattern, connegParse);
    if (typeof pattern !== 'string') putLast(server, pattern);
  }
  const outermost = server[REGISTRATION]?.shared.server;
  if (essences.length === 0 || !outermost || mending.has(outermost)) return;
  mending.add(outermost);
  outermost.addHook('preParsing', connegMendType);
}
