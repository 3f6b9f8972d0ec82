export type { ResponseHeaders } from '../response/headers.js';
export {
  PREPARE,
  type PreparableBody,
  type Preparation,
  type PreparedBody,
} from '../response/prepared-body.js';
export type { SendProblem } from '../response/problem-description.js';
export type { Problem } from '../response/problem.js';
export { refusalResponse } from '../response/refusal-response.js';
export { lazyCodec } from '../response/text.js';
export { mergeVary } from '../response/vary.js';
export { Exchange } from './facade.js';
export type { Host, Platform } from './exchange/host.js';
export { Mount } from './mount/mount.js';
export type {
  AdapterOptions,
  CreateMount,
  Handlers,
  Mounted,
  Negotiate,
  RespondWith,
} from './mount/options.js';
export { Problems, type ProblemOptions } from '../features/problems/index.js';
export type { Scope } from './mount/scope.js';
