export { multipart, NegotiationError, type Choice, type Refusal } from '@conneg/core';
export type { Mounted } from '@conneg/core/adapter';
export * from './language-paths.js';
export { negotiation, negotiation as default } from './middleware.js';
export type { NegotiationOptions } from './types.js';
