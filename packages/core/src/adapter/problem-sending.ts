// Sends errors and problems. What the options of `problems()` add is in its own class.
import type { Choice } from '../decision/index.js';
import { hasTag } from '../response/body.js';
import {
  addHeaders,
  BODY_HEADERS,
  IDENTIFYING_HEADERS,
  removeHeaders,
} from '../response/headers.js';
import { PAGE_TYPES, renderProblem, TEXT } from '../response/problem-page.js';
import {
  asError,
  completeProblem,
  headersOfError,
  problemOfError,
  type Problem,
} from '../response/problem.js';
import { statusOf } from './host.js';
import type { Outgoing } from './outgoing.js';
import type { Problems } from './problems.js';
import { abortIfStarted } from './pump.js';
import { decide } from './refusing.js';
import type { Scope } from './scope.js';

const BUILT_IN = { types: PAGE_TYPES, wildcards: { 'text/*': TEXT } };

function answerWith(outgoing: Outgoing, scope: Scope, problem: Problem, problems?: Problems): void {
  outgoing.host.setStatus(problem.status);
  if (problems) {
    problems.send(problem, scope, outgoing);
    return;
  }
  const choice = decide(outgoing, scope.forErrors.ofCall(BUILT_IN)) as Choice<string> | undefined;
  if (choice) outgoing.sendPage(choice.type, renderProblem(problem, choice.type));
}

export function sendProblem(
  outgoing: Outgoing,
  scope: Scope,
  given: unknown,
  problems: Problems | undefined,
): void {
  if (given instanceof Error || hasTag(given, 'Error')) {
    sendError(outgoing, scope, given, problems, false);
    return;
  }
  const problem = completeProblem(given, statusOf(outgoing.host));
  removeHeaders(outgoing.host.headers, [...BODY_HEADERS, ...IDENTIFYING_HEADERS]);
  answerWith(outgoing, scope, problem, problems);
}

export function sendError(
  outgoing: Outgoing,
  scope: Scope,
  thrown: unknown,
  problems: Problems | undefined,
  showsMessages: boolean,
): void {
  const { host } = outgoing;
  const problem = problemOfError(thrown, statusOf(host), showsMessages);
  if (host.rawResponse.headersSent) {
    host.report?.(asError(thrown), problem.status);
    abortIfStarted(host.rawResponse);
    return;
  }
  outgoing.clear();
  addHeaders(host.headers, headersOfError(thrown));
  host.setStatus(problem.status);
  host.report?.(asError(thrown), problem.status);
  answerWith(outgoing, scope, problem, problems);
}
