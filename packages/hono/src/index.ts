export { multipart, NegotiationError, type Choice, type Refusal } from '@conneg/core';
export { negotiation, negotiation as default } from './middleware.js';
export type { NegotiationOptions } from './types.js';
