import type { Scope } from '@conneg/core/adapter';
import { isForClient, readNodeBody } from '@conneg/core/features/bodies';
import { answerError } from '@conneg/core/features/problems';
import type { NextFunction, Request } from 'express';
import { exchangeOf } from '../base/state.js';
import { mountedProblems } from '../problems/send-problem.js';

/** Goes on once `req.body` holds a body that one of the formats reads. */
export function readBody(request: Request, scope: Scope, next: NextFunction): void {
  const reading = readNodeBody(request, scope, {
    get: (): unknown => request.body,
    set(value) {
      if (value !== undefined) request.body = value;
    },
  });
  if (reading === undefined) {
    next();
    return;
  }
  const refuse = (error: unknown): void => {
    if (!isForClient(error, scope)) throw error;
    answerError(exchangeOf(request), error, mountedProblems(request.app));
  };
  reading
    .then(() => {
      next();
    }, refuse)
    .catch(next);
}
