export { decisionLine, explainLatest } from '../adapter/explaining.js';
export type { MadeDecision } from '../adapter/outgoing.js';
export { hasTag } from '../response/body.js';
export { isErrorStatus, isWithheld, type ErrorReading } from '../response/problem.js';
export { sendError, sendProblem } from '../adapter/problem-sending.js';
