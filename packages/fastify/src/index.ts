export { multipart, NegotiationError, type Choice, type Refusal } from '@conneg/core';
export type { Problem, ProblemOptions } from '@conneg/core/adapter';
export * from './files.js';
export * from './language-paths.js';
export { negotiation, negotiation as default } from './plugin.js';
export { problems } from './problems.js';
export type { NegotiationOptions } from './types.js';
