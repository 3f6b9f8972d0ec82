import type { ProblemOptions } from '@conneg/core/adapter';
import { Problems, sendError, sendProblem } from '@conneg/core/features/problems';
import { isFetchResponse } from '@conneg/core/internal';
import { FetchMount } from '@conneg/fetch';
import type { HonoRequest, MiddlewareHandler } from 'hono';
import { defaultAnswerIn, isOwnError, type DefaultAnswer } from './default-answer.js';
import type { HonoHost } from '../base/host.js';
import { attach } from '../base/middleware.js';

type Send = Parameters<HonoHost['exchange']['answer']>[0];

const responseOf = async (host: HonoHost, send: Send): Promise<Response> =>
  host.run(() => {
    host.exchange.answer(send);
  }) as Response | Promise<Response>;

/**
 * Answers unknown routes and errors as RFC 9457 JSON, HTML, Markdown or text. Mount it first. What
 * an `onError` or `notFound` of yours answers goes out as it is. It sets `c.var.sendProblem`.
 *
 * @example
 * app.use(problems());
 */
export function problems(options?: ProblemOptions<HonoRequest>): MiddlewareHandler {
  const mount = new FetchMount();
  const formats = new Problems(mount.under(undefined).platform, options);

  const answerProblem = (host: HonoHost, problem: unknown, given?: unknown): Promise<Response> =>
    responseOf(host, (outgoing, scope) => sendProblem(outgoing, scope, problem, given, formats));

  /** `answer` is what Hono makes of the error, whatever fields that has. */
  function answerError(host: HonoHost, thrown: unknown, answer?: DefaultAnswer): Promise<Response> {
    const reading = answer ? { detail: '', ...answer, sendsHeaders: false } : {};
    return responseOf(host, (outgoing, scope) =>
      sendError(outgoing, scope, thrown, reading, formats),
    );
  }

  return async function connegProblems(context, next) {
    const [host, scope] = attach(context, mount);
    context.set('sendProblem', (problem, given) =>
      host.remember(() => answerProblem(host, problem, given)),
    );
    try {
      await host.pass(scope, next);
    } catch (thrown) {
      if (isFetchResponse(thrown)) throw thrown;
      context.res = await answerError(host, thrown, { status: 500 });
      return;
    }
    const { error, finalized } = context;
    if (!finalized || !(error || formats.answersNotFound)) return;
    const answer = await defaultAnswerIn(context);
    if (answer === undefined) return;
    context.res = await (error
      ? answerError(host, error, isOwnError(error) ? undefined : answer)
      : answerProblem(host, answer));
  };
}
