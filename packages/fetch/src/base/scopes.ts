import type { Scope } from '@conneg/core/adapter';

/** The scope of each result of `negotiation()`, for the functions that are imported beside it. */
export const scopes = /* @__PURE__ */ new WeakMap<object, Scope>();
