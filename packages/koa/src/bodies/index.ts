import type { Scope } from '@conneg/core/adapter';
import { isForClient, readNodeBody } from '@conneg/core/features/bodies';
import { answerError } from '@conneg/core/features/problems';
import type { Next } from 'koa';
import type { KoaHost } from '../base/host.js';
import { mountedProblems } from '../problems/send-problem.js';

/** Goes on once `ctx.request.body` holds a body that one of the formats reads. */
export function readBody(host: KoaHost, scope: Scope, next: Next): Promise<unknown> {
  const { req, request } = host.request;
  const reading = readNodeBody(req, scope, {
    get: () => (request as { body?: unknown }).body,
    set(body) {
      // A body parser after this would find no body, and wait for a stream that has ended.
      if (body === undefined) host.request.disableBodyParser = true;
      else Object.assign(request, { body });
    },
  });
  if (reading === undefined) return next();
  return reading.then(next, (error: unknown) => {
    if (!isForClient(error, scope)) throw error;
    answerError(host.exchange, error, mountedProblems(host.request));
  });
}
