// Sends errors and problems. What the options of `problems()` add is in its own class.
import { readHeader, type Choice } from '../../decision/index.js';
import { hasTag } from '../../response/body.js';
import {
  addHeaders,
  BODY_HEADERS,
  IDENTIFYING_HEADERS,
  removeHeaders,
} from '../../response/headers.js';
import { readSendOptions, type DescribedProblem } from '../../response/problem-description.js';
import { renderProblem } from '../../response/problem-page.js';
import { PAGE_TYPES, TEXT, withPlainJson } from '../../response/problem-type.js';
import {
  asError,
  completeProblem,
  declaredStatus,
  headersOfError,
  problemOfError,
  type ErrorReading,
} from '../../response/problem.js';
import { statusOf } from '../../adapter/exchange/host.js';
import type { Outgoing } from '../../adapter/exchange/outgoing.js';
import { abortIfStarted } from '../../adapter/exchange/connection.js';
import type { Scope } from '../../adapter/mount/scope.js';
import type { Work } from '../../adapter/exchange/work.js';

/** Sends a problem whose status is set, and reports its error. `Problems` is one. */
export interface ProblemSender {
  send(outgoing: Outgoing, scope: Scope, given: DescribedProblem, error?: Error): Work;
}

const BUILT_IN = { types: PAGE_TYPES, wildcards: { 'text/*': TEXT } };

/** Chooses among the types of `formats`, which is a scope for errors and so refuses nothing. */
export function chooseFormat(
  outgoing: Outgoing,
  formats: Scope,
  language: string | undefined,
): Choice<string> {
  const { headers } = outgoing.host.rawRequest;
  const { types, settings } = formats.plan;
  const accept = withPlainJson(
    readHeader(headers, 'accept', 'Accept'),
    types.map(({ type }) => type?.essence),
  );
  const choice = outgoing.consult(formats, {
    get: (name: string) => (name === 'accept' ? accept : readHeader(headers, name, name)),
  }) as Choice<string>;
  // The application has chosen it by itself, and most likely by this header.
  if (language && !choice.language && settings.vary !== false)
    outgoing.addVary(['Accept-Language']);
  return choice;
}

export function sendBuiltIn(
  outgoing: Outgoing,
  { problem, language }: DescribedProblem,
  contentType: string,
): Work {
  const page = renderProblem(problem, contentType, language);
  outgoing.delivery?.replace();
  if (language) outgoing.host.headers.setHeader('Content-Language', language);
  outgoing.sendPage(contentType, page);
  return undefined;
}

const withoutOptions: ProblemSender = {
  send(outgoing, scope, given, error) {
    if (error) outgoing.host.report?.(error, given.problem.status);
    const { type } = chooseFormat(outgoing, scope.forErrors.ofCall(BUILT_IN), given.language);
    return sendBuiltIn(outgoing, given, type);
  },
};

export function sendProblem(
  outgoing: Outgoing,
  scope: Scope,
  given: unknown,
  options: unknown,
  sender = withoutOptions,
): Work {
  const { host } = outgoing;
  const { language } = readSendOptions(options);
  if (given instanceof Error || hasTag(given, 'Error')) {
    return sendError(outgoing, scope, given, { language }, sender);
  }
  const problem = completeProblem(given, statusOf(host));
  removeHeaders(host.headers, [...BODY_HEADERS, ...IDENTIFYING_HEADERS]);
  host.setStatus(problem.status);
  return sender.send(outgoing, scope, { problem, language });
}

export function sendError(
  outgoing: Outgoing,
  scope: Scope,
  thrown: unknown,
  reading: ErrorReading,
  sender = withoutOptions,
): Work {
  const { host } = outgoing;
  const problem = problemOfError(thrown, statusOf(host), reading);
  if (host.rawResponse.headersSent) {
    host.report?.(asError(thrown), problem.status);
    abortIfStarted(host.rawResponse);
    return undefined;
  }
  outgoing.clear();
  const { sendsHeaders = !host.errorHeadersNeedStatus || declaredStatus(thrown), language } =
    reading;
  if (sendsHeaders) addHeaders(host.headers, headersOfError(thrown));
  host.setStatus(problem.status);
  return sender.send(outgoing, scope, { problem, language }, asError(thrown));
}
