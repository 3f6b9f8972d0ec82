// Not public. Reading the body of a request.
export { Gathered } from './body-bytes.js';
export {
  BodyError,
  excerpt,
  faultOnLine,
  isForClient,
  lineAt,
  unsupportedType,
  type BodyFault,
} from './body-error.js';
export { bodyText } from './body-text.js';
export { bodyTypeOf } from './content-type.js';
export { readNodeBody, unreadNodeBody } from './node-body.js';
export { overriding, parseBody } from './parse-body.js';
export { essenceOf, formatToRead, readableTypes } from './readable-types.js';
export { faultOfKey, faultOfValue, MAX_DEPTH, TOO_DEEP } from './value-limits.js';
export { readWebBody } from './web-body.js';
