import type { ProblemOptions } from '@conneg/core/adapter';
import { answerError, answerProblem, isWithheld, Problems } from '@conneg/core/features/problems';
import { checkWasCalled } from '@conneg/core/internal';
import { platform } from '@conneg/files/platform';
import type { Middleware, ParameterizedContext as Context } from 'koa';
import { attach } from '../negotiation.js';
import { readError } from './error-status.js';
import { onJsonFailure } from './json-failure.js';
import { PROBLEMS, type WithProblems } from './send-problem.js';

/**
 * Answers unknown routes and errors as RFC 9457 JSON, HTML, Markdown or text. Mount it first.
 *
 * @example
 * app.use(problems());
 */
export function problems(options?: ProblemOptions<Context>, ...more: never[]): Middleware {
  checkWasCalled('problems', more);
  const formats = new Problems(platform, options);

  return async function connegProblems(context, next) {
    const host = attach(context);
    const { exchange } = host;
    (context as WithProblems)[PROBLEMS] = formats;
    let answer: () => void;
    try {
      await host.run(next);
      if (typeof context.body === 'object') {
        onJsonFailure(context, (error) =>
          host.run(() => {
            answerError(exchange, error, formats, readError(error, context));
          }),
        );
      }
      const { status } = context;
      const isUnanswered =
        status >= 400 &&
        context.body === undefined &&
        context.respond !== false &&
        !context.headerSent;
      if (!isUnanswered || (host.isStatusUnset() && !formats.answersNotFound)) return;
      answer = () => {
        answerProblem(exchange, { status }, formats);
      };
    } catch (error) {
      const reading = readError(error, context);
      const { status } = reading;
      // A thrown redirect is no problem, so it is left to Koa, though without another server's headers.
      if (status < 400) {
        if (!isWithheld(error)) throw error;
        throw Object.assign(new Error((error as Error).message, { cause: error }), { status });
      }
      context.respond = true;
      answer = () => {
        answerError(exchange, error, formats, reading);
      };
    }
    await host.run(answer);
  };
}
