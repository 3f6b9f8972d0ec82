import type { ProblemOptions } from '@conneg/core/adapter';
import { answerError, answerProblem, Problems } from '@conneg/core/features/problems';
import { checkWasCalled, isFetchResponse } from '@conneg/core/internal';
import { FetchMount } from '@conneg/fetch/internal';
import type { HonoRequest, MiddlewareHandler } from 'hono';
import { defaultAnswerIn, isOwnError, type DefaultAnswer } from './default-answer.js';
import type { HonoHost } from '../base/host.js';
import { attach } from '../negotiation.js';

/**
 * Answers unknown routes and errors as RFC 9457 JSON, HTML, Markdown or text. Mount it first. What
 * an `onError` or `notFound` of yours answers goes out as it is. It sets `c.var.sendProblem`.
 *
 * @example
 * app.use(problems());
 */
export function problems(
  options?: ProblemOptions<HonoRequest>,
  ...more: never[]
): MiddlewareHandler {
  checkWasCalled('problems', more);
  const mount = new FetchMount();
  const formats = new Problems(mount.under(undefined).platform, options);

  const sendProblem = (host: HonoHost, problem: unknown, given?: unknown): Promise<Response> =>
    host.responseTo((exchange) => {
      answerProblem(exchange, problem, formats, given);
    });

  /** `answer` is what Hono makes of the error, whatever fields that has. */
  function sendError(host: HonoHost, thrown: unknown, answer?: DefaultAnswer): Promise<Response> {
    const reading = answer ? { detail: '', ...answer, sendsHeaders: false } : {};
    return host.responseTo((exchange) => {
      answerError(exchange, thrown, formats, reading);
    });
  }

  return async function connegProblems(context, next) {
    const [host, scope] = attach(context, mount);
    context.set('sendProblem', (problem, given) =>
      host.remember(() => sendProblem(host, problem, given)),
    );
    try {
      await host.pass(scope, next);
    } catch (thrown) {
      if (isFetchResponse(thrown)) throw thrown;
      context.res = await sendError(host, thrown, { status: 500 });
      return;
    }
    const { error, finalized } = context;
    if (!finalized || !(error || formats.answersNotFound)) return;
    const answer = await defaultAnswerIn(context);
    if (answer === undefined) return;
    context.res = await (error
      ? sendError(host, error, isOwnError(error) ? undefined : answer)
      : sendProblem(host, answer));
  };
}
