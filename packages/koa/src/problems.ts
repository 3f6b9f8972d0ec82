import { Problems, type ProblemOptions } from '@conneg/core/adapter';
import type { Middleware } from 'koa';
import { attach } from './attach.js';
import { platform } from './platform.js';

/**
 * Answers unknown routes and errors as RFC 9457 JSON, HTML or text. Mount it first.
 *
 * @example
 * app.use(problems());
 */
export function problems(options?: ProblemOptions): Middleware {
  const formats = new Problems(platform, options);

  return async function connegProblems(context, next) {
    const host = attach(context);
    const { exchange } = host;
    host.problems = formats;
    let answer: () => void;
    try {
      await host.run(next);
      const { status } = context;
      const isUnanswered =
        status >= 400 &&
        context.body === undefined &&
        context.respond !== false &&
        !context.headerSent;
      if (!isUnanswered || (host.isStatusUnset() && !formats.answersNotFound)) return;
      answer = () => {
        exchange.sendProblem({ status }, formats);
      };
    } catch (error) {
      // As in Koa's own handling, only the error says what the status is.
      if (!context.headerSent) context.status = 500;
      context.respond = true;
      answer = () => {
        exchange.sendError(error, formats);
      };
    }
    await host.run(answer);
  };
}
