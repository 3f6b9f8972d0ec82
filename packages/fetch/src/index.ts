export { multipart, NegotiationError, type Choice, type Refusal } from '@conneg/core';
export * from './language-paths.js';
export { negotiation, negotiation as default } from './negotiation.js';
export { readBody, type BodyResult } from './read-body.js';
export type { Negotiation, NegotiationOptions, ResponseOptions } from './types.js';

// For the adapters of frameworks that are built on `Request` and `Response`.
export { ResponseDraft } from './draft.js';
export { FetchHost } from './host.js';
export { FetchMount } from './mount.js';
