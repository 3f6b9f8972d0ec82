// Not public. Errors as RFC 9457 problems: `problems()` and `sendProblem`.
export { isErrorStatus, isWithheld, type ErrorReading } from '../../response/problem.js';
export { sendError, sendProblem } from './problem-sending.js';
export { Problems, type ProblemOptions } from './problems.js';
