import { answerProblem, type Problems } from '@conneg/core/features/problems';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { answer } from '../base/install.js';

/** A child scope inherits it through its prototype, until it registers for itself. */
export const PROBLEMS = Symbol('conneg.problems');

export type WithProblems = FastifyInstance & { [PROBLEMS]?: Problems };

export const mountedProblems = (server: WithProblems): Problems | undefined => server[PROBLEMS];

export function sendProblem(this: FastifyReply, problem: unknown, options?: unknown): FastifyReply {
  return answer(this, problem, (exchange) => {
    answerProblem(exchange, problem, mountedProblems(this.request.server), options);
  });
}
