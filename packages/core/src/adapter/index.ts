export { Exchange } from './exchange.js';
export type { Host, Platform, ResponseHeaders } from './host.js';
export { Mount } from './mount.js';
export type { AdapterOptions, Handlers, Negotiate } from './options.js';
export { refusalResponse } from './refusal-response.js';
export type { Scope } from './scope.js';
export {
  PREPARE,
  type PreparableBody,
  type Preparation,
  type PreparedBody,
} from '../response/prepared-body.js';
export { mergeVary } from '../response/vary.js';
