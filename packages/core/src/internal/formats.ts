export { Gathered } from '../formats/body-bytes.js';
export { BodyError, excerpt, faultOnLine, lineAt } from '../formats/body-error.js';
export { bodyText } from '../formats/body-text.js';
export { faultOfKey, faultOfValue, MAX_DEPTH, TOO_DEEP } from '../formats/value-limits.js';
