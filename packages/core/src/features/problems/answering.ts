// Problems as the answer of an exchange.
import type { BaseExchange } from '../../adapter/exchange/base-exchange.js';
import type { ErrorReading } from '../../response/problem.js';
import { sendError, sendProblem, type ProblemSender } from './problem-sending.js';

/** Sends a problem, or an error as one. */
export function answerProblem(
  exchange: BaseExchange,
  given: unknown,
  problems?: ProblemSender,
  options?: unknown,
): void {
  exchange.answer((outgoing, basis) => sendProblem(outgoing, basis, given, options, problems));
}

/** Sends whatever was thrown as a problem, as the framework reads it, and reports it. */
export function answerError(
  exchange: BaseExchange,
  thrown: unknown,
  problems?: ProblemSender,
  reading: ErrorReading = {},
): void {
  exchange.answer((outgoing, basis) => sendError(outgoing, basis, thrown, reading, problems));
}
