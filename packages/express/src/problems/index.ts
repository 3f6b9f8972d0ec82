import type { Exchange, ProblemOptions } from '@conneg/core/adapter';
import { Problems } from '@conneg/core/features/problems';
import type { Application, NextFunction, Request, Response } from 'express';
import { platform } from '../base/platform.js';
import { exchangeOf, newState, stateOf } from '../base/state.js';

type Middleware = (request: unknown, response: unknown, next: NextFunction) => void;
type ErrorMiddleware = (
  error: unknown,
  request: unknown,
  response: unknown,
  next: NextFunction,
) => void;

const byApplication = new WeakMap<object, Problems>();

/** The `problems()` of an application. It stands last, so no request has met it in a route. */
export function mountedProblems(app: Application | undefined): Problems | undefined {
  return (
    app && (byApplication.get(app) ?? mountedProblems((app as { parent?: Application }).parent))
  );
}

/** Express takes middleware with these members for a sub-application, and tells it its parent. */
function asSubApplication<Handle extends object>(handle: Handle, formats: Problems): Handle {
  const emit = (_event: 'mount', parent: object): void => {
    if (!byApplication.has(parent)) byApplication.set(parent, formats);
  };
  return Object.assign(handle, { handle, set: () => undefined, emit });
}

/** The request may have failed before it came to `negotiation()`, or there may be none. */
function exchangeFor(request: Request, response: Response, next: NextFunction): Exchange {
  return stateOf(request)
    ? exchangeOf(request, true)
    : newState(request, response, next).host.exchange;
}

/**
 * Answers unknown routes and errors as RFC 9457 JSON, HTML, Markdown or text. Mount it last.
 *
 * @example
 * app.use(problems());
 */
export function problems(options?: ProblemOptions<Request>): [Middleware, ErrorMiddleware] {
  const formats = new Problems(platform, options);

  function connegNotFound(request: Request, response: Response, next: NextFunction): void {
    // Express answers OPTIONS for its routes only once nothing else has.
    if (!formats.answersNotFound || request.method === 'OPTIONS' || response.headersSent) next();
    else exchangeFor(request, response, next).sendProblem({ status: 404 }, formats);
  }

  function connegError(
    error: unknown,
    request: Request,
    response: Response,
    next: NextFunction,
  ): void {
    if (response.headersSent) next(error);
    else exchangeFor(request, response, next).sendError(error, formats);
  }

  return [asSubApplication(connegNotFound as Middleware, formats), connegError as ErrorMiddleware];
}
