export { multipart, NegotiationError, type Choice, type Refusal } from '@conneg/core';
export type { Problem, ProblemOptions } from '@conneg/core/adapter';
export * from './files/index.js';
export * from './language-paths/index.js';
export * from './markdown/index.js';
export { negotiation, negotiation as default } from './negotiation.js';
export { problems } from './problems/index.js';
export type { NegotiationOptions } from './types.js';
