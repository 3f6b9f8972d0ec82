// Not public. Errors as RFC 9457 problems: `problems()` and `sendProblem`.
export { isErrorStatus, isWithheld, type ErrorReading } from '../../response/problem.js';
export { answerError, answerProblem } from './answering.js';
export { Problems, type ProblemOptions } from './problems.js';
