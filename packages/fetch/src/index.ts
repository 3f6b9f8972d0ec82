export { multipart, NegotiationError, type Choice, type Refusal } from '@conneg/core';
export * from './language-paths/index.js';
export * from './markdown/index.js';
export { negotiation, negotiation as default } from './negotiation.js';
export { readBody, type BodyResult } from './bodies/index.js';
export type { Negotiation, NegotiationOptions, ResponseOptions } from './types.js';

// For the adapters of frameworks that are built on `Request` and `Response`.
export { ResponseDraft } from './base/draft.js';
export { FetchHost } from './facade.js';
export { FetchMount } from './base/mount.js';
