import { answerProblem, type Problems } from '@conneg/core/features/problems';
import type { Application, Response } from 'express';
import { exchangeOf, stateOf } from '../base/state.js';
import type { ExpressValueHost } from '../values/host.js';

export const byApplication = new WeakMap<object, Problems>();

/** The `problems()` of an application. It stands last, so no request has met it in a route. */
export function mountedProblems(app: Application | undefined): Problems | undefined {
  return (
    app && (byApplication.get(app) ?? mountedProblems((app as { parent?: Application }).parent))
  );
}

export function sendProblem(this: Response, problem: unknown, options?: unknown): void {
  const host = stateOf(this.req)?.host as ExpressValueHost;
  host.isInLastCall = true;
  try {
    answerProblem(exchangeOf(this.req, true), problem, mountedProblems(this.req.app), options);
  } finally {
    host.isInLastCall = false;
  }
}
