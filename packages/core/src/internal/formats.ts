export { Gathered } from '../formats/body-bytes.js';
export {
  BodyError,
  excerpt,
  faultOnLine,
  isForClient,
  lineAt,
  unsupportedType,
} from '../formats/body-error.js';
export { bodyText } from '../formats/body-text.js';
export { readNodeBody, unreadNodeBody } from '../formats/node-body.js';
export { parseBody } from '../formats/parse-body.js';
export { essenceOf, formatToRead, readableTypes } from '../formats/readable-types.js';
export { faultOfKey, faultOfValue, MAX_DEPTH, TOO_DEEP } from '../formats/value-limits.js';
export { readWebBody } from '../formats/web-body.js';
