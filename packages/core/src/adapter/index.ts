export { Exchange } from './exchange.js';
export type { Host, Platform, ResponseHeaders } from './host.js';
export { Mount } from './mount.js';
export type { AdapterOptions, Handlers, Negotiate } from './options.js';
export { refusalResponse } from './refusal-response.js';
export type { Scope } from './scope.js';
