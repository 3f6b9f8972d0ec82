export { multipart, NegotiationError, type Choice, type Refusal } from '@conneg/core';
export { negotiation, negotiation as default, type NegotiationOptions } from './plugin.js';
export * from './files.js';
