export { multipart, NegotiationError, type Choice, type Refusal } from '@conneg/core';
export type { Mounted, Problem, ProblemOptions } from '@conneg/core/adapter';
export * from './language-paths.js';
export { negotiation, negotiation as default } from './middleware.js';
export { problems } from './problems.js';
export { readBody } from './read-body.js';
export type { NegotiationOptions } from './types.js';
