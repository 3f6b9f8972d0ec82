// Not public. Vary for a framework's own `accepts`: the option `varyOnAccepts`.
export { varyOnCalls } from './vary-on-calls.js';
export { takeVaryOnAccepts, type AcceptsOptions } from './option.js';
