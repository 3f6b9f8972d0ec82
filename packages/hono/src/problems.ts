import { Problems, type ProblemOptions } from '@conneg/core/adapter';
import { isFetchResponse } from '@conneg/core/internal';
import { FetchMount } from '@conneg/fetch';
import type { HonoRequest, MiddlewareHandler } from 'hono';
import { defaultAnswerIn, isOwnError } from './default-answer.js';
import { attach } from './middleware.js';

/**
 * Answers unknown routes and errors as RFC 9457 JSON, HTML, Markdown or text. Mount it first. What
 * an `onError` or `notFound` of yours answers goes out as it is.
 *
 * @example
 * app.use(problems());
 */
export function problems(options?: ProblemOptions<HonoRequest>): MiddlewareHandler {
  const mount = new FetchMount();
  const formats = new Problems(mount.under(undefined).platform, options);

  return async function connegProblems(context, next) {
    const [host, scope] = attach(context, mount);
    host.problems = formats;
    try {
      await host.pass(scope, next);
    } catch (thrown) {
      if (isFetchResponse(thrown)) throw thrown;
      context.res = await host.sendError(thrown, { status: 500 });
      return;
    }
    const { error, finalized } = context;
    if (!finalized || !(error || formats.answersNotFound)) return;
    const answer = await defaultAnswerIn(context);
    if (answer === undefined) return;
    context.res = await (error
      ? host.sendError(error, isOwnError(error) ? undefined : answer)
      : host.sendProblem(answer));
  };
}
