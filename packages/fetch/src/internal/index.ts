// Not public. The base, as Hono's adapter shares it.
export { ResponseDraft } from '../base/draft.js';
export { BaseHost } from '../base/host.js';
export { FetchMount } from '../base/mount.js';
export { forFetchHost } from '../base/on-refusal.js';
export { pinHeaders } from '../base/pin-headers.js';
