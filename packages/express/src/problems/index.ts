import type { ProblemOptions } from '@conneg/core/adapter';
import { answerError, answerProblem, Problems } from '@conneg/core/features/problems';
import type { BaseExchange } from '@conneg/core/internal';
import { checkWasCalled } from '@conneg/core/internal';
import { platform } from '@conneg/files/platform';
import type { NextFunction, Request, Response } from 'express';
import { emptyScope, exchangeOf, stateOf } from '../base/state.js';
import { Host } from '../negotiation.js';
import { byApplication } from './send-problem.js';

type Middleware = (request: unknown, response: unknown, next: NextFunction) => void;
type ErrorMiddleware = (
  error: unknown,
  request: unknown,
  response: unknown,
  next: NextFunction,
) => void;

/** Express takes middleware with these members for a sub-application, and tells it its parent. */
function asSubApplication<Handle extends object>(handle: Handle, formats: Problems): Handle {
  const emit = (_event: 'mount', parent: object): void => {
    if (!byApplication.has(parent)) byApplication.set(parent, formats);
  };
  return Object.assign(handle, { handle, set: () => undefined, emit });
}

/** The request may have failed before it came to `negotiation()`, or there may be none. */
function exchangeFor(request: Request, response: Response, next: NextFunction): BaseExchange {
  return stateOf(request)
    ? exchangeOf(request, true)
    : new Host(request, response, next, emptyScope()).exchange;
}

/**
 * Answers unknown routes and errors as RFC 9457 JSON, HTML, Markdown or text. Mount it last.
 *
 * @example
 * app.use(problems());
 */
export function problems(
  options?: ProblemOptions<Request>,
  ...more: never[]
): [Middleware, ErrorMiddleware] {
  checkWasCalled('problems', more);
  const formats = new Problems(platform, options);

  function connegNotFound(request: Request, response: Response, next: NextFunction): void {
    // Express answers OPTIONS for its routes only once nothing else has.
    if (!formats.answersNotFound || request.method === 'OPTIONS' || response.headersSent) next();
    else answerProblem(exchangeFor(request, response, next), { status: 404 }, formats);
  }

  function connegError(
    error: unknown,
    request: Request,
    response: Response,
    next: NextFunction,
  ): void {
    if (response.headersSent) next(error);
    else answerError(exchangeFor(request, response, next), error, formats);
  }

  return [asSubApplication(connegNotFound as Middleware, formats), connegError as ErrorMiddleware];
}
