import { answerProblem, type Problems } from '@conneg/core/features/problems';
import type { ParameterizedContext as Context } from 'koa';
import { hostOf } from '../base/attach.js';

/** The `problems()` that the request has passed. */
export const PROBLEMS = Symbol('conneg.problems');

export type WithProblems = Context & { [PROBLEMS]?: Problems };

export const mountedProblems = (context: WithProblems): Problems | undefined => context[PROBLEMS];

export function sendProblem(this: Context, problem: unknown, options?: unknown): Promise<void> {
  const host = hostOf(this);
  answerProblem(host.exchange, problem, mountedProblems(this), options);
  return host.answer();
}
